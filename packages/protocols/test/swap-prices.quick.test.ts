import type {Json} from '@actions-cli/testkit'
import {expect} from 'chai'
import {quoteRoute} from '../src/shared/pool-quotes.js'
import {asNumber, concentratedPrice, priceImpact, reservePrice} from '../src/shared/prices.js'
import {swapFee} from '../src/uniswap/pools.js'

const asset = (symbol: string, decimals = 0): Json => ({metadata: {decimals, symbol}})

describe('pool prices', () => {
  it('turn a concentrated pool either way', () => {
    const [forth, back] = [true, false].map((zeroForOne) => concentratedPrice(4n << 96n, 1000n, zeroForOne))
    expect([asNumber(forth!), forth!.liquidity, asNumber(back!), back!.liquidity]).to.deep.equal([
      16,
      4000n,
      1 / 16,
      250n,
    ])
  })

  it('follow the volatile curve, and the stable one in whole tokens', () => {
    expect(reservePrice(100n, 200n)).to.deep.equal({denominator: 100n, liquidity: 200n, numerator: 200n})
    const stable = reservePrice(10n ** 6n, 2n * 10n ** 18n, {assetIn: asset('A', 6), assetOut: asset('B', 18)})
    expect(asNumber(stable) / 1e12).to.be.closeTo(14 / 13, 1e-12)
  })

  it('give one impact over every pool, to a millionth and never below zero', () => {
    expect(priceImpact({amountInRaw: 1000n, amountOutRaw: 4000n}, [2, 3])).to.equal(0.333333)
    expect(priceImpact({amountInRaw: 1000n, amountOutRaw: 1001n}, [1])).to.equal(0)
  })

  it("put v4's protocol fee before the pool's", () => {
    const slot0 = (0xffn << 232n) | (10_000n << 208n) | (500n << 196n) | (1000n << 184n) | ((1n << 184n) - 1n)
    expect([swapFee(slot0, true), swapFee(slot0, false)]).to.deep.equal([10_990, 10_495])
  })
})

describe("a route's quote", () => {
  const address = `0x${'1'.repeat(40)}`
  /** Each pool pays `rate` for one, where its mid price is twice that. */
  function quote(exact: string, amountRaw: bigint, ...pools: Json[]) {
    const hops = pools.map((market, index) => ({assetIn: asset(`T${index}`), assetOut: asset(`T${index + 1}`), market}))
    return quoteRoute(
      {settings: {shortname: 'here'}} as Json,
      {amountRaw, exact, hops} as Json,
      (_, {market}): Json => {
        const {dry, gas, rate = 1, state} = market as Json
        const price = {denominator: 1000n, numerator: BigInt(rate * 2000)}
        return {
          name: `p${pools.indexOf(market)}`,
          version: 'v3',
          state: async () => (state === null ? undefined : {address, fee: rate, price, ...state}),
          fill(_side: string, amount: bigint) {
            const other = BigInt(Math.floor(exact === 'in' ? Number(amount) * rate : Number(amount) / rate))
            return {next: other, result: Promise.resolve(dry || amount === 0n ? undefined : {gas, other})}
          },
        }
      },
    )
  }
  const failure = (promise: Promise<unknown>) =>
    promise.then(
      () => expect.fail('It did not fail.'),
      (error) => error,
    )

  it('passes each answer on, forwards or backwards', async () => {
    const pools = [
      {gas: 5n, rate: 0.5},
      {gas: 7n, rate: 6},
    ]
    const expected = {amountInRaw: 100n, amountOutRaw: 300n, gasEstimate: 12n, priceImpact: 0.75, smallestRaw: 50n}
    for (const found of [await quote('in', 100n, ...pools), await quote('out', 300n, ...pools)]) {
      expect(found).to.include(expected)
      expect(found.pools).to.deep.equal([0.5, 6].map((fee) => ({address, fee, version: 'v3'})))
    }
    expect(await quote('in', 1n, {rate: 0.5}, {})).to.include({amountOutRaw: 0n, gasEstimate: undefined})
  })

  it('names the pool that fails, and what was asked of it', async () => {
    const messages = [
      quote('in', 5n, {rate: 2}, {dry: true}),
      quote('out', 6n, {dry: true}, {rate: 2}),
      quote('in', 2n ** 126n, {rate: 2}),
      quote('in', 5n, {dry: true}, {state: null}),
      quote('in', 5n, {state: {price: undefined}}),
      quote('in', 5n, {state: {paused: true}}),
    ].map(async (promise) => failure(promise).then(({message, reason}) => `${reason}: ${message}`))
    expect(await Promise.all(messages)).to.deep.equal([
      'insufficient_liquidity: The pool p1 has too little liquidity to take 10 T1.',
      'insufficient_liquidity: The pool p0 has too little liquidity to pay out 3 T1.',
      `insufficient_liquidity: The pool p0 has too little liquidity to take ${2n ** 126n} T0.`,
      'no_route: No route: the pool p1 does not exist on here.',
      'no_route: No route: the pool p0 is empty on here.',
      'paused: The pool p0 is paused.',
    ])
    expect((await failure(quote('in', 5n, {optional: true, state: null}))).details).to.deep.equal({optional: true})
  })
})
