import type {AllowedSwapMarket, Asset, MidPrice, Token} from '@actions-cli/core'

export const USD_DECIMALS = 18

/** The dollars that one whole token is worth, and where that was read. */
export interface Price {
  raw: bigint
  source: 'feed' | 'oracle' | 'pool'
  provider?: string
  chainId: number
  against?: string
}

export interface PricedPool {
  market: AllowedSwapMarket
  mid: MidPrice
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
  private offerOf({market, mid}: PricedPool): {asset: Asset; depth: bigint; price: Price} | undefined {
    const {assets, chainId, provider} = market
    const [first, second] = assets
    const [firstPrice, secondPrice] = assets.map((asset) => this.priceOf(asset, chainId)?.raw)
    if (!firstPrice === !secondPrice || mid.numerator <= 0n || mid.denominator <= 0n) return undefined
    const raw = secondPrice
      ? (secondPrice * mid.numerator * unit(first)) / (mid.denominator * unit(second))
      : (firstPrice! * mid.denominator * unit(second)) / (mid.numerator * unit(first))
    const [asset, other] = secondPrice ? [first, second] : [second, first]
    return {
      asset,
      depth: (mid.liquidity * (secondPrice ?? raw)) / unit(second),
      price: {raw, source: 'pool', provider, chainId, against: other.metadata.symbol},
    }
  }

  /** Works outwards from what is priced, the deepest pool first: a shallow one is the easiest to push. */
  addPools(pools: PricedPool[]): void {
    for (;;) {
      const offers = pools.flatMap((pool) => this.offerOf(pool) ?? []).filter(({price}) => price.raw > 0n)
      const [best] = offers.sort((a, b) => Number(b.depth - a.depth))
      if (!best) return
      this.set(best.asset, best.price.chainId, best.price)
      this.spread()
    }
  }
}
