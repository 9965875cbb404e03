import {addresses, BASE_SEPOLIA, OP_SEPOLIA, resultOf, startProxy, tempFile, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {expect} from 'chai'
import {erc20Abi, maxUint256, parseAbi, parseUnits} from 'viem'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'
import {aavePoolAbi} from '../../../packages/protocols/src/aave/abi.js'
import {aaveDeployments} from '../../../packages/protocols/src/aave/deployments.js'

const {aaveDataProvider, aavePool} = aaveDeployments[OP_SEPOLIA]
const {baseSepolia, opSepolia} = addresses
const [MORPHO_MARKET] = demoConfig.borrow.morpho.marketAllowlist
const morphoAbi = parseAbi([
  'struct MarketParams { address loanToken; address collateralToken; address oracle; address irm; uint256 lltv; }',
  'function supply(MarketParams params, uint256 assets, uint256 shares, address onBehalf, bytes data)',
])

describe('wallet portfolio, beyond the config', () => {
  const devnet = useDevnet()
  const actions = async (args, {env}, changes) => {
    const config = changes && {ACTIONS_CONFIG: tempFile({...demoConfig, ...changes})}
    return resultOf(await runInProcess(`wallet ${args}`, {env: {...env, ...config}}))
  }
  // The key's own address holds the funds, so that the test can also act as another app would.
  async function newAccount(funds) {
    const wallet = await devnet.newWallet({signer: funds, wallet: {}})
    return {address: wallet.signer, env: {...wallet.env, ACTIONS_ACCOUNT: 'eoa'}}
  }
  const onAave = ({address}, functionName, ...args) =>
    devnet.sendAs(address, {abi: aavePoolAbi, address: aavePool, args, functionName}, OP_SEPOLIA)
  const approve = ({address}, token, spender, chainId) =>
    devnet.sendAs(
      address,
      {abi: erc20Abi, address: token, args: [spender, maxUint256], functionName: 'approve'},
      chainId,
    )
  const expectSameWorth = (after, before) => expect(Number(after.netUsd)).to.be.closeTo(Number(before.netUsd), 50)
  async function through(account, variable, chainId, intercept, changes) {
    const proxy = await startProxy(devnet.rpcUrl(chainId), intercept)
    return actions('portfolio', {env: {...account.env, [variable]: proxy.url}}, changes).finally(() => proxy.close())
  }

  it('counts the wrapped coin', async () => {
    const account = await newAccount({ETH: '11'})
    const before = await actions('portfolio', account)
    await actions('wrap --amount 10 --chain base-sepolia', account)
    const after = await actions('portfolio', account)
    expectSameWorth(after, before)
    expect(after.holdings.find(({symbol}) => symbol === 'WETH')).to.include({amountFormatted: '10', usd: '20000'})
  })

  describe('on Aave', () => {
    it("shows a debt in another asset, and agrees with the pool's totals", async () => {
      const account = await newAccount({ETH: '11'})
      await actions('lend open --market aave-eth --amount 10', account)
      const before = await actions('portfolio', account)
      await onAave(account, 'borrow', opSepolia.USDT, parseUnits('12000', 6), 2n, 0, account.address)
      const held = await actions('portfolio', account)
      expectSameWorth(held, before)
      expect(held.holdings.find(({symbol}) => symbol === 'USDT')).to.include({outsideConfig: true, usd: '12000'})

      const abi = parseAbi(['function transfer(address, uint256)'])
      const spend = {
        abi,
        address: opSepolia.USDT,
        args: [devnet.signer, parseUnits('12000', 6)],
        functionName: 'transfer',
      }
      await devnet.sendAs(account.address, spend, OP_SEPOLIA)
      const {checks, complete, debtUsd, loans, netUsd} = await actions('portfolio', account)
      expect(Number(before.netUsd) - Number(netUsd)).to.be.closeTo(12_000, 50)
      expect(loans).to.have.length(1)
      expect(loans[0]).to.include({market: 'Aave USDT', outsideConfig: true, symbol: 'USDT'})
      expect(loans[0].healthFactor).to.be.closeTo((20_000 * 0.825) / 12_000, 1e-3)
      const check = checks.find(({provider}) => provider === 'aave')
      expect([complete, check.status]).to.deep.equal([true, 'agrees'])
      expect(Number(check.debtUsd)).to.be.closeTo(Number(debtUsd), 0.01)
    })

    it("counts a deposit's token and a debt's once, and with their sign, where the config lists them as assets", async () => {
      const account = await newAccount({ETH: '2'})
      await actions('borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 500', account)
      const abi = parseAbi(['function getReserveTokensAddresses(address) view returns (address, address, address)'])
      const tokensOf = (reserve) => devnet.op.readContract({abi, address: aaveDataProvider, args: [reserve]})
      const listed = [
        [(await tokensOf(opSepolia.WETH))[0], 'aWETH', 18],
        [(await tokensOf(opSepolia.USDC))[2], 'debtUSDC', 6],
      ].map(([token, symbol, decimals]) => ({
        address: {[OP_SEPOLIA]: token},
        metadata: {decimals, name: symbol, symbol},
        type: 'erc20',
      }))
      const result = await actions('portfolio', account, {assets: {allow: [...demoConfig.assets.allow, ...listed]}})
      expectSameWorth(result, await actions('portfolio', account))
      expect([result.complete, result.deposits.length, result.loans.length]).to.deep.equal([true, 1, 1])
    })

    it('marks as collateral just what the pool counts', async () => {
      const account = await newAccount({ETH: '2', USDC: '5000'})
      await approve(account, opSepolia.USDC, aavePool, OP_SEPOLIA)
      await onAave(account, 'supply', opSepolia.USDC, parseUnits('5000', 6), account.address, 0)
      await actions('lend open --market aave-eth --amount 1', account)
      await onAave(account, 'setUserUseReserveAsCollateral', opSepolia.WETH, false)
      const {deposits} = await actions('portfolio', account)
      expect(deposits.map(({collateral, market}) => [market, collateral])).to.deep.equal([
        ['Aave ETH', false],
        ['Aave USDC', true],
      ])
    })

    it("is incomplete when the positions do not add up to the pool's totals", async () => {
      const account = await newAccount({ETH: '2'})
      await actions('lend open --market aave-eth --amount 1', account)
      const bytecode = await devnet.op.getCode({address: aaveDataProvider})
      // A stand-in for a data provider of another pool: it answers every call with zeros.
      await devnet.op.setCode({address: aaveDataProvider, bytecode: '0x6101205ff3'})
      const {checks, complete, warnings} = await actions('portfolio', account).finally(() =>
        devnet.op.setCode({address: aaveDataProvider, bytecode}),
      )
      expect([complete, checks.find(({provider}) => provider === 'aave').status]).to.deep.equal([false, 'differs'])
      expect(warnings.join()).to.match(/Aave counts \$(1999\.9|2000)\S* of collateral/)
    })
  })

  describe('on Morpho', () => {
    let account, whole
    const noMarket = {borrow: {}}
    before(async () => {
      account = await newAccount({ETH: '1', OP_DEMO: '1000', USDC_DEMO: '1000'})
      await actions('lend open --market gauntlet-usdc --amount 1000', account)
      await actions('borrow open --market demo-dusdc-op --collateral-amount 600 --borrow-amount 2000', account)
      whole = await actions('portfolio', account)
    })

    it('finds a loan in a market that the config lacks or blocks', async () => {
      const blocked = {borrow: {morpho: {marketBlocklist: [MORPHO_MARKET]}}}
      for (const changes of [noMarket, blocked]) {
        const result = await actions('portfolio', account, changes)
        expect(Number(result.netUsd)).to.be.closeTo(Number(whole.netUsd), 0.01)
        expect([result.complete, result.loans.length, result.loans[0].outsideConfig]).to.deep.equal([true, 1, true])
      }
    })

    it('shows a vault that the config lacks, and does not take its word for the totals', async () => {
      const {complete, deposits, warnings} = await actions('portfolio', account, {...noMarket, lend: {}})
      const found = deposits.find(({market}) => market.toLowerCase().includes(baseSepolia.vault))
      expect([complete, found.usd, found.symbol]).to.deep.equal([false, null, 'USDC_DEMO'])
      expect(Number(found.amountFormatted)).to.be.closeTo(400, 0.01)
      expect(warnings.join()).to.include('The totals leave out the vault')
    })

    it('says that it could not look, on an RPC that rations logs', async () => {
      const refuse = ({method}) =>
        method === 'eth_getLogs' ? {error: {code: -32_011, message: 'request limit reached'}} : undefined
      const {checks, complete, warnings} = await through(
        account,
        'BASE_SEPOLIA_RPC_URL',
        BASE_SEPOLIA,
        refuse,
        noMarket,
      )
      expect([complete, checks.find(({provider}) => provider === 'morpho').status]).to.eql([false, 'unchecked'])
      expect(warnings.join()).to.include("Only the config's Morpho markets")
    })

    it('counts what was lent to a market directly', async () => {
      await approve(account, baseSepolia.OP_DEMO, baseSepolia.morpho, BASE_SEPOLIA)
      const args = [MORPHO_MARKET.marketParams, parseUnits('1000', 18), 0n, account.address, '0x']
      await devnet.sendAs(account.address, {abi: morphoAbi, address: baseSepolia.morpho, args, functionName: 'supply'})
      const after = await actions('portfolio', account)
      expectSameWorth(after, whole)
      expect(Number(after.deposits.find(({symbol}) => symbol === 'OP_DEMO').amountFormatted)).to.be.closeTo(1000, 0.01)
    })
  })

  it('gives no price to an asset whose only pool was bought out', async () => {
    const swap = {
      uniswap: {marketAllowlist: demoConfig.swap.uniswap.marketAllowlist.slice(1)},
      velodrome: demoConfig.swap.velodrome,
    }
    const changes = {swap: {...swap, settings: {maxSlippage: 0.5}}, policy: {maxPriceImpact: 1}}
    const holder = await newAccount({OP_DEMO: '10000'})
    expect((await actions('portfolio', holder, changes)).complete).to.equal(true)
    const whale = await newAccount({ETH: '1', USDC_DEMO: '1000000000'})
    await actions('swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1000000000', whale, changes)
    const {complete, netUsd, unpriced, warnings} = await actions('portfolio', holder, changes)
    expect([complete, netUsd, unpriced.map(({symbol}) => symbol)]).to.deep.equal([false, '0', ['OP_DEMO']])
    expect(warnings.join()).to.include('The pools of OP_DEMO are too thin')
  })
})
