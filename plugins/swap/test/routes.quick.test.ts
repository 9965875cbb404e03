import {countRoutes, routesOf} from '@actions-cli/protocols/shared/paths'
import type {Json} from '@actions-cli/testkit'
import {expect} from 'chai'
import fc from 'fast-check'
import {allOffers, chooseOffer} from '../src/choice.js'
import {ranked} from '../src/ranking.js'
import {parseMaxHops} from '../src/request.js'
import {estimate, routesToQuote} from '../src/search.js'
import {A, B, C, D, ETH, failure, fakeMarket, type FakePool, WALLET, WETH} from './fakes.js'

const T = 10n ** 12n
const pool = (a: Json, b: Json, more: Partial<FakePool> = {}): FakePool => ({assets: [a, b], ...more})
const paying = (share: bigint) => ({reserves: [T, (T * share) / 10_000n]})
const namesOf = (hops: Json[]) => hops.map(({market}) => market.name).join(' ')

describe('the search', () => {
  const many = (count: number, a: Json, b: Json) =>
    Array.from({length: count}, (_, index) => pool(a, b, paying(10_000n + BigInt(index))))

  it('takes --max-hops from 1 to 3', () => {
    expect(['1', ' 3 '].map(parseMaxHops)).to.deep.equal([1, 3])
    for (const text of ['0', '4', '', '2.0', '12', '-1', '02'])
      expect(() => parseMaxHops(text), text).to.throw('from 1 to 3')
  })

  it('quotes 48 routes of several pools unread, and shortlists more', async () => {
    const quoted = async (specs: FakePool[]) => {
      const {context, seen, trade} = fakeMarket(specs)
      return [(await chooseOffer(context, trade(A, B, 10n ** 9n))).name, seen.quoted.length]
    }
    const fortyEight = [pool(A, B), ...many(6, A, C), ...many(8, C, B)]
    expect(await quoted(fortyEight)).to.deep.equal(['p0', 49])
    expect(await quoted([...fortyEight, pool(A, D, paying(11_000n)), pool(D, B)])).to.deep.equal([
      'p15, then p16',
      1 + 4 + 1,
    ])
    const hubs = Array.from({length: 100}, (_, index) => ({...C, address: {1: `0x${index}`}}))
    const star = hubs.flatMap((hub, index) => [pool(A, hub, paying(10_000n + BigInt(index))), pool(hub, B)])
    expect(await quoted(star)).to.deep.equal(['p198, then p199', 16])
  })

  it('shortlists the route that quoting every one would choose', async () => {
    const reserves = fc.array(fc.bigInt({max: 10n ** 13n, min: 10n ** 10n}), {maxLength: 2, minLength: 2})
    const pairs = fc.constantFrom([A, C], [C, A], [C, D], [D, B], [B, C], [A, D])
    const specs = fc.array(fc.record({assets: pairs, reserves}), {maxLength: 50, minLength: 40})
    const property = fc.asyncProperty(specs, fc.constantFrom('in', 'out'), async (pools, exact) => {
      const {context, pools: [{routing}] = [] as Json, trade} = fakeMarket(pools as Json)
      const asked = trade(A, B, 10n ** 6n, {exact, maxHops: 3})
      fc.pre(asked.paths.reduce((sum: number, path: Json) => sum + countRoutes(path), 0) > 48)
      const all = await Promise.all(asked.paths.flatMap(routesOf).map((hops: Json) => routing.quote({...asked, hops})))
      const worth = ({amountInRaw, amountOutRaw}: Json) => Number(amountOutRaw) / Number(amountInRaw)
      const found = (await allOffers(context, asked)).map(({offer}) => worth(offer))
      expect(Math.max(...found) / Math.max(...all.map(worth))).to.be.closeTo(1, 1e-3)
    })
    await fc.assert(property, {numRuns: 20, seed: 1})
  })

  it('estimates with the fee and the depth, in either direction', () => {
    const [{market}] = fakeMarket([pool(A, B)]).pools as Json
    const mid = {denominator: 1n, fee: 200_000, liquidity: 800n, numerator: 2n}
    const [forth, back] = [
      {assetIn: A, assetOut: B, market},
      {assetIn: B, assetOut: A, market},
    ]
    expect([estimate(forth, mid, 'in', 500), estimate(back, mid, 'in', 1000)]).to.deep.equal([400, 200])
    expect([estimate(forth, mid, 'out', 400), estimate(forth, mid, 'out', 800)]).to.deep.equal([500, undefined])
  })

  it('works an exact output out from the last pool', async () => {
    // The shallow pool pays more for a little, and cannot take what the last pool needs.
    const specs = [pool(A, C, {reserves: [500n, 1500n]}), ...many(48, A, C), pool(C, B, paying(5000n))]
    const {context, seen, trade} = fakeMarket(specs)
    await chooseOffer(context, trade(A, B, 1000n, {exact: 'out'}))
    expect(seen.quoted).to.deep.equal(['p48 p49', 'p47 p49', 'p46 p49', 'p45 p49'])
  })

  it('still asks for some routes where no pool has a price', async () => {
    const {paths} = fakeMarket([...many(7, A, C), ...many(7, C, B)]).trade(A, B, 1n)
    const routes = await routesToQuote(paths, {amountRaw: 1n, exact: 'in'}, async () => undefined)
    expect(routes.map(namesOf)).to.deep.equal(['p0 p7'])
  })

  it('passes over a pool whose config is wrong, and stops for the network', async () => {
    const ask = (code: 'config' | 'network') => {
      const {context, trade} = fakeMarket([pool(A, C, {fails: ['broken', code]}), ...many(7, A, C), ...many(7, C, B)])
      return chooseOffer(context, trade(A, B, 1000n))
    }
    expect((await ask('config')).hops).to.have.length(2)
    expect(await failure(ask('network'))).to.include({code: 'network'})
  })
})

describe('ranking', () => {
  const route = (pools: number, amountInRaw: bigint, amountOutRaw: bigint, gasEstimate?: bigint): Json => ({
    hops: Array(pools).fill({}),
    offer: {amountInRaw, amountOutRaw, gasEstimate},
  })
  const M = 10n ** 6n
  const wins = (challenger: Json, exact: 'in' | 'out', cost?: Json) =>
    ranked([challenger, route(1, M, M)], exact, cost)[0] === challenger

  it('tells apart amounts that a float cannot', () => {
    const [less, more] = [route(1, 10n ** 30n, 10n ** 30n), route(1, 10n ** 30n + 1n, 10n ** 30n + 1n)]
    expect([ranked([less, more], 'in')[0], ranked([more, less], 'out')[0]]).to.deep.equal([more, less])
  })

  it('charges each further pool its gas, or 0.1% where gas has no price', () => {
    const cost = {perGas: 0.01, side: 'amountOutRaw'}
    const edges: [Json, bigint, Json?][] = [
      [[2], 1001n, cost],
      [[3], 2001n, cost],
      [[2, 600_000n], 3001n, cost],
      [[2], 1002n],
      [[3], 2005n],
    ]
    for (const [[pools, gas], gain, priced] of edges) {
      expect(wins(route(pools, M, M + gain + 1n, gas), 'in', priced), `${gain}`).to.equal(true)
      expect(wins(route(pools, M, M + gain - 1n, gas), 'in', priced), `${gain}`).to.equal(false)
    }
    expect([999n, 1002n].map((saved) => wins(route(2, M - saved, M), 'out', cost))).to.deep.equal([false, true])
    expect(wins(route(2, M, M), 'in', {...cost, perGas: 0})).to.equal(false)
  })

  // The route pays 1% more than the direct pool, which is 10,000 of B. It costs 100,000 gas more.
  const RIVALS = [pool(A, B), pool(A, C, paying(10_100n)), pool(C, B)]
  const coinAt = (asset: Json, coin: bigint, depth = T) =>
    pool(ETH, asset, {provider: 'two', reserves: [depth * coin, depth]})
  const PRICED: [string, FakePool[]][] = [
    ['the input', [coinAt(A, 100n)]],
    ['the shortest path', [coinAt(D, 1n), pool(A, D, {provider: 'two'}), coinAt(B, 100n)]],
    ['the output', [coinAt(B, 100n)]],
    [
      'the deepest pool',
      [
        coinAt(B, 1n, 1000n),
        coinAt(B, 100n),
        coinAt(B, 10_000n, 1000n),
        pool(ETH, B, {fails: ['no_route'], provider: 'two'}),
      ],
    ],
    [
      'two pools',
      [
        pool(ETH, B, {fails: ['no_route'], provider: 'two'}),
        coinAt(D, 50n),
        pool(B, D, {provider: 'two', reserves: [T, 2n * T]}),
      ],
    ],
  ]
  const hopsAt = async (gasPrice: Error | number, specs: FakePool[], from = A) => {
    const {context, trade} = fakeMarket(specs, {gasPrice})
    return (await chooseOffer(context, trade(from, B, M))).hops.length
  }
  for (const [name, pools] of PRICED) {
    it(`prices gas through ${name}`, async () => {
      expect([await hopsAt(9, [...RIVALS, ...pools]), await hopsAt(11, [...RIVALS, ...pools])]).to.deep.equal([2, 1])
    })
  }

  it('needs no pool to price gas in ETH or WETH, and does without a gas price', async () => {
    const rivals = [pool(ETH, B), pool(ETH, C, paying(12_000n)), pool(C, B)]
    for (const from of [ETH, WETH])
      expect([await hopsAt(1, rivals, from), await hopsAt(2, rivals, from)]).to.deep.equal([2, 1])
    // Its price is the trade's own, whatever a deeper pool says.
    const far = pool(WETH, B, {provider: 'two', reserves: [10n ** 20n, 10n ** 15n]})
    for (const from of [ETH, WETH]) expect(await hopsAt(2, [far, ...rivals], from)).to.equal(1)
    expect(await hopsAt(0, [pool(ETH, B), pool(ETH, C, paying(10_005n)), pool(C, B)], ETH)).to.equal(2)
    expect(await hopsAt(new Error('refused'), rivals, ETH)).to.equal(2)
    expect(await hopsAt(10 ** 9, RIVALS)).to.equal(2)
  })

  it('asks for no gas price where all routes are as long', async () => {
    const {context, seen, trade} = fakeMarket([pool(A, B), pool(A, B)])
    await chooseOffer(context, trade(A, B, M))
    expect(seen.requests).to.equal(0)
  })
})

describe('the choice', () => {
  const [MISSING, DRY] = [['no_route'], ['insufficient_liquidity']] as [[string], [string]]
  async function choose(specs: FakePool[], options: Json = {}) {
    const {context, seen, trade} = fakeMarket(specs, options)
    return {
      ...(await chooseOffer(context, trade(A, B, 10n ** 6n), WALLET)),
      quoted: seen.quoted,
      warnings: seen.warnings,
    }
  }

  it('keeps to the default venue, unless that has no such pool', async () => {
    const config = {swap: {settings: {defaultProvider: 'two'}}}
    const best = pool(A, B, paying(11_000n))
    const two = (more = {}, a = A, b = B) => pool(a, b, {provider: 'two', ...more})
    const provider = async (specs: FakePool[], options: Json = {config}) => (await choose(specs, options)).provider
    expect(await provider([best, two()])).to.equal('two')
    expect(
      await provider([best, two()], {config: {swap: {settings: {...config.swap.settings, routing: 'price'}}}}),
    ).to.equal('one')
    expect(await provider([best, two({fails: MISSING})])).to.equal('one')
    expect(await provider([best, two({}, A, C), two({}, C, B)])).to.equal('one')
    expect(await provider([pool(A, C, paying(11_000n)), pool(C, B), two({}, A, C), two({}, C, B)])).to.equal('two')
    expect(await provider([pool(A, C), pool(C, B)])).to.equal('one')
    expect(await failure(provider([best, two({fails: DRY}), two({fails: MISSING})]))).to.include({reason: 'no_route'})
  })

  it('is among the granted routes, on any venue and past the shortlist', async () => {
    const rivals = [pool(A, B, paying(11_000n)), pool(A, B), pool(A, B, {provider: 'two', ...paying(9000n)})]
    expect(await choose(rivals, {granted: ['p1', 'p2']})).to.deep.include({name: 'p1', warnings: []})
    const config = {swap: {settings: {defaultProvider: 'one'}}}
    expect(await choose(rivals, {config, granted: ['p2']})).to.deep.include({name: 'p2', warnings: []})
    const warnings = ["The wallet's grant allows no route for this swap."]
    expect(await choose(rivals, {granted: []})).to.deep.include({name: 'p0', quoted: ['p0', 'p1', 'p2'], warnings})

    const crowd = (count: number) => [pool(C, B), pool(A, C, paying(9000n)), ...Array(count).fill(pool(A, C))]
    expect((await choose(crowd(48), {granted: ['p1 p0']})).name).to.equal('p1, then p0')
    expect((await choose(crowd(48), {granted: ['p2 p0']})).quoted).to.have.length(4)
    expect((await choose(crowd(47), {granted: []})).quoted).to.have.length(48)
  })

  it('warns of the impact of no route but its own', async () => {
    const {context, pools, seen, trade} = fakeMarket([pool(A, B, paying(11_000n)), pool(A, B)])
    const {routing} = pools[1]! as Json
    pools[1]!.routing = {
      ...routing,
      quote: async (route: Json) => ({...(await routing.quote(route)), priceImpact: 0.5}),
    }
    await chooseOffer(context, trade(A, B, 10n ** 6n))
    expect(seen.warnings).to.deep.equal([])
    await allOffers(context, trade(A, B, 10n ** 6n))
    expect(seen.warnings.join()).to.include('p1 is 50%')
  })

  it("warns once of each listed pool that is missing, and of the pair's own that fails", async () => {
    const {warnings} = await choose([
      pool(A, B),
      pool(A, B, {fails: DRY}),
      pool(A, B, {fails: DRY, optional: true}),
      pool(A, B, {fails: MISSING, optional: true}),
      pool(A, B, {fails: ['no_deployment', 'config'], optional: true}),
      pool(A, C, {fails: MISSING}),
      pool(A, C, {fails: MISSING, optional: true}),
      pool(A, C, {fails: DRY}),
      pool(A, C, {fails: ['exact_output_unsupported', 'validation']}),
      pool(C, B),
      pool(C, B),
    ])
    expect(warnings).to.deep.equal([
      'Left out p1: p1: insufficient_liquidity.',
      'Left out p4: p4: no_deployment.',
      'Left out p5, then p9: p5: no_route.',
    ])
  })

  it('fails with the cause that matters', async () => {
    const cause = (...fails: Json[]) =>
      failure(choose(fails.map(([reason, code, optional]) => pool(A, B, {fails: [reason, code], optional}))))
    const absent = ['no_route', 'onchain', true]
    expect(await cause(absent, DRY)).to.include({message: 'p1: insufficient_liquidity.'})
    expect(await cause(absent)).to.include({message: 'p0: no_route.'})
    expect(await cause(DRY, ['rpc_unreachable', 'network'])).to.include({reason: 'rpc_unreachable'})
    expect(await cause(DRY, DRY)).to.include({hint: 'p0', reason: 'insufficient_liquidity'})
    const mixed = await cause(['paused', 'config'], ...Array(9).fill(DRY))
    expect(mixed).to.include({code: 'onchain', reason: 'no_route'})
    expect(mixed.message).to.include('p7').and.not.include('p8')
    expect(mixed.details.pools).to.have.length(10).and.deep.include({pool: 'p0', reason: 'paused'})
    expect(await failure(choose([pool(A, B, {reserves: [T, 1n]})]))).to.include({reason: 'amount_too_small'})
  })

  it('warns of a price impact above 5%, or above a lower ceiling', async () => {
    const warning = async (impact: number, maxPriceImpact?: number) =>
      (await choose([pool(A, B)], {config: {policy: {maxPriceImpact}}, impact})).warnings.join()
    expect([await warning(0.05), await warning(0.01, 0.01)]).to.deep.equal(['', ''])
    expect(await warning(0.85123)).to.match(/on p0 is 85\.12%.*would refuse/)
    expect(await warning(0.02, 0.01)).to.match(/2%.*would refuse/)
    expect(await warning(0.06, 0.06))
      .to.match(/6%.*lost\.$/)
      .and.not.match(/refuse/)
  })
})
