import {OP_SEPOLIA, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {sdkOptions, useEngines, withSdk} from './engines.js'

const PAYEE = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'
const E18 = 10n ** 18n

// docs/reference/engines.md explains each difference that is excused here.
const SENT = {'hash|userOpHash|transactionHash|explorerUrl|fee.amount(Raw|Formatted)|pools': true, gasUsed: 0.05}
const QUOTE = {'deadline|quotedAt|expiresAt|swapCalldata|pools': true, gasEstimate: 0.1}
const THROUGH_GATEWAY = {...SENT, gasUsed: 0.4}

describe('conformance of the engines', () => {
  const devnet = useDevnet()
  const {step, warp} = useEngines(devnet)

  describe('lend', () => {
    const vault = '--market gauntlet-usdc'
    const reserve = '--market aave-eth'
    const earns = ({apy}) => expect(apy.total).to.be.within(0.001, 0.5)

    step(`lend market ${vault}`, earns, {'apy.(native|total)': 0.01, lastUpdate: true})
    step(`lend market ${reserve}`, earns, {'apy.(native|total)': 1e-12, 'lastUpdate|totalAssets(Formatted)?': true})
    step(
      `wallet lend open ${vault} --amount 1000.000001`,
      (_, change) => expect(change('USDC_DEMO')).to.equal(-1_000_000_001n),
      SENT,
    )
    step(
      `wallet lend open ${reserve} --amount 1.5`,
      (_, change) => expect(change('ETH', OP_SEPOLIA)).to.equal((-3n * E18) / 2n),
      SENT,
    )
    step('wallet lend positions', (positions) =>
      expect(positions.map(({balanceFormatted}) => Math.round(balanceFormatted * 10))).to.have.members([10_000, 15]),
    )
    step(
      `wallet lend close ${vault} --amount 100`,
      (_, change) => expect(change('USDC_DEMO')).to.equal(100_000_000n),
      SENT,
    )
    step(
      `wallet lend close ${reserve} --amount 0.5`,
      (_, change) => expect(change('ETH', OP_SEPOLIA)).to.equal(E18 / 2n),
      THROUGH_GATEWAY,
    )
  })

  describe('swap', () => {
    const demo = '--in USDC_DEMO --out OP_DEMO'
    const moved = (assetIn, assetOut) => (result, change) =>
      expect([-change(assetIn), change(assetOut)]).to.deep.equal([result.amountInRaw, result.amountOutRaw].map(BigInt))
    const priced = ({price}) => expect(price).to.be.within(5, 6)

    step('swap markets --asset OP_DEMO', (markets) => expect(markets).to.have.length(2), {'1.fee|warnings': true})
    step('swap markets --asset USDC', (markets) => expect(markets).to.have.length(1))
    withSdk("leaves the demo's v3 pool out of the SDK's list, and says so", async () => {
      const markets = await succeeds('swap markets', sdkOptions(devnet))
      expect(markets).to.have.length(3)
      expect(markets[0].warnings.join()).to.include('Uniswap v3')
    })
    step(`swap quote ${demo} --amount-in 100 --provider uniswap`, priced, QUOTE)
    step(`wallet swap quote ${demo} --amount-out 100 --slippage 0.29 --provider uniswap`, priced, QUOTE)
    step(
      `wallet swap quote ${demo} --amount-in 9000 --provider velodrome`,
      ({priceImpact}) => expect(priceImpact).to.be.above(0.004),
      // The built-in figure includes the fee, which takes it past the 5% that warns.
      {...QUOTE, priceImpact: 0.07, warnings: true},
    )
    step(`wallet swap execute ${demo} --amount-in 10 --provider uniswap`, moved('USDC_DEMO', 'OP_DEMO'), SENT)
    step(`wallet swap execute ${demo} --amount-in 10 --provider velodrome`, moved('USDC_DEMO', 'OP_DEMO'), SENT)
    step('wallet swap execute --in ETH --out USDC --amount-in 0.01', moved('ETH', 'USDC'), SENT)
    step('wallet swap execute --in USDC --out ETH --amount-out 0.01', moved('USDC', 'ETH'), SENT)
    step(
      `wallet swap execute ${demo} --amount-in 1 --recipient ${PAYEE}`,
      async ({amountOutRaw}, change) =>
        expect([change('OP_DEMO'), await devnet.balanceOf(PAYEE, 'OP_DEMO')]).to.deep.equal([0n, BigInt(amountOutRaw)]),
      SENT,
    )
  })

  const ON_MORPHO = {
    market: {borrowApy: 0.001, 'totalBorrowed(Formatted)?': 0.001},
    position: {'borrowAmount(Formatted)?|healthFactor|liquidationPrice(Formatted)?|ltv': 0.003, borrowApy: true},
    withdrawal: SENT,
  }
  const ON_AAVE = {
    market: {borrowApy: 0.02},
    position: {borrowApy: 0.02, 'healthFactor|ltv': 0.0001},
    withdrawal: THROUGH_GATEWAY,
  }
  for (const [market, asset, chainId, unit, collateral, differences] of [
    ['demo-dusdc-op', 'OP_DEMO', undefined, E18, '100', ON_MORPHO],
    ['aave-eth-usdc', 'USDC', OP_SEPOLIA, 10n ** 6n, '0.25', ON_AAVE],
  ]) {
    describe(`borrow on ${market}`, () => {
      const on = `--market ${market}`
      const gets = (amount) => (_, change) => expect(change(asset, chainId)).to.equal(amount * unit)
      const healthy = ({healthFactor}) => expect(healthFactor).to.be.above(1)

      step(`borrow market ${on}`, ({maxLtv}) => expect(maxLtv).to.be.within(0.8, 0.9), differences.market)
      step(`wallet borrow open ${on} --borrow-amount 200 --collateral-amount ${collateral}`, gets(200n), SENT)
      step(`wallet borrow deposit-collateral ${on} --amount ${collateral}`, healthy, SENT)
      step(`wallet borrow repay ${on} --amount 50`, gets(-50n), SENT)
      step(`wallet borrow withdraw-collateral ${on} --amount 0.1`, healthy, differences.withdrawal)
      describe('after 30 days', () => {
        before(() => warp(30 * 86_400))
        step(
          `wallet borrow position ${on}`,
          ({borrowAmount}) => expect(BigInt(borrowAmount) > 150n * unit).to.be.true,
          differences.position,
        )
        step(
          `wallet borrow close ${on} --borrow-max --collateral-max`,
          ({positionAfter}) => expect(positionAfter).to.include({borrowAmount: '0', collateralShares: '0'}),
          SENT,
        )
      })
    })
  }
})
