import type {Hex} from 'viem'
import type {Receipt} from '../../chain/replies.js'
import type {ActionsError} from '../../values/errors.js'
import type {Fee} from '../../write/result.js'
import type {GasLimits} from './gas.js'
import type {Operation} from './operation.js'

export interface Refusal {
  refused: ActionsError
  /** It collided with another write, and may pass in a moment. `rival`: that write may be a copy of this one. */
  conflict?: 'other' | 'rival'
}

export interface Submission {
  /** False when the reply was lost. */
  certain: boolean
  /** Its receipt; `lost` once it can no longer be mined; undefined for now. */
  check(round: number): Promise<'lost' | Receipt | undefined>
}

export interface Priced {
  fee: Fee
  /** The operation as it is to be signed. Apart from pricing, since a dry run must not draw on a sponsor. */
  finalize(): Promise<Operation>
  submit(op: Operation, hash: Hex): Promise<Refusal | Submission>
}

/** What the simulation showed that an operation must have. */
export interface Needs extends GasLimits {
  /** Of the chain's own coin, in the wallet when its calls start. */
  coin: bigint
}

/** A way to get an operation to the EntryPoint. */
export type Submitter = (draft: Operation, needs: Promise<Needs>) => Promise<Priced>
