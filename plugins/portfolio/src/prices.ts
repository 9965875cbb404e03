import {
  allowedSwapMarkets,
  type Asset,
  assetsByToken,
  type Context,
  installedProtocols,
  type PriceFeed,
  quoted,
  survivable,
  tokenOn,
  type UsdPrice,
  wrappedCoin,
} from '@actions-cli/core'
import {parseAbi} from 'viem'
import {type Balance} from './balances.js'
import {type Price, PriceBook, type PricedPool, USD_DECIMALS} from './price-book.js'

/** Most feeds are updated at least daily. */
const DEFAULT_MAX_AGE_SECONDS = 90_000

const feedAbi = /* @__PURE__ */ parseAbi([
  'function decimals() view returns (uint8)',
  'function latestRoundData() view returns (uint80, int256, uint256, uint256, uint80)',
])

interface Reading {
  asset: Asset
  chainId: number
  price: Price
}

const scaled = ({decimals, raw}: UsdPrice): bigint => (raw * 10n ** BigInt(USD_DECIMALS)) / 10n ** BigInt(decimals)
const chainsOf = ({address}: Asset): number[] => Object.keys(address).map(Number)

/** A source that fails gives way to the next. */
async function gather<T>(readings: Promise<T[]>[]): Promise<T[]> {
  return (await Promise.all(readings.map((reading) => reading.catch((error) => (survivable(error), []))))).flat()
}

/** The feed's price, or why it is not used. */
async function readFeed(context: Context, feed: PriceFeed): Promise<string | UsdPrice> {
  const {address, chainId, maxAgeSeconds = DEFAULT_MAX_AGE_SECONDS} = feed
  if (!context.config.chains.some((chain) => chain.chainId === chainId)) return `Chain ${chainId} is not configured.`
  const chain = context.chain(chainId)
  const [decimals, [, raw, , updatedAt], now] = await Promise.all([
    chain.read({abi: feedAbi, address, functionName: 'decimals'}),
    chain.read({abi: feedAbi, address, functionName: 'latestRoundData'}),
    chain.timestamp(),
  ])
  if (raw <= 0n) return 'Its answer is not positive.'
  if (updatedAt > now) return `Its answer is dated ${updatedAt - now} s in the future.`
  if (now - updatedAt > maxAgeSeconds)
    return `Its answer is ${now - updatedAt} s old, and the limit is ${maxAgeSeconds}.`
  return {decimals, raw}
}

function readFeeds(context: Context, assets: Asset[]): Promise<Reading[]> {
  const readings = Object.entries(context.config.priceFeeds ?? {}).map(async ([symbol, feed]) => {
    const named = assets.filter(({metadata}) => metadata.symbol.toLowerCase() === symbol.toLowerCase())
    const found =
      named.length > 0
        ? await readFeed(context, feed).catch((error) => survivable(error).message)
        : 'No asset has that symbol.'
    if (typeof found === 'string') {
      context.warn(`The price feed of ${quoted(symbol)} is not used. ${found}`)
      return []
    }
    const price: Price = {raw: scaled(found), source: 'feed', chainId: feed.chainId}
    return named.flatMap((asset) => chainsOf(asset).map((chainId) => ({asset, chainId, price})))
  })
  return gather(readings)
}

async function readOracles(context: Context, assets: Asset[]): Promise<Reading[]> {
  const protocols = await installedProtocols(context.cli)
  const readings = protocols.flatMap(({name: provider, oracle: load}) =>
    (load ? assets : []).flatMap((asset) =>
      chainsOf(asset).map(async (chainId): Promise<Reading[]> => {
        const found = await (await load!()).oracle.priceOf(context.chain(chainId), tokenOn(asset, chainId))
        return found ? [{asset, chainId, price: {raw: scaled(found), source: 'oracle', provider, chainId}}] : []
      }),
    ),
  )
  return gather(readings)
}

async function readPools(context: Context): Promise<PricedPool[]> {
  const protocols = await installedProtocols(context.cli)
  const readings = allowedSwapMarkets(context.config).map(async (market) => {
    const part = await protocols.find(({name}) => name === market.provider)?.swap?.()
    const mid = await part?.venue.midPrice?.(context, market)
    return mid ? [{market, mid}] : []
  })
  return gather(readings)
}

/** Each asset that the config describes, allowed or not, on the configured chains, and each chain's own two. */
function assetsOf(context: Context): Asset[] {
  const chainIds = context.config.chains.map(({chainId}) => chainId)
  const configured = (asset: Asset): Asset => ({
    ...asset,
    address: Object.fromEntries(chainIds.flatMap((id) => (asset.address[id] ? [[id, asset.address[id]]] : []))),
  })
  const all = chainIds.flatMap((id) => [...assetsByToken(context, context.chain(id)).values()].reverse())
  return [...new Map(all.map(configured).map((asset) => [JSON.stringify(asset.address), asset])).values()]
}

export interface Sources {
  assets: Asset[]
  /** The feeds' prices, and then the oracles'. */
  readings: Reading[]
  pools: PricedPool[]
}

/** Reads every source on every configured chain at once, so that a price does not depend on the chains asked about. */
export async function readSources(context: Context): Promise<Sources> {
  const assets = assetsOf(context)
  const [feeds, oracles, pools] = await Promise.all([
    readFeeds(context, assets),
    readOracles(context, assets),
    readPools(context),
  ])
  return {assets, pools, readings: [...feeds, ...oracles]}
}

/** The prices for some balances, whose size decides which pools are deep enough to give one. */
export function priceBook(context: Context, {assets, pools, readings}: Sources, balances: Balance[]): PriceBook {
  const book = new PriceBook(assets, (chainId) => wrappedCoin(context.chain(chainId)))
  for (const {asset, chainId, price} of readings) book.set(asset, chainId, price)
  for (const {asset, chainId, price} of balances) {
    if (price) book.set(asset, chainId, {raw: scaled(price), source: 'oracle', provider: price.provider, chainId})
  }
  book.spread()
  book.addPools(pools, balances)
  for (const symbol of book.tooThin(pools)) {
    context.warn(
      `The pools of ${symbol} are too thin to price what the wallet has of it. Give it a feed in priceFeeds.`,
    )
  }
  return book
}
