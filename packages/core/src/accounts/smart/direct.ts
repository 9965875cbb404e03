import {encodeFunctionData, type Hex, size} from 'viem'
import {entryPointAbi} from './abi.js'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import {type Job, padGas} from '../../write/account.js'
import {outcomeUnknown} from '../../write/send/doubt.js'
import {cannotPayGas} from '../../write/plan/funds.js'
import {l1FeeBound, nodeGasPrice} from '../../write/send/gas-price.js'
import {fetchReceipt, nonceConflict, signNext, transactionCount} from '../../write/send/transaction.js'
import type {Operation} from './operation.js'
import type {Submitter} from './submitter.js'

// Limits, not costs: the signer pays only for the gas that is used.
const VERIFICATION_GAS = 120_000n
const DEPLOYMENT_GAS = 200_000n
const GAS_PER_OWNER_BYTE = 600n
const UNMEASURED_CALL_GAS = 1_500_000n
const ENTRY_POINT_GAS = 100_000n
const GAS_PER_BYTE = 40n

export function verificationGas({initCode}: Operation): bigint {
  return VERIFICATION_GAS + (initCode === '0x' ? 0n : DEPLOYMENT_GAS + BigInt(size(initCode)) * GAS_PER_OWNER_BYTE)
}

/**
 * The signer calls `handleOps` itself. The operation's own gas price is zero, so the wallet needs no ETH.
 * Gas is worked out, not estimated: an estimate would hand the RPC a signed operation before it counts as sent.
 */
export function directSubmitter(job: Job): Submitter {
  const {chain, context, rpc, signer} = job
  const handleOps = (op: Operation): Hex =>
    encodeFunctionData({abi: entryPointAbi, args: [[op], signer.address], functionName: 'handleOps'})

  return async (draft, _calls, simulating) => {
    const bytes = size(handleOps(draft))
    const [{gasUsed}, price, l1Fee, held] = await Promise.all([
      simulating,
      nodeGasPrice(rpc),
      l1FeeBound(chain, bytes),
      chain.balanceOf('native', signer.address),
    ])
    const op = {
      ...draft,
      callGasLimit: padGas(gasUsed[0] ?? UNMEASURED_CALL_GAS),
      verificationGasLimit: verificationGas(draft),
    }
    // After verifying, the EntryPoint wants the verification limit left over again, and a call keeps back 1/64.
    const gas =
      ((op.callGasLimit + 2n * op.verificationGasLimit) * 64n) / 62n + ENTRY_POINT_GAS + BigInt(bytes) * GAS_PER_BYTE
    const needed = gas * price.maxFeePerGas + l1Fee
    if (held < needed) throw cannotPayGas(chain, signer.address, {held, needed})

    return {
      fee: {amountRaw: needed, payer: 'signer'},
      finalize: () => Promise.resolve(op),
      async submit(signedOp, hash) {
        const signed = await signNext(job, {...price, data: handleOps(signedOp), gas, to: ENTRY_POINT, value: 0n})
        context.doubt.error = outcomeUnknown(job, hash, {transactionHash: signed.hash})
        const delivery = await signed.send()
        if (delivery.state === 'refused') {
          const conflict = nonceConflict(delivery.error)
          return {conflict: conflict && (conflict === 'mined' ? 'rival' : 'other'), refused: delivery.error}
        }
        const certain = delivery.state === 'accepted'
        return {
          certain,
          async check(round) {
            const receipt = await fetchReceipt(rpc, signed.hash)
            if (receipt || round % 3 !== 2) return receipt
            // Wrongly calling it lost is safe: the operation's nonce lets only one copy run.
            if ((await transactionCount(rpc, signer.address, 'latest')) > signed.nonce) {
              return (await fetchReceipt(rpc, signed.hash)) ?? 'lost'
            }
            if (!certain) await signed.send()
            return undefined
          },
        }
      },
    }
  }
}
