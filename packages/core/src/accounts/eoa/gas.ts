import type {Call} from '../../chain/call.js'
import type {Job} from '../../write/account.js'
import {overGasLimit, padGas} from '../../write/send/gas-limit.js'
import {simulateInOrder} from '../../write/simulate/simulate.js'
import {GAS_TAG} from './send.js'

/** What the chain allows and charges. */
export interface GasRules {
  chainLimit: bigint
  /** The cost of a transaction that writes one new storage slot. */
  storage: bigint
}

/** The limit for a call of which this much was measured. Throws if no transaction can hold it. */
export function limitFor({chain}: Job, {chainLimit, storage}: GasRules, measured: bigint): bigint {
  if (measured + GAS_TAG > chainLimit) throw overGasLimit(chain, chainLimit)
  return padGas(measured, storage + GAS_TAG, chainLimit)
}

/** A contract may need more gas left than it uses, so the calls run again under their limits, which rise until they pass. */
export async function provenLimits(
  job: Job,
  calls: Call[],
  first: bigint[],
  {chainLimit}: GasRules,
): Promise<bigint[]> {
  const limits = [...first]
  for (;;) {
    const from = job.signer.address
    const messages = calls.map((call, index) => ({...call, from, gas: limits[index]! - GAS_TAG, mayRevert: true}))
    const failed = (await simulateInOrder(job, messages))?.findIndex(({success}) => !success) ?? -1
    if (failed < 0) return limits
    if (limits[failed]! >= chainLimit) {
      // The state may have changed since the simulation.
      await simulateInOrder(
        job,
        calls.map((call) => ({...call, from})),
      )
      throw overGasLimit(job.chain, chainLimit)
    }
    limits[failed] = limits[failed]! * 2n < chainLimit ? limits[failed]! * 2n : chainLimit
  }
}
