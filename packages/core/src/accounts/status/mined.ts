import {type Address, checksumAddress, type Hex} from 'viem'
import {readMined} from '../../chain/blocks.js'
import type {Chain} from '../../chain/client.js'
import {type Log, type Receipt, type Transaction, transaction} from '../../chain/replies.js'
import type {Context} from '../../context.js'
import {isBuiltIn, type Wallet} from '../../keys/wallet.js'
import {sameAddress} from '../../values/address.js'
import {toActionsError} from '../../values/errors.js'
import {formatFee, transfersIn} from '../../write/report/changes.js'
import {positionChanges} from '../../write/report/positions.js'
import {summarize} from '../../write/report/report.js'
import type {Status} from '../../write/result.js'
import {revertError} from '../../write/simulate/revert.js'
import {type BareCall, driverOf} from '../kind.js'
import {callDataOf, callsIn, operationsCarriedBy, operationsIn, type Ran} from '../smart/history.js'
import {changesIn, loadHistorians} from './moved.js'

/** One question about one chain. */
export interface Inquiry {
  context: Context
  chain: Chain
  /** Where there is one, it makes the answer sharper. */
  wallet?: Wallet
  /** A transaction that may have carried the operation. */
  carrier?: Hex
}

interface Evidence {
  receipt: Receipt
  logs: Log[]
  /** Who made the calls, and which. */
  read(sent: Transaction): {sender: Address; calls: BareCall[]}
}

/** Never fails: the status matters more than the amounts. */
async function moved({chain, context, wallet}: Inquiry, {logs, read, receipt}: Evidence): Promise<Partial<Status>> {
  try {
    const {rpc} = await chain.connection()
    const [sent, historians] = await Promise.all([
      readMined(rpc, 'eth_getTransactionByHash', [receipt.transactionHash], transaction),
      loadHistorians(context),
    ])
    const {calls: made, sender} = read(sent)
    const actsFor = [wallet?.sender?.address, wallet?.signer].some((address) => sameAddress(address, sender))
    const held = wallet && !isBuiltIn(wallet.account) && (actsFor || !wallet.sender) ? wallet : undefined
    const calls = held ? (await driverOf({...context, wallet: held})).unwrap(made) : made
    const owner = held?.address ?? checksumAddress(sender)
    const transfers = transfersIn(logs)
    if (transfers[0] && !transfers.some(({from, to}) => sameAddress(from, owner) || sameAddress(to, owner))) {
      context.warn("It moved another address's tokens. If it was made with --account, pass the same to see them.")
    }
    return {
      wallet: owner,
      assetChanges: changesIn(context, historians, {calls, chain, config: context.config, logs, wallet: owner}),
      positionChanges: await positionChanges(context, chain, owner, logs),
    }
  } catch (error) {
    context.warn(`What the write moved is missing: ${toActionsError(error).message}`)
    return {}
  }
}

export async function ofOperation(inquiry: Inquiry, ran: Ran): Promise<Status> {
  const {fee, hash, logs, receipt, revertData, sender} = ran
  const failure = revertData && revertError(revertData, 'did')
  const read: Evidence['read'] = ({input}) => ({
    calls: callsIn(callDataOf(ran, operationsCarriedBy(input)) ?? '0x') ?? [],
    sender,
  })
  return {
    status: failure ? 'reverted' : 'confirmed',
    chainId: inquiry.chain.id,
    hash,
    userOpHash: hash,
    transactions: [summarize(inquiry.chain, receipt)],
    ...(failure ? {assetChanges: []} : await moved(inquiry, {logs, read, receipt})),
    fee: formatFee(inquiry.chain, fee),
    reason: failure?.reason,
    error: failure?.message,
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
  const read: Evidence['read'] = ({from, input, to, value}) => ({
    calls: [{data: input, to: to ?? '0x', value}],
    sender: from,
  })
  return {
    status: receipt.success ? 'confirmed' : 'reverted',
    chainId: chain.id,
    hash: receipt.transactionHash,
    transactions: [summarize(chain, receipt)],
    ...(receipt.success ? await moved(inquiry, {logs: receipt.logs, read, receipt}) : {assetChanges: []}),
    fee: formatFee(chain, {amountRaw: receipt.fee, payer: 'signer'}),
  }
}
