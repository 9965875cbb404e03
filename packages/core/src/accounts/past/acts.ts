import type {Address, Hex} from 'viem'
import type {Mined} from '../../chain/block-contents.js'
import type {Log} from '../../chain/replies.js'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import type {PastWrite} from '../../protocol/history.js'
import {sameAddress} from '../../values/address.js'
import {type Transfer, transfersIn} from '../../write/report/changes.js'
import type {Fee, Parties} from '../../write/result.js'
import type {AccountWrite, BareCall} from '../kind.js'
import {asSent, callsIn, operationsCarriedBy, operationsIn, type Ran} from '../smart/history.js'
import type {Reader} from './reader.js'

/** One write of the wallet, or all that others did in one transaction. */
export interface Act extends Omit<AccountWrite, 'role'> {
  /** The operation's, or else the transaction's. */
  hash: Hex
  isOwn: boolean
  role?: Parties['role']
  /** Who sent the operation, or else the transaction. */
  sender: Address
  /** An operation's, where the transaction shows it. */
  signature?: Hex
  logs: Log[]
  /** Absent for what others did. */
  fee?: Fee
  /** The fee came out of this wallet. */
  paysFee?: boolean
  /** ETH that came with the transaction itself. */
  attached?: Transfer
  /** ETH that the wallet's balance shows to have arrived, and that no log or call does. */
  unlogged?: bigint
}

/** An act as the protocols' historians take it. */
export function asWrite({chain, context}: Reader, {calls = [], logs}: Act): PastWrite {
  return {calls, chain, config: context.config, logs, wallet: context.wallet.address}
}

function ofOperation({account, context}: Reader, {sent}: Mined, ran: Ran): Act | undefined {
  const {fee, hash, logs, revertData, sender} = ran
  const {wallet} = context
  const operation = asSent(ran, operationsCarriedBy(sent.input))
  const made = operation && callsIn(operation.callData)
  const act = {failed: Boolean(revertData), fee, hash, isOwn: true, logs, sender, signature: operation?.signature}
  if (!account) {
    if (!sameAddress(sender, wallet.address)) return undefined
    return {...act, calls: made, paysFee: fee.payer === 'wallet', role: 'signer'}
  }
  const write = account.writeIn(logs, wallet.address, {origin: sent.from, sent: made ?? []})
  if (write) return {...act, ...write}
  // Anyone can fail to act for the account, so only the failures of our own key count.
  const tried = revertData && sameAddress(sender, wallet.sender?.address) ? account.unwrap(made ?? []) : []
  return tried.length > 0 ? {...act, calls: tried} : undefined
}

/** The write that the transaction itself was, if it was one of the wallet's. */
function directWrite(
  {account, context, owners}: Reader,
  {receipt, sent}: Mined,
  logs: Log[],
): Partial<Act> | undefined {
  const {address} = context.wallet
  const call: BareCall = {data: sent.input, to: sent.to ?? '0x', value: sent.value}
  if (sameAddress(sent.from, address)) return {calls: [call], failed: !receipt.success, paysFee: true, role: 'signer'}
  if (account) return account.writeIn(logs, address, {origin: sent.from, sent: [call]})
  if (!receipt.success || !sameAddress(sent.to, address) || sent.input === '0x') return undefined
  // A signer can call its wallet without the EntryPoint. Others can call it too, but cannot make it pay.
  const isSigner = owners.some((owner) => sameAddress(owner.address, sent.from))
  const paid = transfersIn(logs).some(({amount, from}) => amount > 0n && sameAddress(from, address))
  if (!isSigner && !paid) return undefined
  return {calls: callsIn(sent.input) ?? (isSigner ? [{...call, value: 0n}] : undefined), role: 'signer'}
}

/** Under EIP-7708 a wallet's payment for its own gas is logged, and that is already the operation's fee. */
function isGasMoney(log: Log): boolean {
  return transfersIn([log]).some(({to, token}) => token === 'native' && sameAddress(to, ENTRY_POINT))
}

/** In a bundle, the one who acted is the sender of the operation that names the wallet, if only one does. */
function strangerIn({context}: Reader, {sent}: Mined, operations: Ran[]): Address {
  const digits = context.wallet.address.slice(2).toLowerCase()
  const carried = operationsCarriedBy(sent.input)
  const involved = operations.filter((ran) =>
    [asSent(ran, carried)?.callData, ...ran.logs.flatMap(({topics}) => topics)].some((text) =>
      text?.toLowerCase().includes(digits),
    ),
  )
  return new Set(involved.map(({sender}) => sender)).size === 1 ? involved[0]!.sender : sent.from
}

/**
 * A transaction's acts, newest first: each of the wallet's operations, and then the rest of it. The rest is always
 * there, though it may have moved nothing.
 */
export function actsIn(reader: Reader, mined: Mined): Act[] {
  const {receipt, sent} = mined
  const {address} = reader.context.wallet
  const operations = operationsIn(receipt)
  const own = operations.flatMap((ran) => ofOperation(reader, mined, ran) ?? [])
  const claimed = new Set(own.flatMap(({logs}) => logs))
  const logs = receipt.logs.filter((log) => !claimed.has(log) && !(own.length > 0 && isGasMoney(log)))
  const isPaid = receipt.success && sameAddress(sent.to, address) && !sameAddress(sent.from, address)
  const attached = isPaid ? ({amount: sent.value, from: sent.from, to: address, token: 'native'} as const) : undefined
  const write = directWrite(reader, mined, logs)
  const shared = {attached, hash: receipt.transactionHash, logs}
  const others = operations.filter((ran) => !own.some(({hash}) => hash === ran.hash))
  const rest: Act = write
    ? {...shared, ...write, fee: {amountRaw: receipt.fee, payer: 'signer'}, isOwn: true, sender: sent.from}
    : {...shared, isOwn: false, role: 'other', sender: strangerIn(reader, mined, others)}
  return [...own.reverse(), rest]
}
