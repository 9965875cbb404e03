import {
  addresses,
  BASE_SEPOLIA,
  DEAD_URL,
  fails,
  OP_SEPOLIA,
  runCli,
  succeeds,
  tempFile,
  useDevnet,
} from '@actions-cli/testkit'
import {expect} from 'chai'
import {erc4626Abi, formatUnits, pad, parseAbi, toHex} from 'viem'
import {ETH, USDC} from '../../../packages/cli/src/demo/assets.js'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'

const AAVE_POOL = '0xb50201558B00496A145fE76f7424749556E326D8'
const poolAbi = parseAbi([
  'function getUserAccountData(address) view returns (uint256, uint256, uint256, uint256, uint256, uint256)',
])
const {vault} = addresses.baseSepolia
const FEED = '0x00000000000000000000000000000000000fee01'
// A stand-in that answers every call with (8, slot 0, 0, slot 1, 0): both `decimals` and `latestRoundData`.
const FEED_CODE = '0x60085f525f5460205260015460605260a05ff3'

describe('wallet portfolio', () => {
  const devnet = useDevnet()
  const under = (wallet, changes) => ({env: {...wallet.env, ACTIONS_CONFIG: tempFile({...demoConfig, ...changes})}})
  const priceOf = ({prices}, symbol) => prices.find((price) => price.symbol === symbol)

  async function setFeed(answer, age) {
    const {timestamp} = await devnet.base.getBlock()
    await devnet.base.setCode({address: FEED, bytecode: FEED_CODE})
    for (const [index, word] of [BigInt.asUintN(256, answer), timestamp - age].entries()) {
      await devnet.base.setStorageAt({address: FEED, index, value: pad(toHex(word))})
    }
  }

  describe('of a wallet that lends and borrows', () => {
    let wallet
    before(async () => (wallet = await devnet.newWallet()))

    it('keeps its net worth through each', async () => {
      const start = await succeeds('wallet portfolio', wallet)
      expect(start).to.deep.include({complete: true, debtUsd: '0', depositsUsd: '0', unavailable: [], unpriced: []})
      for (const write of [
        'lend open --market gauntlet-usdc --amount 1000',
        'lend open --market aave-eth --amount 2',
        'borrow deposit-collateral --market demo-dusdc-op --amount 400',
        'borrow open --market demo-dusdc-op --borrow-amount 100',
        'borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 500',
      ]) {
        await succeeds(`wallet ${write}`, wallet)
        const {netUsd} = await succeeds('wallet portfolio', wallet)
        expect(Number(netUsd), write).to.be.closeTo(Number(start.netUsd), 0.01)
      }
    })

    it("agrees with the contracts' own figures", async () => {
      await devnet.warp(30 * 86_400)
      const {deposits, loans, yearlyInterestUsd} = await succeeds('wallet portfolio', wallet)
      const account = {abi: poolAbi, address: AAVE_POOL, args: [wallet.address], functionName: 'getUserAccountData'}
      const [collateral, debt, , , , health] = await devnet.op.readContract(account)
      const onAave = (list) => list.filter(({provider}) => provider === 'aave')
      expect(onAave(deposits)).to.have.length(1)
      expect(onAave(deposits)[0].collateral).to.equal(true)
      expect(Number(onAave(deposits)[0].usd)).to.be.closeTo(Number(formatUnits(collateral, 8)), 1e-4)
      expect(Number(onAave(loans)[0].usd)).to.be.closeTo(Number(formatUnits(debt, 8)), 1e-4)
      expect(onAave(loans)[0].healthFactor).to.be.closeTo(Number(formatUnits(health, 18)), 1e-4)

      const shares = await devnet.balanceOf(wallet.address, vault)
      const worth = {abi: erc4626Abi, address: vault, args: [shares], functionName: 'convertToAssets'}
      const [lent, posted] = deposits.filter(({provider}) => provider === 'morpho')
      expect(lent.amountRaw).to.equal(`${await devnet.base.readContract(worth)}`)
      expect([lent.collateral, posted.collateral, posted.apy]).to.deep.equal([false, true, lent.apy])

      const yearly = (list) => list.reduce((sum, {apy, usd}) => sum + apy * Number(usd), 0)
      expect(Number(yearlyInterestUsd)).to.be.closeTo(yearly(deposits) - yearly(loans), 1e-4)
    })

    it('counts once what the config names twice', async () => {
      const plain = await succeeds('wallet portfolio', wallet)
      const token = (symbol, decimals, address) => ({
        address,
        metadata: {decimals, name: symbol, symbol},
        type: 'erc20',
      })
      const [loan] = demoConfig.borrow.aave.marketAllowlist
      const twin = {...loan, name: 'Twin', collateralAsset: token('WETH', 18, {[OP_SEPOLIA]: addresses.opSepolia.WETH})}
      twin.aave = {...loan.aave, collateralUsesWethGateway: false}
      const twice = await succeeds(
        'wallet portfolio',
        under(wallet, {
          assets: {allow: [...demoConfig.assets.allow, token('SHARES', 18, {[BASE_SEPOLIA]: vault})]},
          borrow: {...demoConfig.borrow, aave: {marketAllowlist: [loan, twin]}},
        }),
      )
      expect([twice.deposits.length, twice.loans.length, twice.unpriced]).to.deep.equal([3, 2, []])
      expect(Number(twice.netUsd)).to.be.closeTo(Number(plain.netUsd), 0.01)
    })

    it('needs no key with --address, and fits 80 columns', async () => {
      const env = {...devnet.env, PRIVATE_KEY: ''}
      const {stdout} = await runCli(`wallet portfolio --address ${wallet.address} --pretty`, {env})
      expect(stdout)
        .to.match(/^Net worth \$[\d,]+\.\d\d\n/)
        .and.to.match(/^Aave ETH \/ USDC +op-sepolia +~?50/m)
      expect(stdout.split('\n').filter((line) => [...line].length > 80)).to.deep.equal([])
    })

    it('lists a chain that is down and what then has no price, never as zero', async () => {
      const result = await succeeds('wallet portfolio', {env: {...wallet.env, OP_SEPOLIA_RPC_URL: DEAD_URL}})
      expect(result.unavailable.map(({chainId, what}) => [chainId, what])).to.deep.equal([[OP_SEPOLIA, undefined]])
      expect(result.complete).to.equal(false)
      expect(result.unpriced.map(({kind, symbol}) => `${kind} ${symbol}`)).to.include.members([
        'holding ETH',
        'loan OP_DEMO',
      ])
      expect([...new Set(result.holdings.map(({usd}) => usd))]).to.deep.equal([null])
      expect(result.warnings.join()).to.include('netUsd is too high').and.include('leave out USDC_DEMO')
      const env = {...wallet.env, BASE_SEPOLIA_RPC_URL: DEAD_URL, OP_SEPOLIA_RPC_URL: DEAD_URL}
      await fails('wallet portfolio', 4, 'rpc_unreachable', {env})
    })
  })

  describe('takes a price', () => {
    const withFeed = (extra) => under(devnet, {priceFeeds: {eth: {address: FEED, chainId: BASE_SEPOLIA, ...extra}}})

    it('from an oracle, and else from a pool', async () => {
      const result = await succeeds('wallet portfolio --chain base-sepolia', devnet)
      expect(priceOf(result, 'ETH')).to.include({chainId: OP_SEPOLIA, provider: 'aave', source: 'oracle', usd: '2000'})
      expect(priceOf(result, 'OP_DEMO')).to.include({against: 'USDC_DEMO', source: 'pool'})
      const {price} = await succeeds('swap quote --in OP_DEMO --out USDC_DEMO --amount-in 1', devnet)
      expect(Number(priceOf(result, 'OP_DEMO').usd)).to.be.closeTo(price, price / 100)
    })

    it('from a feed before those', async () => {
      await setFeed(3000_00000000n, 100n)
      const result = await succeeds('wallet portfolio', withFeed())
      expect(result.prices.filter(({symbol}) => symbol === ETH.metadata.symbol)).to.deep.equal([
        {symbol: 'ETH', usd: '3000', source: 'feed', chainId: BASE_SEPOLIA},
      ])
      expect(priceOf(result, USDC.metadata.symbol).source).to.equal('oracle')
    })

    it('but not from one that is stale, from the future, not positive or missing', async () => {
      for (const [answer, age, extra, why] of [
        [3000_00000000n, 100n, {maxAgeSeconds: 50}, 'old'],
        [3000_00000000n, 100_000n, {}, 'old'],
        [3000_00000000n, -3600n, {}, 'in the future'],
        [0n, 0n, {}, 'not positive'],
        [-1n, 0n, {}, 'not positive'],
        [1n, 0n, {address: devnet.signer}, 'No contract'],
      ]) {
        await setFeed(answer, age)
        const result = await succeeds('wallet portfolio', withFeed(extra))
        expect([priceOf(result, 'ETH').source, result.warnings.length]).to.deep.equal(['oracle', 1])
        expect(result.warnings[0]).to.include(why)
      }
    })
  })
})
