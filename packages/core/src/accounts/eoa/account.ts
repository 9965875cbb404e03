import {randomInt} from 'node:crypto'
import type {Hex} from 'viem'
import {hex, type Receipt, toQuantity} from '../../chain/replies.js'
import {isRevert} from '../../chain/rpc-errors.js'
import {ActionsError, toActionsError, withDetails} from '../../values/errors.js'
import {type Account, type Execution, type Job, padGas, type Simulation, totalValue} from '../../write/account.js'
import {backOff, poll} from '../../write/send/delivery.js'
import {outcomeUnknown} from '../../write/send/doubt.js'
import {cannotPayGas} from '../../write/plan/funds.js'
import {type GasPrice, l1FeeBound, nodeGasPrice} from '../../write/send/gas-price.js'
import type {Call} from '../../chain/call.js'
import {wonItsNonce} from './nonce-race.js'
import type {Fee} from '../../write/result.js'
import {estimateGas, rehearse} from '../../write/simulate/simulate.js'
import {fetchReceipt, nonceConflict, type Signed, signNext} from '../../write/send/transaction.js'
import {awaitVisible} from '../../write/send/visibility.js'

// Stands for a call that cannot be measured until the one before it has landed.
const UNMEASURED_GAS = 600_000n
const ENVELOPE_BYTES = 120
const MAX_NONCE_RACES = 30

interface Landed {
  call: Call
  nonce: number
  receipt: Receipt
}

function describe(landed: Landed[]): {description: string; transactionHash: Hex}[] {
  return landed.map(({call, receipt}) => ({description: call.description, transactionHash: receipt.transactionHash}))
}

/** Once a call has landed, no error may say that nothing was sent. */
function afterLanding(error: ActionsError, landed: Landed[]): ActionsError {
  if (landed.length === 0) return error
  const details = {landed: describe(landed)}
  if (error.code === 'onchain') return withDetails(error, details)
  return new ActionsError(
    'onchain',
    'partially_executed',
    `Only the calls in details.landed were sent. ${error.message}`,
    {
      details,
      hint: 'An approval that landed is harmless: run the command again. After other calls, send only the rest.',
    },
  )
}

/** A receipt holds no revert data, so the call is run again on the state that it left. */
async function revertDataOf({rpc, signer}: Job, {data, to, value}: Call, {blockNumber}: Receipt): Promise<Hex> {
  const params = [{data, from: signer.address, to, value: toQuantity(value)}, toQuantity(blockNumber)]
  return rpc.read({method: 'eth_call', params, parse: hex}).then(
    () => '0x',
    (error: unknown) => (isRevert(error) && error.rpc.data) || '0x',
  )
}

async function measureAfter(job: Job, call: Call, landed: Landed[]): Promise<bigint> {
  const last = landed.at(-1)
  if (last) await awaitVisible(job, last.receipt.blockNumber)
  return estimateGas(job, {...call, from: job.signer.address})
}

async function submit(
  job: Job,
  call: Call,
  gas: bigint,
  price: GasPrice,
  landed: Landed[],
  unsent: Call[],
): Promise<{signed: Signed; certain: boolean}> {
  const {doubt} = job.context
  // Two parallel calls with the same arguments would otherwise sign one and the same transaction.
  const unsigned = {...price, data: call.data, gas: gas - BigInt(randomInt(20_000)), to: call.to, value: call.value}
  let minNonce = (landed.at(-1)?.nonce ?? -1) + 1
  for (let attempt = 0; ; attempt++) {
    const signed = await signNext(job, unsigned, minNonce)
    const sequence = {call: call.description, landed: describe(landed), notSent: unsent.map((next) => next.description)}
    doubt.error = outcomeUnknown(job, signed.hash, landed.length + unsent.length > 0 ? sequence : {})
    const delivery = await signed.send()
    if (delivery.state !== 'refused') return {certain: delivery.state === 'accepted', signed}
    const conflict = nonceConflict(delivery.error)
    if (conflict === 'mined') {
      if (await poll(job, () => wonItsNonce(job, signed))) return {certain: true, signed}
      minNonce = signed.nonce + 1
    }
    doubt.error = undefined
    if (!conflict || attempt >= MAX_NONCE_RACES) throw delivery.error
    await backOff(job, attempt)
  }
}

async function sendInTurn(
  job: Job,
  calls: Call[],
  simulation: Simulation,
  price: GasPrice,
  bound: Fee,
): Promise<Execution> {
  const {context} = job
  const landed: Landed[] = []
  const execution = (hash: Hex, mined: boolean): Execution => {
    const receipts = landed.map(({receipt}) => receipt)
    const paid = receipts.reduce((sum, {fee}) => sum + fee, 0n)
    const logs = receipts.flatMap((receipt) => receipt.logs)
    return {calls, fee: mined ? {amountRaw: paid, payer: 'signer'} : bound, hash, logs, mined, receipts}
  }

  try {
    for (const [index, call] of calls.entries()) {
      const unsent = calls.slice(index + 1)
      const measured = simulation.gasUsed[index] ?? (await measureAfter(job, call, landed))
      const {certain, signed} = await submit(job, call, padGas(measured), price, landed, unsent)
      if (!job.wait && certain && unsent.length === 0) return execution(signed.hash, false)

      context.progress(`Waiting for ${signed.hash}`)
      const receipt = await poll(job, async (round) => {
        if (!certain && round % 4 === 3) await signed.send()
        return fetchReceipt(job.rpc, signed.hash)
      })
      if (!receipt.success) {
        const revertData = await revertDataOf(job, call, receipt)
        context.doubt.error = undefined
        throw withDetails(job.reverted(revertData, 'did'), {hash: signed.hash})
      }
      landed.push({call, nonce: signed.nonce, receipt})
      if (unsent.length > 0) context.doubt.error = undefined
    }
  } catch (error) {
    throw afterLanding(toActionsError(error), landed)
  }
  return execution(landed.at(-1)!.receipt.transactionHash, true)
}

/** The key's own address: one transaction for each call, each confirmed before the next. */
export function eoaAccount(job: Job): Account {
  const {chain, rpc, signer} = job
  if (job.idempotencyKey !== undefined) {
    const message = 'A plain account has only one sequence of nonces, so the chain cannot enforce --idempotency-key.'
    throw new ActionsError('validation', 'needs_smart_wallet', message, {
      hint: 'Pass --account smart, or drop the key.',
    })
  }

  return {
    recall: () => Promise.resolve(undefined),

    async simulate(calls, probe) {
      const messages = calls.map((call) => ({...call, from: signer.address}))
      const {measured, steps} = await rehearse(job, messages, probe)
      if (steps) return {gasUsed: steps.map((step) => step.gasUsed), logs: steps.flatMap((step) => step.logs), measured}
      if (calls.length > 1)
        job.context.warn('This RPC can check each later call only after the one before it has landed.')
      return {gasUsed: [await estimateGas(job, messages[0]!)], measured}
    },

    async prepare(calls, simulating) {
      const bytes = calls.reduce((sum, {data}) => sum + data.length / 2 + ENVELOPE_BYTES, 0)
      const [simulation, price, l1Fee, held] = await Promise.all([
        simulating,
        nodeGasPrice(rpc),
        l1FeeBound(chain, bytes),
        chain.balanceOf('native', signer.address),
      ])
      const gas = calls.reduce((sum, _, index) => sum + padGas(simulation.gasUsed[index] ?? UNMEASURED_GAS), 0n)
      const fee: Fee = {amountRaw: gas * price.maxFeePerGas + l1Fee, payer: 'signer'}
      const needed = fee.amountRaw + totalValue(calls)
      if (held < needed) throw cannotPayGas(chain, signer.address, {held, needed})
      return {fee, send: () => sendInTurn(job, calls, simulation, price, fee)}
    },
  }
}
