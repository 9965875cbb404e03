import {decodeFunctionData, type Hex} from 'viem'
import {sameAddress} from '../../values/address.js'
import {ActionsError} from '../../values/errors.js'
import {sleep} from '../../session.js'
import {walletAbi} from './abi.js'
import type {Execution, Job} from '../../write/account.js'
import {outcomeUnknown, statusCommand} from '../../write/send/doubt.js'
import {findByKey, operationsSentIn, type Ran} from './history.js'

const LOG_LAG_RETRIES = 4
const LOG_LAG_PAUSE_MS = 400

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

/** Finds the operation that used a nonce key. The chain says that there is one, so the log index may only lag. */
export async function findUsedKey(job: Job, key: bigint): Promise<Ran | undefined> {
  for (let attempt = 1; ; attempt++) {
    const {complete, found} = await findByKey(job.rpc, job.context.wallet.address, key)
    if (found || attempt >= (complete ? LOG_LAG_RETRIES : 2)) return found
    await sleep(LOG_LAG_PAUSE_MS, job.context.signal)
  }
}

/** The first outcome of a key that has run, provided that it ran with these arguments. */
export async function replay(job: Job, key: bigint, known?: Ran): Promise<Execution> {
  const {doubt} = job.context
  doubt.error = alreadyRan(job, null)
  const ran = known ?? (await findUsedKey(job, key))
  if (!ran) throw doubt.error
  doubt.error = outcomeUnknown(job, ran.hash)

  const sent = await operationsSentIn(job.rpc, ran.receipt.transactionHash)
  const callData = sent.find(({nonce, sender}) => nonce === ran.nonce && sameAddress(sender, ran.sender))?.callData
  if (!callData) throw (doubt.error = alreadyRan(job, ran.hash))
  if (!callData.toLowerCase().includes(job.fingerprint.slice(2))) {
    doubt.error = undefined
    throw new ActionsError(
      'validation',
      'idempotency_key_reused',
      'This idempotency key has already run with other arguments.',
      {
        details: {hash: ran.hash},
        hint: 'Repeat the first command exactly to get its result. For a new action, use a new key.',
      },
    )
  }
  const {args, functionName} = decodeFunctionData({abi: walletAbi, data: callData})
  const calls = functionName === 'executeBatch' ? args[0].map(({target, value}) => ({to: target, value})) : []
  return {...toExecution(ran, calls), replayed: true}
}
