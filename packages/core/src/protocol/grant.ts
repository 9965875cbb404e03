import type {Address, Hex} from 'viem'
import type {Chain} from '../chain/client.js'
import type {AllowedBorrowMarket, AllowedLendMarket, AllowedSwapMarket} from '../config/allowed.js'
import type {Asset} from '../values/asset.js'

/** In a rule's call, an amount that counts against the cap. Where several words hold it, the last one counts. */
export const CAPPED: bigint = 0xca9_ca9_ca9_ca9n
/** In a rule's call, a number that the caller is free to choose: a deadline, a least output, an amount coming in. */
export const FREE: bigint = 0xf3e_f3e_f3e_f3en

/**
 * A call that an agent may be allowed to make. Encode it as you would a real one, with `CAPPED` and `FREE`
 * for the numbers that vary: every other word is pinned. It must be safe whatever those numbers are.
 */
export interface Rule {
  to: Address
  data: Hex
  /** `CAPPED` if the call carries the chain's own coin. */
  value?: bigint
  /** What the call spends or approves. The rule is left out of a grant that has no cap for it. */
  asset?: Asset
}

/** Where rules apply. `holder` has the funds, and is the only receiver that a rule may name. */
export interface RuleScope {
  chain: Chain
  holder: Address
}

/** A protocol's rules for a grant. What has none cannot be granted. */
export interface Granter {
  /** Depositing and withdrawing, approvals included. */
  lend?(scope: RuleScope, market: AllowedLendMarket): Promise<Rule[]> | Rule[]
  /** Repaying, approvals included. */
  repay?(scope: RuleScope, market: AllowedBorrowMarket): Promise<Rule[]> | Rule[]
  /** Swapping `assetIn` along these pools, approvals included. Empty if the route cannot be pinned. */
  swap?(scope: RuleScope, route: {assetIn: Asset; markets: AllowedSwapMarket[]}): Promise<Rule[]> | Rule[]
}
