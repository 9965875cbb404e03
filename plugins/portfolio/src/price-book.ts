import {type AllowedSwapMarket, type Asset, type MidPrice, smaller, sum, type Token} from '@actions-cli/core'

export const USD_DECIMALS = 18
/** A pool must be this many times as deep as what it prices. Selling it all then brings nine tenths of the price or more. */
const DEPTH_MULTIPLE = 10n

/** The dollars that one whole token is worth, and where that was read. */
export interface Price {
  raw: bigint
  source: 'feed' | 'oracle' | 'pool'
  provider?: string
  chainId: number
  against?: string
  /** In dollars, of the shallowest pool between the token and a feed or an oracle. */
  depth?: bigint
}

export interface PricedPool {
  market: AllowedSwapMarket
  mid: MidPrice
}

/** How much of an asset is to be priced. */
interface Amount {
  asset: Asset
  chainId: number
  amount: bigint
}

interface Offer {
  asset: Asset
  price: Price & {depth: bigint}
}

const unit = ({metadata}: Asset): bigint => 10n ** BigInt(metadata.decimals)

/** Prices by token. The first for a token stays, so the sources go in from the most trusted down. */
export class PriceBook {
  private readonly prices = new Map<string, Price>()

  /** `wrappedOn` gives the token that stands for a chain's coin, and so has its price. */
  constructor(
    private readonly assets: Asset[],
    private readonly wrappedOn: (chainId: number) => Token | undefined,
  ) {}

  private key({address}: Asset, chainId: number): string {
    const token = address[chainId]!
    return `${chainId} ${(token === 'native' ? (this.wrappedOn(chainId) ?? token) : token).toLowerCase()}`
  }

  priceOf(asset: Asset, chainId: number): Price | undefined {
    return this.prices.get(this.key(asset, chainId))
  }

  set(asset: Asset, chainId: number, price: Price): void {
    if (price.raw > 0n && !this.priceOf(asset, chainId)) this.prices.set(this.key(asset, chainId), price)
  }

  /** What the config calls one asset has one price, where a chain gives it none of its own. */
  spread(): void {
    for (let size = -1; size !== this.prices.size;) {
      size = this.prices.size
      for (const asset of this.assets) {
        const chainIds = Object.keys(asset.address).map(Number)
        const known = chainIds.map((chainId) => this.priceOf(asset, chainId)).find(Boolean)
        if (known) for (const chainId of chainIds) this.set(asset, chainId, known)
      }
    }
  }

  /** What a pool says of its unpriced side, and how deep it is in dollars. */
  private offerOf({market, mid}: PricedPool): Offer | undefined {
    const {assets, chainId, provider} = market
    const [first, second] = assets
    const [firstPrice, secondPrice] = assets.map((asset) => this.priceOf(asset, chainId)?.raw)
    if (!firstPrice === !secondPrice || mid.numerator <= 0n || mid.denominator <= 0n) return undefined
    const raw = secondPrice
      ? (secondPrice * mid.numerator * unit(first)) / (mid.denominator * unit(second))
      : (firstPrice! * mid.denominator * unit(second)) / (mid.numerator * unit(first))
    const [asset, other] = secondPrice ? [first, second] : [second, first]
    const own = (mid.liquidity * (secondPrice ?? raw)) / unit(second)
    const {depth: others = own} = this.priceOf(other, chainId)!
    const depth = smaller(others, own)
    return raw > 0n
      ? {asset, price: {raw, source: 'pool', provider, chainId, against: other.metadata.symbol, depth}}
      : undefined
  }

  /** A price spreads to the asset's other chains, so the amounts there count too. */
  private isDeepEnough({asset, price}: Offer, amounts: Amount[]): boolean {
    const isOffered = (each: Asset): boolean =>
      price.chainId in each.address && this.key(each, price.chainId) === this.key(asset, price.chainId)
    const keys = [asset, ...this.assets.filter(isOffered)].flatMap((each) =>
      Object.keys(each.address).map((chainId) => this.key(each, Number(chainId))),
    )
    const affected = amounts.filter((each) => keys.includes(this.key(each.asset, each.chainId)))
    const total = sum(affected.map(({amount}) => amount))
    return (DEPTH_MULTIPLE * total * price.raw) / unit(asset) <= price.depth
  }

  /**
   * Works outwards from what is priced, the deepest pool first: a shallow one is the easiest to push. A pool that was
   * bought out quotes any price for its last few tokens, so one that is too thin for `amounts` is passed over.
   */
  addPools(pools: PricedPool[], amounts: Amount[] = []): void {
    for (;;) {
      const offers = pools
        .flatMap((pool) => this.offerOf(pool) ?? [])
        .filter((offer) => this.isDeepEnough(offer, amounts))
      const [best] = offers.sort((a, b) => Number(b.price.depth - a.price.depth))
      if (!best) return
      this.set(best.asset, best.price.chainId, best.price)
      this.spread()
    }
  }

  /** After `addPools`, the symbols that a pool would have priced if it were deeper. */
  tooThin(pools: PricedPool[]): string[] {
    return pools.flatMap((pool) => this.offerOf(pool)?.asset.metadata.symbol ?? [])
  }
}
