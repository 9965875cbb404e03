import type {Hex} from 'viem'
import type {Call} from '../../chain/call.js'
import {hex, type Receipt, toQuantity} from '../../chain/replies.js'
import {isRevert} from '../../chain/rpc-errors.js'
import {ActionsError, toActionsError, withDetails} from '../../values/errors.js'
import {type Account, type Execution, type Job, totalValue} from '../../write/account.js'
import {cannotPayGas} from '../../write/plan/funds.js'
import type {Fee} from '../../write/result.js'
import {chainGasLimit, limitWithReserve, storageGas} from '../../write/send/gas-limit.js'
import {type GasPrice, l1FeeBound, nodeGasPrice} from '../../write/send/gas-price.js'
import type {Place} from '../../write/send/queue.js'
import {isUnfunded} from '../../write/send/refusals.js'
import {awaitVisible} from '../../write/send/visibility.js'
import {estimateGas, rehearse} from '../../write/simulate/simulate.js'
import {type GasRules, limitFor, provenLimits} from './gas.js'
import {placeFor, sendCall} from './send.js'

// Stands for a call that cannot be measured until the one before it has landed, in new storage slots.
const UNMEASURED_STORAGE = 8n
const ENVELOPE_BYTES = 120

/** How a write's calls are to be sent. */
interface Terms {
  /** By call. Those from `measured` on stand in until they can be. */
  limits: bigint[]
  measured: number
  rules: GasRules
  market: GasPrice
  l1Fee: bigint
  /** Of the first call. */
  place: Place
}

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
  const message = `Only the calls in details.landed were sent. ${error.message}`
  return new ActionsError('onchain', 'partially_executed', message, {
    details,
    hint: 'An approval that landed is harmless: run the command again. After other calls, send only the rest.',
  })
}

/** A receipt holds no revert data, so the call is run again on the state that it left. */
async function revertDataOf({rpc, signer}: Job, {data, to, value}: Call, {blockNumber}: Receipt): Promise<Hex> {
  const params = [{data, from: signer.address, to, value: toQuantity(value)}, toQuantity(blockNumber)]
  return rpc.read({method: 'eth_call', params, parse: hex}).then(
    () => '0x',
    (error: unknown) => (isRevert(error) && error.rpc.data) || '0x',
  )
}

/** Some nodes estimate only for a sender who could pay. */
function estimate(job: Job, call: Call): Promise<bigint> {
  const {chain, signer} = job
  return estimateGas(job, {...call, from: signer.address}).catch((error: unknown) => {
    throw isUnfunded(error) ? cannotPayGas(chain, signer.address) : error
  })
}

async function measureAfter(job: Job, call: Call, landed: Landed[]): Promise<bigint> {
  const last = landed.at(-1)
  if (last) await awaitVisible(job, last.receipt.blockNumber)
  return estimate(job, call)
}

/** The most that the write can cost, with the call at `index` at a price of its own. */
function feeBound({l1Fee, limits, market}: Terms, index: number, price: GasPrice): Fee {
  const costs = limits.map((gas, at) => gas * (at === index ? price : market).maxFeePerGas)
  return {amountRaw: costs.reduce((sum, cost) => sum + cost, l1Fee), payer: 'signer'}
}

async function sendInTurn(job: Job, calls: Call[], terms: Terms): Promise<Execution> {
  const {context} = job
  const landed: Landed[] = []
  const execution = (hash: Hex, bound?: Fee): Execution => {
    const receipts = landed.map(({receipt}) => receipt)
    const paid = receipts.reduce((sum, {fee}) => sum + fee, 0n)
    const logs = receipts.flatMap((receipt) => receipt.logs)
    return {calls, fee: bound ?? {amountRaw: paid, payer: 'signer'}, hash, logs, mined: !bound, receipts}
  }

  try {
    for (const [index, call] of calls.entries()) {
      const notSent = calls.slice(index + 1).map(({description}) => description)
      if (index >= terms.measured)
        terms.limits[index] = limitFor(job, terms.rules, await measureAfter(job, call, landed))
      let bound = feeBound(terms, index, terms.market)
      const {hash, nonce, receipt} = await sendCall(job, {
        approve: (price) => job.approveFee((bound = feeBound(terms, index, price))),
        call,
        details: calls.length > 1 ? {call: call.description, landed: describe(landed), notSent} : {},
        gas: terms.limits[index]!,
        leave: !job.wait && notSent.length === 0,
        market: terms.market,
        minNonce: (landed.at(-1)?.nonce ?? -1) + 1,
        onlyNonce: job.nonce === undefined ? undefined : job.nonce + index,
        place: index === 0 ? terms.place : undefined,
      })
      if (!receipt) return execution(hash, bound)
      if (!receipt.success) {
        const revertData = await revertDataOf(job, call, receipt)
        context.doubt.error = undefined
        throw withDetails(job.reverted(revertData, 'did'), {hash})
      }
      landed.push({call, nonce, receipt})
      if (notSent.length > 0) context.doubt.error = undefined
    }
  } catch (error) {
    throw afterLanding(toActionsError(error), landed)
  }
  return execution(landed.at(-1)!.receipt.transactionHash)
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
      return {gasUsed: [await estimate(job, calls[0]!)], measured}
    },

    async prepare(calls, simulating) {
      const bytes = calls.reduce((sum, {data}) => sum + data.length / 2 + ENVELOPE_BYTES, 0)
      const [{gasUsed, logs}, market, l1Fee, held, chainLimit, storage] = await Promise.all([
        simulating,
        nodeGasPrice(rpc),
        l1FeeBound(chain, bytes),
        chain.balanceOf('native', signer.address),
        chainGasLimit(chain),
        storageGas(rpc),
      ])
      const isLarge = gasUsed.some((gas = 0n) => gas * 2n > chainLimit)
      const rules = {chainLimit: (isLarge && (await limitWithReserve(chain))) || chainLimit, storage}
      const padded = calls.map((_, index) => limitFor(job, rules, gasUsed[index] ?? UNMEASURED_STORAGE * storage))
      // Without logs the figure is the node's estimate, which is of what the call needs.
      const [limits, place] = await Promise.all([
        logs ? provenLimits(job, calls, padded, rules) : padded,
        placeFor(job, calls[0]!, market),
      ])
      const terms = {l1Fee, limits, market, measured: gasUsed.length, place, rules}
      const fee = feeBound(terms, 0, place.price)
      const needed = fee.amountRaw + totalValue(calls)
      if (held < needed) throw cannotPayGas(chain, signer.address, {held, needed})
      return {fee, send: () => sendInTurn(job, calls, terms)}
    },
  }
}
