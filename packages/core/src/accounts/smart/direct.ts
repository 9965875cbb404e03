import {decodeFunctionData, size} from 'viem'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import {sameAddress} from '../../values/address.js'
import type {Job} from '../../write/account.js'
import {cannotPayGas} from '../../write/plan/funds.js'
import {outcomeUnknown} from '../../write/send/doubt.js'
import {l1FeeBound, nodeGasPrice} from '../../write/send/gas-price.js'
import {countsOf} from '../../write/send/pool.js'
import {clearTheWay, findPlace, type Judge} from '../../write/send/queue.js'
import {nonceConflict} from '../../write/send/refusals.js'
import {sign, type Signed, transactionCount} from '../../write/send/transaction.js'
import {pollReceipt} from '../../write/send/visibility.js'
import {entryPointAbi} from './abi.js'
import {handleOps, type Operation} from './operation.js'
import type {Submission, Submitter} from './submitter.js'

const ROUNDS_BETWEEN_COUNTS = 3
// By then a pool that ever had the transaction shows it.
const SETTLED_ROUND = 8

/** The one operation in a transaction that this program made for the wallet. Undefined for any other transaction. */
export function ownOperation({data, to, value}: Parameters<Judge>[0], wallet: string): Operation | undefined {
  if (!sameAddress(to, ENTRY_POINT) || value !== 0n) return undefined
  try {
    const {args, functionName} = decodeFunctionData({abi: entryPointAbi, data})
    const [op, ...others] = functionName === 'handleOps' ? args[0] : []
    if (!op || others.length > 0 || !sameAddress(op.sender, wallet)) return undefined
    const hasOurNonce = op.nonce >> 255n === 1n && BigInt.asUintN(64, op.nonce) === 0n
    return hasOurNonce && op.maxFeePerGas === 0n ? op : undefined
  } catch {
    return undefined
  }
}

function judgeFor({fingerprint, idempotencyKey}: Job, draft: Operation): Judge {
  return (waiting) => {
    const op = ownOperation(waiting, draft.sender)
    if (!op) return 'foreign'
    const sameArguments = idempotencyKey === undefined || op.callData.toLowerCase().includes(fingerprint.slice(2))
    return op.nonce === draft.nonce && sameArguments ? 'same' : 'earlier'
  }
}

/** Wrongly calling a transaction lost is safe: the operation's nonce lets only one copy run. */
function checkOn(job: Job, signed: Signed, certain: boolean): Submission['check'] {
  const {rpc, signer} = job
  return async (round) => {
    const receipt = await pollReceipt(rpc, signed.hash, round)
    if (receipt || round % ROUNDS_BETWEEN_COUNTS !== ROUNDS_BETWEEN_COUNTS - 1) return receipt
    if ((await transactionCount(rpc, signer.address, 'latest')) > signed.nonce) {
      return (await pollReceipt(rpc, signed.hash, round)) ?? 'lost'
    }
    const pending = round >= SETTLED_ROUND ? await transactionCount(rpc, signer.address, 'pending') : Infinity
    // The pool has dropped a transaction before this one, or this one.
    if (pending < signed.nonce) return 'lost'
    if (!certain || pending === signed.nonce) await signed.send()
    return undefined
  }
}

/** The signer calls `handleOps` itself. The operation's own gas price is zero, so the wallet needs no ETH. */
export function directSubmitter(job: Job): Submitter {
  const {chain, context, rpc, signer} = job

  return async (draft, measuring) => {
    const [{callGasLimit, transactionGas: gas, verificationGasLimit}, l1Fee, held, place] = await Promise.all([
      measuring,
      l1FeeBound(chain, size(handleOps([draft]))),
      chain.balanceOf('native', signer.address),
      Promise.all([nodeGasPrice(rpc), countsOf(rpc, signer.address)]).then(([price, counts]) =>
        findPlace(job, price, counts, judgeFor(job, draft)),
      ),
    ])
    const amountRaw = gas * place.price.maxFeePerGas + l1Fee
    const needed = amountRaw + place.reserved
    if (held < needed) throw cannotPayGas(chain, signer.address, {held, needed})

    return {
      fee: {amountRaw, payer: 'signer'},
      finalize: () => Promise.resolve({...draft, callGasLimit, verificationGasLimit}),
      async submit(op, hash) {
        await clearTheWay(job, place)
        const {nonce, price, waitingBehind} = place
        const signed = await sign(job, {...price, data: handleOps([op]), gas, nonce, to: ENTRY_POINT, value: 0n})
        context.doubt.error = outcomeUnknown(job, hash, {transactionHash: signed.hash, waitingBehind})
        const delivery = await signed.send()
        if (delivery.state === 'refused') {
          const conflict = nonceConflict(delivery.error)
          return {conflict: conflict && (conflict === 'mined' ? 'rival' : 'other'), refused: delivery.error}
        }
        const certain = delivery.state === 'accepted'
        return {certain, check: checkOn(job, signed, certain)}
      },
    }
  }
}
