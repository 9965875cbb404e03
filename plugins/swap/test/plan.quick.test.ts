import type {Json} from '@actions-cli/testkit'
import {expect} from 'chai'
import {pad, toEventSelector, toHex} from 'viem'
import {planSwap} from '../src/plan.js'
import {reportSwap} from '../src/report.js'
import {asFraction, isTighter, limitOf, parseSlippage, slippageFor} from '../src/slippage.js'
import {A, address, B, C, ETH, failure, fakeMarket, NOW, ROUTER, WALLET} from './fakes.js'

const PERCENT = 10n ** 10n
const DEEP = [10n ** 30n, 2n * 10n ** 30n + 10n ** 7n]

describe('slippage', () => {
  it('is a percent of up to ten decimals', () => {
    const typed = ['1', ' 0.5% ', '.25 %', '12.', '0', '0.0000000001', '1.000000000000']
    expect(typed.map(parseSlippage)).to.deep.equal([
      PERCENT,
      PERCENT / 2n,
      PERCENT / 4n,
      12n * PERCENT,
      0n,
      1n,
      PERCENT,
    ])
    for (const text of ['', '.', '%', '-1', '1e1', 'a1', '1%%', '1 1', '0,5', '0.00000000001']) {
      expect(() => parseSlippage(text), text)
        .to.throw('not a percentage')
        .with.property('reason', 'invalid_slippage')
    }
  })

  it('is 0.5% unless the flag, the config or a lower ceiling says otherwise', () => {
    const found = [
      slippageFor({}),
      slippageFor({defaultSlippage: 0.02}),
      slippageFor({maxSlippage: 0.001}),
      slippageFor({defaultSlippage: 0.02}, 0n),
      slippageFor({}, 5n * PERCENT),
    ]
    expect(found.map(asFraction)).to.deep.equal([0.005, 0.02, 0.001, 0, 0.05])
  })

  it('is refused above its ceiling, and at 100%', () => {
    expect(() => slippageFor({}, 5n * PERCENT + 1n))
      .to.throw('5.0000000001% is above the ceiling of 5%')
      .that.includes({code: 'validation', reason: 'slippage_too_high'})
    expect(() => slippageFor({defaultSlippage: 0.06}))
      .to.throw()
      .that.includes({code: 'config'})
    expect(() => slippageFor({maxSlippage: 1}, 100n * PERCENT)).to.throw('accepts any price')
  })

  it('rounds the least output down, never to zero, and the most input up', () => {
    const limits = (amount: bigint) =>
      (['in', 'out'] as const).map((exact) => limitOf(exact, {amountInRaw: amount, amountOutRaw: 2n * amount}, PERCENT))
    expect([1000n, 1001n].map(limits)).to.deep.equal([
      [1980n, 1010n],
      [1981n, 1012n],
    ])
    expect(limitOf('in', {amountInRaw: 1n, amountOutRaw: 1n}, PERCENT)).to.equal(1n)
    expect([1n, 2n, 3n].map((a) => [isTighter('in', a, 2n), isTighter('out', a, 2n)])).to.deep.equal([
      [false, true],
      [false, false],
      [true, false],
    ])
  })
})

/** One pool that pays two for one. */
function swap(order: Json = {}, options: Json = {}) {
  const market = fakeMarket(
    [{assets: [A, B], reserves: DEEP}, {assets: [ETH, B], reserves: DEEP}, {assets: [B, C]}],
    options,
  )
  const trade = market.trade(order.assetIn ?? A, order.assetOut ?? B, 1000n, order)
  return {...market, plan: (planning?: Json) => planSwap(market.context, trade, planning), trade}
}

describe("a swap's plan", () => {
  it('spends an exact input, and must gain its minimum', async () => {
    const {plan, seen} = swap({}, {impact: 0.01})
    expect(await plan()).to.deep.include({
      calls: [{data: '0x', description: 'Swap 0.001 A for at least 0.00199 B on p0', to: ROUTER, value: 0n}],
      gains: [{asset: B, expected: 2000n, minimum: 1990n, owner: WALLET}],
      priceImpact: 0.01,
      recipients: [],
      spends: [{amount: 1000n, asset: A, minimum: 1000n}],
    })
    expect(seen.terms).to.deep.equal([{deadline: NOW + 60, limitRaw: 1990n, recipient: WALLET}])
    expect(seen.approvals[0]).to.include({amountRaw: 1000n, deadline: NOW + 60, expiresAt: NOW + 60, mode: 'exact'})
  })

  it("counts an exact output's most input, and needs it only where it is paid up front", async () => {
    const spent = async (execution: Json) => (await swap({exact: 'out'}, {execution}).plan()).spends[0]
    expect(await spent({})).to.deep.equal({amount: 503n, asset: A, minimum: 500n})
    expect([await spent({prepaid: true}), await spent({value: 503n})].map((spend) => spend!.minimum)).to.deep.equal([
      503n,
      503n,
    ])
    const {calls, gains} = await swap({exact: 'out'}).plan()
    expect([calls[0]!.description, gains![0]!.minimum]).to.deep.equal([
      'Swap at most 0.000503 A for 0.001 B on p0',
      1000n,
    ])
  })

  it('takes all or a percent of the balance', async () => {
    for (const [amount, spent] of [
      ['max', 1001n],
      ['50%', 500n],
    ])
      expect((await swap({amount}).plan()).spends[0]!.amount).to.equal(spent)
  })

  it("takes the tighter of the caller's limit and the slippage's, and refuses one that the price breaks", async () => {
    const limit = async (exact: string, limitRaw: bigint) => (await swap({exact, limitRaw}).plan()).limitRaw
    expect(await Promise.all([1n, 1991n, 2000n].map((least) => limit('in', least)))).to.deep.equal([
      1990n,
      1991n,
      2000n,
    ])
    expect(await Promise.all([999n, 502n, 500n].map((most) => limit('out', most)))).to.deep.equal([503n, 502n, 500n])
    const [low, high] = [await failure(limit('in', 2001n)), await failure(limit('out', 499n))]
    expect(low).to.include({
      message: 'The swap would pay out 0.002 B, and --min-out is 0.002001 B.',
      reason: 'slippage_exceeded',
    })
    expect(high).to.include({code: 'onchain', message: 'The swap would cost 0.0005 A, and --max-in is 0.000499 A.'})
  })

  it('lets a provider tighten the limit, and never loosen it', async () => {
    expect((await swap({}, {execution: {limitRaw: 1995n}}).plan()).gains![0]!.minimum).to.equal(1995n)
    expect((await failure(swap({}, {execution: {limitRaw: 1989n}}).plan())).message).to.include('in place of 1990')
  })

  it('sets its deadline and its approval by the flags, the config and the blocks', async () => {
    async function times(order: Json, settings: Json = {}, blockTimeMs = 2000) {
      const {chain, plan, seen} = swap(order, {config: {swap: {settings}}})
      chain.settings.blockTimeMs = blockTimeMs
      await plan()
      return [seen.terms[0].deadline - NOW, seen.approvals[0].expiresAt - NOW, seen.approvals[0].mode]
    }
    expect(await times({deadline: NOW + 1})).to.deep.equal([1, 1, 'exact'])
    expect(await times({}, {}, 12_000)).to.deep.equal([300, 300, 'exact'])
    expect(await times({}, {approvalMode: 'max', quoteExpirationSeconds: 5})).to.deep.equal([5, 30 * 86_400, 'max'])
    expect(await times({approvalMode: 'exact'}, {approvalMode: 'max', permit2ExpirationSeconds: 90})).to.deep.equal([
      60,
      90,
      'exact',
    ])
    expect(await failure(times({deadline: NOW}))).to.include({reason: 'deadline_passed'})
  })

  it('gives a proposal a day, unless the config sets the time', async () => {
    for (const [quoteExpirationSeconds, seconds] of [
      [undefined, 86_400],
      [90, 90],
    ]) {
      const {context, plan, seen} = swap({}, {config: {swap: {settings: {quoteExpirationSeconds}}}})
      context.wallet.signer = address('0')
      await plan()
      expect([seen.terms[0].deadline, seen.approvals[0].expiresAt]).to.deep.equal([NOW + seconds!, NOW + seconds!])
    }
  })

  it("pays another, unless that is one of the route's own contracts", async () => {
    const payTo = (to: string) => swap({assetOut: C, recipient: {address: to}}).plan()
    const {calls, gains, recipients} = await payTo(address('7'))
    expect([recipients, gains![0]!.owner]).to.deep.equal([[address('7')], address('7')])
    expect(calls[0]!.description).to.include(`on p0, then p2, paid to ${address('7')}`)
    for (const to of [
      ROUTER,
      address('9'),
      pad('0x01', {size: 20}),
      pad('0x02', {size: 20}),
      ...[A, B, C].map((asset) => asset.address[1]),
    ]) {
      expect(await failure(payTo(to)), to).to.include({reason: 'invalid_recipient'})
    }
  })
})

describe("a swap's report", () => {
  const transfer = (asset: Json, from: Json, to: Json, amount: number) => ({
    address: asset.address[1],
    data: pad(toHex(amount)),
    topics: [toEventSelector('Transfer(address,address,uint256)'), pad(from), pad(to)],
  })
  const LOGS = [
    transfer(A, WALLET, ROUTER, 1005),
    transfer(B, ROUTER, WALLET, 1997),
    transfer(B, ROUTER, address('7'), 9),
    transfer(A, ROUTER, WALLET, 5),
  ]
  async function report(outcome: Json, order: Json = {}, planning?: Json, executed?: Json) {
    const {context, plan, pools, trade} = swap(order)
    for (const pool of pools) pool.venue.executed = executed && (() => executed)
    return reportSwap(context, trade, {logs: LOGS, plan: await plan(planning), status: 'confirmed', ...outcome})
  }

  it('counts a token by its own transfers, and by its balance where that is less', async () => {
    const fromPools = {amountInRaw: 900n, amountOutRaw: 2100n}
    expect(await report({}, {}, {}, fromPools)).to.include({
      amountInFormatted: '0.001',
      amountOutFormatted: '0.001997',
      price: 0.001997 / 0.001,
    })
    const measured = async (amount: bigint) => (await report({received: () => amount})).amountOutRaw
    expect(await Promise.all([1996n, 2500n, 0n, -1n].map(measured))).to.deep.equal([1996n, 1997n, 1997n, 1997n])
  })

  it("counts ETH by the venue's events, or else as it was asked for", async () => {
    const paid = async (executed?: Json) => (await report({}, {assetIn: ETH}, {}, executed)).amountInRaw
    expect([await paid({amountInRaw: 999n, amountOutRaw: 1n}), await paid()]).to.deep.equal([999n, 1000n])
  })

  it("takes a replay's venue from the earliest swap in its logs", async () => {
    const {context, pools, trade} = fakeMarket([
      {assets: [A, B]},
      {assets: [A, B], provider: 'two'},
      {assets: [A, B], provider: 'three'},
    ])
    const providerOf = async (...firstLogs: number[]) => {
      pools.forEach((pool, index) => {
        const executed = (logs: Json[]) =>
          logs.length > firstLogs[index]! ? {amountInRaw: 1n, amountOutRaw: 1n} : undefined
        pool.venue = {executed: index in firstLogs ? executed : undefined} as Json
      })
      return (await reportSwap(context, trade(A, B, 1000n), {logs: LOGS, status: 'confirmed'} as Json)).provider
    }
    expect([
      await providerOf(3, 2),
      await providerOf(0, 3),
      await providerOf(9, 3),
      await providerOf(9, 9),
    ]).to.deep.equal(['two', 'one', 'two', 'three'])
  })

  it('gives the quote only until there is a receipt', async () => {
    expect(await report({logs: [], status: 'simulated'})).to.include({amountInRaw: 1000n, amountOutRaw: 2000n})
    expect((await failure(report({logs: []}))).message).to.include('no Swap event')
  })

  it('has its limit until it is confirmed, and as a step what it paid above it', async () => {
    expect(await report({})).not.to.have.any.keys('amountOutMinRaw', 'surplusRaw')
    expect(await report({status: 'simulated'}))
      .to.include({amountOutMinFormatted: '0.00199'})
      .and.not.have.property('surplusRaw')
    expect(await report({status: 'submitted'}, {exact: 'out'})).to.include({
      amountInMaxFormatted: '0.000503',
      amountInMaxRaw: 503n,
    })
    expect(await report({}, {}, {asStep: true})).to.include({
      amountOutMinRaw: 1990n,
      surplusFormatted: '0.000007',
      surplusRaw: 7n,
    })
  })
})
