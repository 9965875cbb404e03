import type {Hex} from 'viem'
import {larger} from '../../values/amount.js'
import {hex, quantity, type Receipt, record} from '../../chain/replies.js'
import type {Rpc} from '../../chain/rpc.js'
import {entryPointAbi} from './abi.js'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import type {Job} from '../../write/account.js'
import {deliver} from '../../write/send/delivery.js'
import {outcomeUnknown} from '../../write/send/doubt.js'
import {cannotPayGas} from '../../write/plan/funds.js'
import type {GasPrice} from '../../write/send/gas-price.js'
import {pollReceipt} from '../../write/send/visibility.js'
import {conflictIn, demandedPrice, explainRefusal, isRefusal, wantsHigherBid} from './bundler-errors.js'
import {bundlerGasPrice} from './bundler-rpc.js'
import {type Operation, toParams} from './operation.js'
import {sponsor} from './paymaster.js'
import type {Priced, Submitter} from './submitter.js'

// A parallel try is mined within a few refusals. One that outlasts them is stuck, and is outbid a quarter at a time.
const REFUSALS_PER_RAISE = 5
const MAX_RAISES = 3

type Limits = Pick<Operation, 'callGasLimit' | 'preVerificationGas' | 'verificationGasLimit'>

function parseLimits(result: unknown): Limits {
  const {callGasLimit, preVerificationGas, verificationGas, verificationGasLimit} = record(result)
  return {
    callGasLimit: quantity(callGasLimit),
    // It follows the L1 fee, which may rise before the operation is sent.
    preVerificationGas: (quantity(preVerificationGas) * 11n) / 10n,
    verificationGasLimit: (quantity(verificationGasLimit ?? verificationGas) * 5n) / 4n,
  }
}

/** The bundler only says where the operation was mined. What it did is read from the chain's RPC. */
async function findReceipt({rpc}: Job, bundler: Rpc, hash: Hex): Promise<Receipt | undefined> {
  const transactionHash = await bundler.read({
    method: 'eth_getUserOperationReceipt',
    params: [hash],
    parse: (result) => (result === null ? undefined : hex(record(record(result).receipt).transactionHash)),
  })
  return transactionHash && pollReceipt(rpc, transactionHash, 0)
}

/** Through an ERC-4337 bundler. A paymaster pays where there is one, and otherwise the wallet. */
export function bundlerSubmitter(job: Job, bundler: Rpc, paymaster?: Rpc): Submitter {
  const {chain, context, rpc} = job
  const {address} = context.wallet
  let floor = 0n
  let outbid = 0

  async function estimate(op: Operation): Promise<Limits> {
    try {
      return await bundler.read({
        method: 'eth_estimateUserOperationGas',
        params: [toParams(op), ENTRY_POINT],
        parse: parseLimits,
      })
    } catch (error) {
      throw explainRefusal(job, error)
    }
  }

  const submit: Priced['submit'] = async (op, hash) => {
    const request = {method: 'eth_sendUserOperation', params: [toParams(op), ENTRY_POINT], parse: hex}
    context.doubt.error = outcomeUnknown(job, hash)
    const delivery = await deliver(job, bundler, request, isRefusal)
    if (delivery.state === 'refused') {
      const demanded = demandedPrice(delivery.error)
      const raised = demanded !== undefined && demanded > floor
      if (wantsHigherBid(delivery.error)) outbid++
      if (raised) floor = (demanded * 11n) / 10n
      return {conflict: raised ? 'other' : conflictIn(delivery.error), refused: explainRefusal(job, delivery.error)}
    }
    const certain = delivery.state === 'accepted'
    return {
      certain,
      async check(round) {
        // A bundler may lose what it took, and the same bytes cannot run twice.
        if (round % (certain ? 12 : 6) === (certain ? 11 : 5)) await deliver(job, bundler, request, isRefusal)
        return findReceipt(job, bundler, hash)
      },
    }
  }

  return async (draft, measuring) => {
    const [measured, quoted, held, deposit] = await Promise.all([
      measuring,
      bundlerGasPrice(bundler, rpc),
      chain.balanceOf('native', address),
      chain.read({abi: entryPointAbi, address: ENTRY_POINT, args: [address], functionName: 'balanceOf'}),
    ])
    const raises = BigInt(Math.min(Math.floor(outbid / REFUSALS_PER_RAISE), MAX_RAISES))
    const bid = (figure: bigint): bigint => (larger(figure, floor) * 5n ** raises) / 4n ** raises
    const price: GasPrice = {
      maxFeePerGas: bid(quoted.maxFeePerGas),
      maxPriorityFeePerGas: bid(quoted.maxPriorityFeePerGas),
    }
    const priced = {...draft, ...price}
    const stubbed = paymaster ? await sponsor(job, paymaster, 'pm_getPaymasterStubData', priced) : priced
    const limits = await estimate(stubbed)
    const op = {
      ...stubbed,
      ...limits,
      callGasLimit: larger(limits.callGasLimit, measured.callGasLimit),
    }

    // The EntryPoint's prefund. A paymaster may use the verification limit three times.
    const amountRaw =
      (op.callGasLimit + op.verificationGasLimit * (paymaster ? 3n : 1n) + op.preVerificationGas) * op.maxFeePerGas
    if (paymaster)
      return {
        fee: {amountRaw, payer: 'paymaster'},
        finalize: () => sponsor(job, paymaster, 'pm_getPaymasterData', op),
        submit,
      }
    const needed = larger(amountRaw - deposit, 0n) + measured.coin
    if (held < needed) throw cannotPayGas(chain, address, {held, needed})
    return {fee: {amountRaw, payer: 'wallet'}, finalize: () => Promise.resolve(op), submit}
  }
}
