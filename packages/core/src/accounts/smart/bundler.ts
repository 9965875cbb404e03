import type {Hex} from 'viem'
import {larger} from '../../values/amount.js'
import {hex, quantity, type Receipt, record, toQuantity} from '../../chain/replies.js'
import {isRpcError} from '../../chain/rpc-errors.js'
import type {Rpc} from '../../chain/rpc.js'
import {ActionsError} from '../../values/errors.js'
import {entryPointAbi} from './abi.js'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import {type Job, padGas, totalValue} from '../../write/account.js'
import {deliver} from '../../write/send/delivery.js'
import {outcomeUnknown} from '../../write/send/doubt.js'
import {cannotPayGas} from '../../write/plan/funds.js'
import type {GasPrice} from '../../write/send/gas-price.js'
import {fetchReceipt} from '../../write/send/transaction.js'
import {conflictIn, demandedPrice, explainRefusal, isRefusal} from './bundler-errors.js'
import {bundlerGasPrice, bundlerRpc, paymasterRpc} from './bundler-rpc.js'
import type {Operation} from './operation.js'
import type {Priced, Submitter} from './submitter.js'

type Limits = Pick<Operation, 'callGasLimit' | 'preVerificationGas' | 'verificationGasLimit'>

function toParams(op: Operation): Record<string, Hex> {
  return Object.fromEntries(
    Object.entries(op).map(([name, value]) => [name, typeof value === 'bigint' ? toQuantity(value) : value]),
  )
}

function parseLimits(result: unknown): Limits {
  const {callGasLimit, preVerificationGas, verificationGas, verificationGasLimit} = record(result)
  return {
    callGasLimit: quantity(callGasLimit),
    // It follows the L1 fee, which may rise before the operation is sent.
    preVerificationGas: (quantity(preVerificationGas) * 11n) / 10n,
    verificationGasLimit: (quantity(verificationGasLimit ?? verificationGas) * 5n) / 4n,
  }
}

async function sponsor({chain}: Job, paymaster: Rpc, method: string, op: Operation): Promise<Operation> {
  const {sponsorshipPolicyId} = chain.settings.bundler ?? {}
  const params = [toParams(op), ENTRY_POINT, toQuantity(chain.id), sponsorshipPolicyId ? {sponsorshipPolicyId} : {}]
  try {
    const paymasterAndData = await paymaster.read({
      method,
      params,
      parse: (result) => hex(record(result).paymasterAndData),
    })
    return {...op, paymasterAndData}
  } catch (error) {
    if (!isRpcError(error) || error.rpc.code === -32_603) throw error
    throw new ActionsError(
      'onchain',
      'paymaster_refused',
      `The paymaster refused the operation: ${error.rpc.message}`,
      {
        hint: "Check the paymaster's policy and deposit, or unset its URL.",
      },
    )
  }
}

/** The bundler only says where the operation was mined. What it did is read from the chain's RPC. */
async function findReceipt({rpc}: Job, bundler: Rpc, hash: Hex): Promise<Receipt | undefined> {
  const transactionHash = await bundler.read({
    method: 'eth_getUserOperationReceipt',
    params: [hash],
    parse: (result) => (result === null ? undefined : hex(record(record(result).receipt).transactionHash)),
  })
  return transactionHash && fetchReceipt(rpc, transactionHash)
}

/** Through an ERC-4337 bundler. A paymaster pays where there is one, and otherwise the wallet. */
export function bundlerSubmitter(job: Job): Submitter {
  const {chain, context, rpc} = job
  const {address} = context.wallet
  const bundler = bundlerRpc(chain, context.signal)
  const paymaster = paymasterRpc(chain, context.signal)
  let floor = 0n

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
      if (raised) floor = (demanded * 11n) / 10n
      return {conflict: raised ? 'other' : conflictIn(delivery.error), refused: explainRefusal(job, delivery.error)}
    }
    const certain = delivery.state === 'accepted'
    return {
      certain,
      async check(round) {
        if (!certain && round % 6 === 5) await deliver(job, bundler, request, isRefusal)
        return findReceipt(job, bundler, hash)
      },
    }
  }

  return async (draft, calls, simulating) => {
    const [{gasUsed}, quoted, held, deposit] = await Promise.all([
      simulating,
      bundlerGasPrice(bundler, rpc),
      chain.balanceOf('native', address),
      chain.read({abi: entryPointAbi, address: ENTRY_POINT, args: [address], functionName: 'balanceOf'}),
    ])
    const price: GasPrice = {
      maxFeePerGas: larger(quoted.maxFeePerGas, floor),
      maxPriorityFeePerGas: larger(quoted.maxPriorityFeePerGas, floor),
    }
    const priced = {...draft, ...price}
    const stubbed = paymaster ? await sponsor(job, paymaster, 'pm_getPaymasterStubData', priced) : priced
    const limits = await estimate(stubbed)
    const op = {
      ...stubbed,
      ...limits,
      callGasLimit: larger(limits.callGasLimit, padGas(gasUsed[0] ?? limits.callGasLimit)),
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
    const needed = larger(amountRaw - deposit, 0n) + totalValue(calls)
    if (held < needed) throw cannotPayGas(chain, address, {held, needed})
    return {fee: {amountRaw, payer: 'wallet'}, finalize: () => Promise.resolve(op), submit}
  }
}
