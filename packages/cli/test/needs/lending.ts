export default [
  [/^wallet lend (close|position)/, ['actions wallet lend open --market gauntlet-usdc --amount 100']],
  [
    /^wallet borrow (?!open)/,
    ['actions wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 500'],
  ],
]
