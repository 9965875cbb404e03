import {addresses, BASE_SEPOLIA, fails, OP_SEPOLIA, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'

describe('devnet fund', () => {
  const devnet = useDevnet()
  const fund = (flags) => succeeds(`devnet fund ${flags}`, {env: devnet.env})
  const onBoth = (owner, asset) =>
    Promise.all([BASE_SEPOLIA, OP_SEPOLIA].map((id) => devnet.balanceOf(owner, asset, id)))
  let to
  beforeEach(() => (to = privateKeyToAddress(generatePrivateKey())))

  it('funds each chain that has the asset', async () => {
    const funded = {amountFormatted: '1.5', amountRaw: '1500000', balanceFormatted: '1.5', balanceRaw: '1500000'}
    expect(await fund(`--to ${to.toLowerCase()} --asset usdc --amount 1.5`)).to.deep.equal({
      to,
      chains: [BASE_SEPOLIA, OP_SEPOLIA].map((chainId) => ({...funded, chainId, symbol: 'USDC'})),
    })
    expect(await onBoth(to, 'USDC')).to.deep.equal([1_500_000n, 1_500_000n])
  })

  it('funds one chain, to the last wei', async () => {
    await fund(`--to ${to} --asset ETH --amount 1.234567890123456789 --chain optimism-sepolia`)
    expect(await onBoth(to, 'ETH')).to.deep.equal([0n, 1_234_567_890_123_456_789n])
  })

  it("adds to the devnet's wallet by default, and takes a token's address", async () => {
    await fund(`--asset ${addresses.baseSepolia.USDC_DEMO} --amount 5`)
    expect(await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')).to.equal(10_005_000_000n)
  })

  const refusals = [
    ['--asset USDC --amount 1.0000001', 'invalid_amount'],
    [`--asset USDC --amount 1${'0'.repeat(71)}`, 'invalid_amount'],
    ['--asset USDX --amount 1', 'unknown_asset'],
    ['--asset OP_DEMO --amount 1 --chain-id 11155420', 'unknown_asset'],
    [`--asset ${addresses.entryPoint} --amount 1`, 'unknown_asset'],
    ['--asset USDC --amount 1 --chain base', 'unknown_chain'],
  ]
  for (const [flags, reason] of refusals) {
    it(`refuses ${flags.slice(0, 60)}`, async () => {
      await fails(`devnet fund --to ${to} ${flags}`, 2, reason, {env: devnet.env})
      expect(await onBoth(to, 'USDC')).to.deep.equal([0n, 0n])
    })
  }

  it('refuses a token whose balances are computed', async () => {
    const aaveWeth = '0x23e4E76D01B2002BE436CE8d6044b0aA2f68B68a'
    await fails(`devnet fund --to ${to} --asset ${aaveWeth} --amount 1`, 5, 'unfundable_token', {env: devnet.env})
    expect(await devnet.balanceOf(to, aaveWeth, OP_SEPOLIA)).to.equal(0n)
  })
})
