const PAYEE = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'

export default [
  [/^config (add|remove|set|discover)/, ['actions config init --preset demo']],
  [
    /^wallet remove-signer/,
    ['actions wallet add-signer --chain base-sepolia --signer 0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC'],
  ],
  [
    /^wallet status/,
    [`actions wallet transfer --asset USDC_DEMO --amount 1 --to ${PAYEE} --idempotency-key invoice-42`],
  ],
]
