import type {Hex} from 'viem'
import {ActionsError} from '../../values/errors.js'
import type {Execution, Job} from '../../write/account.js'
import {outcomeUnknown, statusCommand} from '../../write/send/doubt.js'
import {callDataOf, callsIn, operationsSentIn, type Ran} from './history.js'
import {findByKey} from './history-search.js'

export function toExecution({fee, hash, logs, receipt, revertData}: Ran, calls: Execution['calls']): Execution {
  return {calls, fee, hash, logs, mined: true, receipts: [receipt], revertData, userOpHash: hash}
}

function alreadyRan(job: Job, hash: Hex | null): ActionsError {
  const message =
    'This idempotency key has already run, and nothing was sent now. Its first result is out of reach on this RPC.'
  return new ActionsError('pending', 'already_executed', message, {
    details: {hash, chainId: job.chain.id, command: statusCommand(job, hash)},
    hint: 'Do not send it anew. Repeat with the same key on an RPC that serves older logs, or check the balances.',
  })
}

/** Finds the operation that used the wallet's nonce key, which the chain shows as used. */
export function findUsedKey(job: Job, key: bigint): Promise<Ran | undefined> {
  return findByKey(job.rpc, job.context.wallet.address, key)
}

/** The first outcome of a key that has run, provided that it ran with these arguments. */
export async function replay(job: Job, key: bigint, known?: Ran): Promise<Execution> {
  const {doubt} = job.context
  doubt.error = alreadyRan(job, null)
  const ran = known ?? (await findUsedKey(job, key))
  if (!ran) throw doubt.error
  doubt.error = outcomeUnknown(job, ran.hash)

  const callData = callDataOf(ran, await operationsSentIn(job.rpc, ran.receipt.transactionHash))
  if (!callData) throw (doubt.error = alreadyRan(job, ran.hash))
  if (!callData.toLowerCase().includes(job.fingerprint.slice(2))) {
    doubt.error = undefined
    const message = 'This idempotency key has already run with other arguments.'
    throw new ActionsError('validation', 'idempotency_key_reused', message, {
      details: {hash: ran.hash},
      hint: 'Repeat the first command exactly to get its result. For a new action, use a new key.',
    })
  }
  return {...toExecution(ran, callsIn(callData) ?? []), replayed: true}
}
