import {fails, succeeds} from '@actions-cli/testkit'
import {expect} from 'chai'
import fc from 'fast-check'
import {formatUnits} from 'viem'
import {limitOf, parseSlippage} from '../src/slippage.js'
import {configFile, DEMO} from './setup.js'

const env = {PRIVATE_KEY: `0x${'11'.repeat(32)}`}
const SWAP = 'wallet swap execute --in USDC --out ETH'

// No RPC answers here, so each of these is refused before any request.
const REFUSALS: [args: string, reason: string, text: RegExp][] = [
  [`${SWAP}`, 'missing_flag', /--amount-in or --amount-out/],
  [`${SWAP} --amount-in 1 --amount-out 1`, 'conflicting_flags', /amount-out/],
  [`${SWAP} --amount-in 1.0000009`, 'invalid_amount', /--amount-in.*6 decimals/],
  [`${SWAP} --amount-out 1e3`, 'invalid_amount', /--amount-out.*exponent/],
  [`${SWAP} --amount-in 1 --min-out 0`, 'invalid_amount', /--min-out.*zero/],
  [`${SWAP} --amount-out 1 --max-in 1.0000001`, 'invalid_amount', /--max-in.*6 decimals/],
  [`${SWAP} --amount-in 1 --max-in 1`, 'conflicting_flags', /--max-in/],
  [`${SWAP} --amount-out 1 --min-out 1`, 'conflicting_flags', /--min-out/],
  [`${SWAP} --amount-in 1 --slippage 100`, 'slippage_too_high', /100% is above the ceiling of 5%/],
  [`${SWAP} --amount-in 1 --slippage 5.0001`, 'slippage_too_high', /5.0001%/],
  [`${SWAP} --amount-in 1 --slippage=-1`, 'invalid_slippage', /not a percentage/],
  [`${SWAP} --amount-in 1 --slippage 0,5`, 'invalid_slippage', /not a percentage/],
  [`${SWAP} --amount-in 1 --deadline 1800000000000`, 'invalid_deadline', /seconds/],
  [`${SWAP} --amount-in 1 --recipient 0x${'0'.repeat(40)}`, 'invalid_recipient', /zero address/],
  [`${SWAP} --amount-in 1 --provider sushi`, 'unknown_provider', /sushi/],
  [`${SWAP} --amount-in 1 --provider velodrome`, 'unknown_market', /no velodrome pool for USDC and ETH/],
  [`${SWAP} --amount-in 1 --chain op-sepolia`, 'unknown_market', /on chain 11155420/],
  ['swap quote --in USDC --out usdc --amount-in 1', 'same_asset', /same asset/],
  ['swap quote --in USDC --out OP_DEMO --amount-in 1', 'unknown_market', /USDC and OP_DEMO/],
  ['swap quote --in USDC --out EHT --amount-in 1', 'unknown_asset', /EHT/],
]

describe('swap input', () => {
  for (const [args, reason, text] of REFUSALS) {
    it(`refuses ${args}`, async () => expect((await fails(args, 2, reason, {env})).error).to.match(text))
  }

  it('allows nothing with an empty allowlist', async () => {
    const options = {env: {ACTIONS_CONFIG: configFile({})}}
    expect(await succeeds('swap markets', options)).to.deep.equal([])
    await fails('swap quote --in USDC --out ETH --amount-in 1', 2, 'unknown_market', options)
  })

  it('lets a blocklist win', async () => {
    const uniswap = [{assets: DEMO, fee: 100, tickSpacing: 2}]
    const config = configFile({uniswap, uniswapSettings: {marketBlocklist: [{assets: DEMO.toReversed()}]}})
    await fails(`swap quote --in USDC_DEMO --out OP_DEMO --amount-in 1 --config ${config}`, 2, 'unknown_market')
  })

  it('puts each limit within one base unit of the slippage, and never at zero', () => {
    const amounts = fc.bigInt({max: 2n ** 127n, min: 1n})
    const property = fc.property(amounts, fc.bigInt({max: 50_000n, min: 0n}), (amount, millionths) => {
      const slippage = parseSlippage(formatUnits(millionths, 4))
      const trade = {amountInRaw: amount, amountOutRaw: amount}
      const [least, most] = [limitOf('in', trade, slippage), limitOf('out', trade, slippage)]
      const under = amount * (1_000_000n - millionths) - least * 1_000_000n
      const over = most * 1_000_000n - amount * (1_000_000n + millionths)
      return least > 0n && (under >= 0n || least === 1n) && under < 1_000_000n && over >= 0n && over < 1_000_000n
    })
    fc.assert(property, {examples: [[1n, 5000n]], seed: 1})
  })
})
