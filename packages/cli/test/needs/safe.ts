const SAFE = "export ACTIONS_SAFE=$(actions safe create --chain base-sepolia --fields safe | cut -d'\"' -f4)"
const GRANT = 'actions safe grant --chain base-sepolia --allow lend --cap USDC_DEMO=100/day --expires 7d --agent'
const OWN = "$(actions wallet address --fields address | cut -d'\"' -f4)"

export default [
  [/^(safe (show|grant|revoke|execute)|wallet limits)/, [SAFE]],
  [/^(safe (show|revoke)|wallet limits)/, [`${GRANT} ${OWN}`]],
  [
    /^safe execute/,
    [
      'actions wallet transfer --chain base-sepolia --asset USDC_DEMO --amount 5 --to $ACTIONS_SAFE',
      'actions wallet lend open --account safe --market gauntlet-usdc --amount 5 --propose > proposal.json',
    ],
  ],
]
