export default [[/^wallet revoke/, ['actions wallet lend open --market gauntlet-usdc --amount 1 --approval-mode max']]]
