import {addresses, BASE_SEPOLIA, fails, OP_SEPOLIA, runCli, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {maxUint256, parseAbi, parseEther, parseUnits} from 'viem'
import {DAY, lendConfig, reserveOf} from './setup.js'

const {baseSepolia: base, opSepolia: op} = addresses
const MARKETS = [
  {name: 'gauntlet-usdc', symbol: 'USDC_DEMO', chainId: BASE_SEPOLIA, decimals: 6, amount: '1000.000001'},
  {name: 'aave-usdc', symbol: 'USDC', chainId: OP_SEPOLIA, decimals: 6, amount: '1000.000001', reserve: op.USDC},
  {
    name: 'aave-eth',
    symbol: 'ETH',
    chainId: OP_SEPOLIA,
    decimals: 18,
    amount: '1.234567890123456789',
    reserve: op.WETH,
  },
]
const allowanceAbi = parseAbi([
  'function approve(address, uint256)',
  'function allowance(address, address) view returns (uint256)',
])

describe('lend writes', () => {
  const devnet = useDevnet()
  const config = lendConfig()
  const lend = (user, args, env = {}) =>
    succeeds(`wallet lend ${args}`, {env: {...user.env, ACTIONS_CONFIG: config, ...env}})

  describe('from each kind of account', () => {
    let user

    /** Runs a write, and checks its report against the balance. Returns the change, fee aside. */
    async function moves(account, {chainId, name, symbol}, args) {
      const owner = account === 'eoa' ? user.signer : user.address
      const before = await devnet.balanceOf(owner, symbol, chainId)
      const result = await lend(user, `${args} --market ${name} --account ${account}`)
      const fee = account === 'eoa' && symbol === 'ETH' ? BigInt(result.fee.amountRaw) : 0n
      const change = (await devnet.balanceOf(owner, symbol, chainId)) - before + fee
      expect(result.assetChanges.map((entry) => [entry.symbol, entry.amountRaw])).to.eql([[symbol, `${change}`]])
      expect(result.amountRaw).to.equal(`${change < 0n ? -change : change}`)
      expect(result).to.not.have.property('warnings')
      return change
    }

    const cases = ['smart', 'eoa'].flatMap((account) => MARKETS.map((market) => [account, market]))
    before(async () => (user = await devnet.newWallet()))

    for (const [account, market] of cases) {
      it(`supplies and withdraws exact amounts: ${market.name}, ${account}`, async () => {
        expect(await moves(account, market, `open --amount ${market.amount}`)).to.equal(
          -parseUnits(market.amount, market.decimals),
        )
        expect(await moves(account, market, 'close --amount .25')).to.equal(parseUnits('0.25', market.decimals))
      })
    }

    describe('after 30 days', () => {
      before(() => devnet.warp(30 * DAY))
      for (const [account, market] of cases) {
        it(`--max pays the interest and leaves no shares: ${market.name}, ${account}`, async () => {
          const principal = parseUnits(market.amount, market.decimals) - parseUnits('0.25', market.decimals)
          expect((await moves(account, market, 'close --max')) > principal + principal / 2000n).to.be.true
          const shares = market.reserve ? (await reserveOf(devnet, market.reserve)).aToken : base.vault
          expect(
            await devnet.balanceOf(account === 'eoa' ? user.signer : user.address, shares, market.chainId),
          ).to.equal(0n)
        })
      }
    })
  })

  it('previews the asset changes of the real run, and sends nothing', async () => {
    const user = await devnet.newWallet()
    for (const args of [
      'open --market gauntlet-usdc --amount 5',
      'open --market aave-eth --amount 1',
      'close --market aave-eth --amount 0.0000001',
    ]) {
      const blocks = () => Promise.all([devnet.base.getBlockNumber(), devnet.op.getBlockNumber()])
      const before = await blocks()
      const preview = await lend(user, `${args} --dry-run`)
      expect(await blocks()).to.eql(before)
      const real = await lend(user, args)
      expect(preview.assetChanges).to.have.length(1).and.eql(real.assetChanges)
      expect(preview.amountRaw).to.equal(real.amountRaw)
    }
  })

  it('replays --max with the first result, though the funds have gone', async () => {
    const user = await devnet.newWallet({wallet: {ETH: '2', USDC_DEMO: '50'}})
    for (const [market, balance] of [
      ['gauntlet-usdc', '50'],
      ['aave-eth', '2'],
    ]) {
      for (const verb of ['open', 'close']) {
        const args = `${verb} --market ${market} --max --idempotency-key ${verb}`
        const first = await lend(user, args)
        expect(Number(first.amountFormatted)).to.be.closeTo(Number(balance), 0.001)
        expect(await lend(user, args)).to.eql({...first, replayed: true})
      }
    }
  })

  it('passes a left-over allowance of a Tether-like token through zero', async () => {
    const user = await devnet.newWallet()
    const call = {abi: allowanceAbi, address: base.USDT}
    await devnet.sendAs(user.signer, {...call, args: [base.usdtVault, 1n], functionName: 'approve'})
    const {transactions} = await lend(user, 'open --market usdt-vault --amount 7 --account eoa --approval-mode max')
    expect(transactions).to.have.length(3)
    expect(await devnet.balanceOf(user.signer, 'USDT')).to.equal(9_993_000_000n)
    expect(
      await devnet.base.readContract({...call, args: [user.signer, base.usdtVault], functionName: 'allowance'}),
    ).to.equal(maxUint256)
  })

  it('reports the planned amount where the RPC cannot simulate', async () => {
    const user = await devnet.newWallet()
    await lend(user, 'open --market aave-eth --amount 3')
    const proxy = await startProxy(devnet.rpcUrl(OP_SEPOLIA), ({method}) =>
      method === 'eth_simulateV1' ? {error: {code: -32_601, message: 'method not found'}} : undefined,
    )
    const preview = await lend(user, 'close --market aave-eth --max --dry-run', {OP_SEPOLIA_RPC_URL: proxy.url})
    await proxy.close()
    expect(Number(BigInt(preview.amountRaw) - parseEther('3'))).to.be.within(-1, 1e12)
    expect(preview.assetChanges).to.be.empty
  })

  it('opens in at most 10 requests and 1.5 kB', async () => {
    for (const {chainId, name} of MARKETS) {
      const [user, proxy] = [await devnet.newWallet(), await startProxy(devnet.rpcUrl(chainId))]
      const env = {
        ...user.env,
        ACTIONS_CONFIG: config,
        [`${chainId === OP_SEPOLIA ? 'OP' : 'BASE'}_SEPOLIA_RPC_URL`]: proxy.url,
      }
      const {exitCode, stdout} = await runCli(`wallet lend open --market ${name} --amount 10`, {env})
      await proxy.close()
      expect(exitCode).to.equal(0)
      expect(proxy.calls.length, proxy.calls.map(({method}) => method).join()).to.be.at.most(10)
      expect(Buffer.byteLength(stdout)).to.be.at.most(1500)
    }
  })

  it('refuses amounts that are too precise, missing, or more than there is', async () => {
    const {env} = await devnet.newWallet({wallet: {USDC_DEMO: '5'}})
    const refused = (args, code, reason) => fails(`wallet lend ${args} --market gauntlet-usdc`, code, reason, {env})
    expect((await refused('open --amount 1.0000009', 2, 'invalid_amount')).error).to.include('6 decimals')
    await refused('close', 2, 'missing_flag')
    expect((await refused('open --amount 6', 5, 'insufficient_balance')).details).to.include({held: '5', needed: '6'})
    await refused('close --max', 5, 'empty_position')
    await lend({env}, 'open --market gauntlet-usdc --amount 5')
    await refused('close --amount 6', 5, 'insufficient_position')
  })
})
