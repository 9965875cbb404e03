import type {Address, Hex} from 'viem'

export interface Call {
  to: Address
  data: Hex
  value: bigint
  /** For the person who confirms a dry run: `Approve 10 USDC for Morpho`. */
  description: string
}

/** A call with its sender, as a simulation takes it. */
export interface Message {
  from: Address
  to: Address
  data: Hex
  value: bigint
  /** Its sender is simulated without code. */
  codeless?: boolean
}

export interface Revert {
  data: Hex
  /** The text of an `Error(string)`, made inert. */
  message?: string
  /** It passed its simulation and then failed on chain, so something changed in between. */
  mined: boolean
}

export interface Explanation {
  reason: string
  /** A sentence. */
  message: string
  hint?: string
}
