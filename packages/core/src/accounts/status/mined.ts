import {checksumAddress, type Hex} from 'viem'
import type {Mined} from '../../chain/block-contents.js'
import {readMined} from '../../chain/blocks.js'
import type {Chain} from '../../chain/client.js'
import {type Receipt, transaction} from '../../chain/replies.js'
import type {Context} from '../../context.js'
import {isBuiltIn, type Wallet} from '../../keys/wallet.js'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {toActionsError} from '../../values/errors.js'
import {formatFee, transfersIn} from '../../write/report/changes.js'
import {positionChanges} from '../../write/report/positions.js'
import {summarize} from '../../write/report/report.js'
import type {Status} from '../../write/result.js'
import {revertError} from '../../write/simulate/revert.js'
import {type Act, actsIn} from '../past/acts.js'
import {assetChangesOf} from '../past/flows.js'
import {partiesOf} from '../past/parties.js'
import {openReader, type Reader} from '../past/reader.js'
import {operationsIn, type Ran} from '../smart/history.js'

const FAILED_INSIDE = {
  status: 'reverted',
  reason: 'reverted',
  error: "The transaction was mined, but the wallet's calls inside it failed.",
} as const

/** One question about one chain. */
export interface Inquiry {
  context: Context
  chain: Chain
  /** Where there is one, it makes the answer sharper. */
  wallet?: Wallet
  /** A transaction that may have carried the operation. */
  carrier?: Hex
}

/** The act that has this hash. It is told from the side of a Safe or the like if it is that account's, and else of its sender. */
async function actOf({chain, context, wallet}: Inquiry, mined: Mined, ran?: Ran): Promise<{act: Act; reader: Reader}> {
  const hash = ran?.hash ?? mined.receipt.transactionHash
  const sender = checksumAddress(ran?.sender ?? mined.sent.from)
  const actsFor = [wallet?.sender?.address, wallet?.signer].some((address) => sameAddress(address, sender))
  if (wallet && !isBuiltIn(wallet.account)) {
    const reader = await openReader({...context, wallet}, chain)
    const acts = actsIn(reader, mined)
    const own = acts.find((act) => act.isOwn && act.hash === hash)
    if (own || actsFor || !wallet.sender) return {act: own ?? acts.at(-1)!, reader}
  }
  const itself = {account: ran ? 'smart' : 'eoa', address: sender, signer: ZERO_ADDRESS}
  const reader = await openReader({...context, wallet: itself}, chain)
  return {act: actsIn(reader, mined).find((act) => act.hash === hash)!, reader}
}

/** Never fails: the status matters more than the amounts. */
async function moved(inquiry: Inquiry, receipt: Receipt, ran?: Ran): Promise<Partial<Status>> {
  const {chain, context} = inquiry
  try {
    const {rpc} = await chain.connection()
    const sent = await readMined(rpc, 'eth_getTransactionByHash', [receipt.transactionHash], transaction)
    const {act, reader} = await actOf(inquiry, {receipt, sent}, ran)
    const owner = reader.context.wallet.address
    const transfers = transfersIn(act.logs)
    if (transfers[0] && !transfers.some(({from, to}) => sameAddress(from, owner) || sameAddress(to, owner))) {
      context.warn("It moved another address's tokens. If it was made with --account, pass the same to see them.")
    }
    return {
      ...(act.failed && FAILED_INSIDE),
      wallet: owner,
      assetChanges: assetChangesOf(reader, act),
      positionChanges: await positionChanges(context, chain, owner, act.logs),
      ...(await partiesOf(reader, act)),
    }
  } catch (error) {
    context.warn(`What the write moved is missing: ${toActionsError(error).message}`)
    return {}
  }
}

export async function ofOperation(inquiry: Inquiry, ran: Ran): Promise<Status> {
  const {fee, hash, receipt, revertData} = ran
  const failure = revertData && revertError(revertData, 'did')
  return {
    status: failure ? 'reverted' : 'confirmed',
    chainId: inquiry.chain.id,
    hash,
    userOpHash: hash,
    transactions: [summarize(inquiry.chain, receipt)],
    ...(failure
      ? {assetChanges: [], reason: failure.reason, error: failure.message}
      : await moved(inquiry, receipt, ran)),
    fee: formatFee(inquiry.chain, fee),
  }
}

/** A bundle succeeds even when an operation in it fails, so the wallet's own operation decides. */
export async function ofTransaction(inquiry: Inquiry, receipt: Receipt): Promise<Status> {
  const {chain, wallet} = inquiry
  const operations = operationsIn(receipt)
  const own =
    operations.find(({sender}) => sender === (wallet?.sender ?? wallet)?.address) ??
    operations.find(({revertData}) => revertData) ??
    operations[0]
  if (own) return ofOperation(inquiry, own)
  return {
    status: receipt.success ? 'confirmed' : 'reverted',
    chainId: chain.id,
    hash: receipt.transactionHash,
    transactions: [summarize(chain, receipt)],
    ...(receipt.success ? await moved(inquiry, receipt) : {assetChanges: []}),
    fee: formatFee(chain, {amountRaw: receipt.fee, payer: 'signer'}),
  }
}
