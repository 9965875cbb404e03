import type {Chain} from '../chain/client.js'
import type {Token} from '../values/asset.js'

/** The dollars that one whole token is worth: `raw / 10 ** decimals`. */
export interface UsdPrice {
  raw: bigint
  decimals: number
}

/** A protocol's own prices. They are for display: no limit or amount depends on them. */
export interface Oracle {
  /** Undefined where the protocol is not on the chain, or has no price for the token. */
  priceOf(chain: Chain, token: Token): Promise<UsdPrice | undefined>
}
