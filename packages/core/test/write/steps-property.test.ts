import {resultOf, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {expect} from 'chai'
import fc from 'fast-check'
import {demoConfig} from '../../../cli/src/demo/config.js'
import {stranger} from '../helpers.js'

const PLANS = Number(process.env.STEPS_PLANS ?? 4)
const SEED = Number(process.env.STEPS_SEED ?? 15)
const VAULT = demoConfig.lend.morpho.marketAllowlist[0].address
const FUNDS = {ETH: '1', OP_DEMO: '500', USDC_DEMO: '100', WETH: '1'}
/** With no slippage, the two ways differ only by interest and by the shares that a deposit cannot be sure of. */
const TOLERANCE = 1e-4

/** Each write, with what it pays the wallet and what it takes. */
const WRITES = [
  ['swap execute --in USDC_DEMO --out OP_DEMO --slippage 0 --amount-in', 'USDC_DEMO', 'OP_DEMO'],
  ['swap execute --in OP_DEMO --out USDC_DEMO --slippage 0 --amount-in', 'OP_DEMO', 'USDC_DEMO'],
  ['swap execute --in ETH --out USDC_DEMO --slippage 0 --amount-in', 'ETH', 'USDC_DEMO'],
  ['lend open --market gauntlet-usdc --amount', 'USDC_DEMO'],
  ['lend close --market gauntlet-usdc --amount', 'deposit', 'USDC_DEMO'],
  ['borrow deposit-collateral --market demo-dusdc-op --amount', 'deposit'],
  ['wrap --amount', 'ETH', 'WETH'],
  ['unwrap --amount', 'WETH', 'ETH'],
  ['transfer --asset USDC_DEMO --to PAYEE --amount', 'USDC_DEMO'],
  ['transfer --asset OP_DEMO --to PAYEE --amount', 'OP_DEMO'],
]

/** No step empties a balance, so that every later one has something to work on. */
const plans = fc.array(fc.tuple(fc.constantFrom(...WRITES), fc.integer({max: 90, min: 5}), fc.boolean()), {
  maxLength: 6,
  minLength: 3,
})

describe('random steps', () => {
  const devnet = useDevnet()

  for (const [index, drawn] of fc.sample(plans, {numRuns: PLANS, seed: SEED, unbiased: true}).entries()) {
    it(`end as they would one by one: plan ${index} of seed ${SEED}`, async () => {
      const {address, env} = await devnet.newWallet({signer: {ETH: '1'}, wallet: FUNDS})
      const payee = stranger()
      const actions = async (...words) =>
        resultOf(await runInProcess(['wallet', ...words, '--chain', 'base-sepolia'], {env}))
      const steps = drawn.map(([[write, takes], percent, follows], step) => {
        const amount = follows && drawn[step - 1]?.[0][2] === takes ? 'previous' : `${percent}%`
        return `${write.replace('PAYEE', payee)} ${amount}`
      })
      const balances = async () => {
        const own = [...Object.keys(FUNDS), VAULT].map((asset) => devnet.balanceOf(address, asset))
        const paid = ['USDC_DEMO', 'OP_DEMO'].map((asset) => devnet.balanceOf(payee, asset))
        const {collateralShares} = await actions('borrow', 'position', '--market', 'demo-dusdc-op')
        return [...(await Promise.all([...own, ...paid])), collateralShares].map(Number)
      }
      await actions(...'lend open --market gauntlet-usdc --amount 50'.split(' '))

      const id = await devnet.base.snapshot()
      await actions('run', ...steps.flatMap((step) => ['--step', step]))
      const together = await balances()
      await devnet.base.revert({id})
      let previous
      for (const step of steps) {
        const result = await actions(...step.replace('previous', previous).split(' '))
        previous = result.amountOutFormatted ?? result.amountFormatted
      }
      for (const [at, apart] of (await balances()).entries()) {
        expect(together[at], `balance ${at} after ${steps.join('; ')}`).to.be.closeTo(apart, apart * TOLERANCE + 2)
      }
    })
  }
})
