// A market of xy = k pools that lives in memory, for tests that start no process.
import {ActionsError, type AllowedSwapMarket, type Asset, type SwapHop, type SwapRoute} from '@actions-cli/core'
import type {Json} from '@actions-cli/testkit'
import {findPaths} from '@actions-cli/protocols/shared/paths'
import type {Pool} from '../src/venues.js'

export const NOW = 4_000_000_000
export const address = (digit: string) => `0x${digit.repeat(40)}` as const
export const [WALLET, ROUTER] = [address('a'), address('b')]

const token = (symbol: string, at: string): Asset => ({
  address: {1: at as 'native'},
  metadata: {decimals: 6, name: symbol, symbol},
  type: at === 'native' ? 'native' : 'erc20',
})
export const [ETH, WETH] = [token('ETH', 'native'), token('WETH', address('e'))]
export const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name, index) => token(name, address(`${index + 1}`))) as Json

export interface FakePool {
  assets: Asset[]
  /** Left out: a trillion of each. */
  reserves?: bigint[]
  provider?: string
  optional?: boolean
  /** The reason with which a quote fails, and its code. */
  fails?: [reason: string, code?: ActionsError['code']]
}

const reservesOf = (market: Json): bigint[] => market.reserves ?? [10n ** 12n, 10n ** 12n]

function through(hop: SwapHop, exact: string, amount: bigint): bigint {
  const {fails, name, optional} = hop.market as Json
  if (fails)
    throw new ActionsError(fails[1] ?? 'onchain', fails[0], `${name}: ${fails[0]}.`, {details: {optional}, hint: name})
  const reserves = reservesOf(hop.market)
  const [x, y] = (hop.assetIn === hop.market.assets[0] ? reserves : reserves.toReversed()) as [bigint, bigint]
  return exact === 'in' ? (amount * y) / (x + amount) : (amount * x) / (y - amount) + 1n
}

export function fakeMarket(
  specs: FakePool[],
  {
    config = {},
    execution = {},
    gasPrice = 0 as Error | number,
    granted = undefined as string[] | undefined,
    impact = 0,
  } = {},
) {
  const seen = {
    approvals: [] as Json[],
    quoted: [] as string[],
    requests: 0,
    terms: [] as Json[],
    warnings: [] as string[],
  }
  const routing = {
    routerOf: () => 'one',
    wrappedCoin: () => address('e'),
    async quote({amountRaw, exact, hops}: SwapRoute) {
      const names = hops.map(({market}) => (market as Json).name)
      seen.quoted.push(names.join(' '))
      const other = (exact === 'in' ? hops : hops.toReversed()).reduce(
        (sum, hop) => through(hop, exact, sum),
        amountRaw,
      )
      const [amountInRaw, amountOutRaw] = exact === 'in' ? [amountRaw, other] : [other, amountRaw]
      return {
        ...{amountInRaw, amountOutRaw, priceImpact: impact},
        pools: names.map((name) => ({address: address('9'), fee: Number(name.slice(1)), version: 'v2' as const})),
        approvals: async (approval: Json) => (seen.approvals.push(approval), []),
        execution: (terms: Json) => {
          seen.terms.push(terms)
          return {
            limitRaw: terms.limitRaw,
            routerAddress: ROUTER,
            swapCalldata: (granted ? `${names.join(' ')} ${terms.recipient}` : '0x') as '0x',
            value: 0n,
            ...execution,
          }
        },
      }
    },
  }
  const midPrice = async (_: unknown, market: Json) => {
    const [denominator, numerator] = reservesOf(market) as [bigint, bigint]
    if (market.fails?.[1]) throw new ActionsError(market.fails[1], market.fails[0], 'No price.')
    return market.fails ? undefined : {denominator, liquidity: numerator, numerator}
  }
  const pools: Pool[] = specs.map((spec, index) => ({
    market: {chainId: 1, name: `p${index}`, provider: 'one', ...spec} as AllowedSwapMarket,
    name: `p${index}`,
    provider: {} as Json,
    routing,
    venue: {midPrice} as Json,
  }))
  const chain = {
    id: 1,
    settings: {blockTimeMs: 2000, coin: ETH.metadata},
    timestamp: async () => BigInt(NOW),
    balanceOf: async () => 1001n,
    async request({method}: Json) {
      seen.requests++
      if (method !== 'eth_gasPrice') return undefined
      if (gasPrice instanceof Error) throw gasPrice
      return `0x${gasPrice.toString(16)}`
    },
  }
  /** A kind of account whose grant has only these routes, paid to the wallet. */
  const permits = async () => (call: Json) =>
    call.to === ROUTER && granted!.some((route) => call.data === `${route} ${WALLET}`)
  const kind = {name: 'granted', driver: async () => ({driver: {permits}})}
  const context: Json = {
    cli: {runHook: async () => ({failures: [], successes: [{result: [kind]}]})},
    chain: () => chain,
    config: {policy: {}, ...config},
    wallet: granted ? {account: kind.name, address: WALLET, sender: {}} : {account: 'smart', address: WALLET},
    warn: (warning: string) => seen.warnings.push(warning),
  }
  /** A trade and an order in one. */
  const trade = (assetIn: Asset, assetOut: Asset, amountRaw: bigint, more: Json = {}): Json => ({
    ...{amount: amountRaw, amountRaw, assetIn, assetOut, chainId: 1, exact: 'in', pools, recipient: {address: WALLET}},
    paths: findPaths(pools, {assetIn, assetOut}, more.maxHops ?? 2),
    ...more,
  })
  return {chain, context, pools, seen, trade}
}

export const failure = (promise: Promise<unknown>): Promise<Json> =>
  promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )
