const VAULT_V2 = '0x00000000000000000000000000000000000d7003'

export default [
  [/^wallet lend (close|move|position)/, ['actions wallet lend open --market gauntlet-usdc --amount 100']],
  [
    /^wallet lend move/,
    [
      'actions config init --preset demo',
      `actions config add lend-market --chain base-sepolia --provider morpho --address ${VAULT_V2} --name vault-v2`,
    ],
  ],
  [
    /^wallet borrow (?!open)/,
    ['actions wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 500'],
  ],
]
