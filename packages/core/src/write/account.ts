import type {Hex} from 'viem'
import type {Chain} from '../chain/client.js'
import type {Log, Receipt} from '../chain/replies.js'
import type {Rpc} from '../chain/rpc.js'
import type {WalletContext} from '../context.js'
import type {ActionsError} from '../values/errors.js'
import type {Signer} from '../keys/key.js'
import type {Call} from '../chain/call.js'
import type {Moment} from './intent.js'
import type {Fee} from './result.js'
import type {Measured, Probe} from './simulate/probe.js'

/** Everything that the steps of one write share. */
export interface Job {
  context: WalletContext
  signer: Signer
  chain: Chain
  rpc: Rpc
  idempotencyKey?: string
  /** As the intent's. */
  nonce?: number
  /** As the intent's. */
  plannedAt?(): Moment | undefined
  /** 16 bytes that identify the command and its arguments. */
  fingerprint: Hex
  /** False under `--no-wait`. */
  wait: boolean
  /** Throws if the policy refuses the fee. Called before every signature. */
  approveFee(fee: Fee): void
  /** Turns revert data into the error that the caller sees. */
  reverted(data: Hex, tense: 'did' | 'would'): ActionsError
}

/** The wallet and the chain of a write: all that its checks need. */
export type Scope = Pick<Job, 'chain' | 'context'>

export interface Simulation {
  /** With movements of the chain's own coin as transfers. Absent where the RPC has no `eth_simulateV1`. */
  logs?: Log[]
  /** What the probe saw. Absent where the RPC has neither that method nor state overrides. */
  measured?: Measured
  /** By call for an EOA; one figure for a smart wallet's batch. Undefined where it could not be measured. */
  gasUsed: (bigint | undefined)[]
}

/** A write that was sent. */
export interface Execution {
  hash: Hex
  userOpHash?: Hex
  /** False under `--no-wait`. */
  mined: boolean
  receipts: Receipt[]
  /** This write's own logs: a bundle holds those of others too. */
  logs: Log[]
  calls: readonly (Pick<Call, 'to' | 'value'> & Partial<Pick<Call, 'data'>>)[]
  fee: Fee
  /** Present when it was mined and failed. */
  revertData?: Hex
  replayed?: boolean
}

export interface Prepared {
  /** The most that sending can cost. */
  fee: Fee
  /** Under `--propose`: what somebody else can run. Nothing is sent. */
  proposal?: object
  /** Signs, sends and confirms. */
  send(): Promise<Execution>
}

/** A kind of account behind the write path. */
export interface Account {
  /** The write that already used the idempotency key, if any. */
  recall(): Promise<Execution | undefined>
  /** Hands the probe to `rehearse`. */
  simulate(calls: Call[], probe?: Probe): Promise<Simulation>
  /** Prices the write, and checks that its payer can pay. Takes the simulation unfinished, to overlap their requests. */
  prepare(calls: Call[], simulation: Promise<Simulation>): Promise<Prepared>
}

export function totalValue(calls: readonly Pick<Call, 'value'>[]): bigint {
  return calls.reduce((sum, call) => sum + call.value, 0n)
}
