import type {Abi, Address, Hex} from 'viem'
import type {Chain} from '../chain/client.js'
import type {AllowedBorrowMarket, AllowedLendMarket} from '../config/allowed.js'
import {word} from '../keys/smart-address.js'
import {type Asset, tokenOn} from '../values/asset.js'
import type {SwapRoute} from './swap.js'

/**
 * In a rule's call, the amount that counts against the cap. It must bound what leaves the account. Where it stands
 * more than once, the call's value counts, or else the first word; the others are free.
 */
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

/** Where rules apply. */
export interface RuleScope {
  chain: Chain
  /** It has the funds, and is the only receiver that a rule may name. */
  holder: Address
  /** Tells the owner, in a sentence, of a gap in the rules or a risk that they leave. */
  note(sentence: string): void
}

/** A way from one asset to another, for any amount. */
export type RuleRoute = Omit<SwapRoute, 'amountRaw'>

/** Calls through which an agent could lose more than its cap. */
export interface Hazard {
  rules: Rule[]
  /** Continues "The agent can". */
  risk: string
}

/** A protocol's rules for a grant, approvals included. What has none cannot be granted. */
export interface Granter {
  /** Depositing and withdrawing. */
  lend?(scope: RuleScope, market: AllowedLendMarket): Promise<Rule[]> | Rule[]
  /** Calls that `lend` may have allowed earlier, and that the holder's present state makes unsafe. */
  hazard?(scope: Omit<RuleScope, 'note'>, market: AllowedLendMarket): Promise<Hazard | undefined>
  repay?(scope: RuleScope, market: AllowedBorrowMarket): Promise<Rule[]> | Rule[]
  /** Swapping along one route, for an exact input or output. Empty if that cannot be done, or not be pinned. */
  swap?(scope: RuleScope, route: RuleRoute): Promise<Rule[]> | Rule[]
  /** The functions that its writes call, with their arguments named, to describe a proposal to an owner. */
  abi?: Abi
}

/** The rule that lets `spender` be approved for any amount: the cap is charged by the call that spends it. */
export function approvalRule({id}: Chain, asset: Asset, spender: Address): Rule[] {
  const token = tokenOn(asset, id)
  return token === 'native' ? [] : [{asset, data: `0x095ea7b3${word(spender)}${word(FREE)}`, to: token}]
}
