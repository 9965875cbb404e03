import {checksumAddress} from 'viem'
import type {AccountDriver, BareCall} from '../accounts/kind.js'
import {callDataOf, callsIn, operationsCarriedBy, operationsIn, type Ran} from '../accounts/smart/history.js'
import {changesIn} from '../accounts/status/moved.js'
import type {Chain} from '../chain/client.js'
import type {Log, Receipt, Transaction} from '../chain/replies.js'
import type {WalletContext} from '../context.js'
import {ENTRY_POINT} from '../keys/smart-address.js'
import type {Historian} from '../protocol/history.js'
import {sameAddress} from '../values/address.js'
import {assetChanges, assetsByToken, formatFee, netChanges, transfersIn} from '../write/report/changes.js'
import type {Fee} from '../write/result.js'
import {nameWrite} from './naming.js'
import type {Entry} from './result.js'

/** What reading one wallet's transactions takes. */
export interface Reader {
  context: WalletContext
  chain: Chain
  historians: Historian[]
  /** For a kind of account that a plugin adds. */
  driver?: AccountDriver
}

export interface Mined {
  receipt: Receipt
  sent: Transaction
  time: number
}

type Body = Omit<Entry, 'blockNumber' | 'hash' | 'time' | 'transactionHash'>

/** Whether an account that a plugin adds made calls of its own. */
function acted({context, driver}: Reader, logs: Log[]): boolean {
  const events: (string | undefined)[] = driver?.writeEvents ?? []
  return logs.some(({address, topics}) => sameAddress(address, context.wallet.address) && events.includes(topics[0]))
}

function ownWrite(reader: Reader, made: BareCall[] | undefined, logs: Log[] | undefined, fee: Fee): Body {
  const {chain, context, driver, historians} = reader
  const own = made && driver ? driver.unwrap(made) : made
  const calls = driver && own?.length === 0 ? undefined : own
  const write = {calls: calls ?? [], chain, config: context.config, logs: logs ?? [], wallet: context.wallet.address}
  if (!calls && logs) context.warn('The calls of some writes could not be read, so their assetChanges may lack ETH.')
  return {
    ...nameWrite(historians, write, {calls: Boolean(calls), logs: Boolean(logs)}),
    status: logs ? 'confirmed' : 'reverted',
    assetChanges: logs ? changesIn(context, historians, write) : [],
    fee: formatFee(chain, fee),
  }
}

/** What others did to the wallet's balances, if anything. */
function byOthers({chain, context}: Reader, logs: Log[]): Body | undefined {
  const {address} = context.wallet
  const changes = assetChanges(context, chain, netChanges(logs, address))
  if (changes.length === 0) return undefined
  const assets = assetsByToken(context, chain)
  const others = transfersIn(logs)
    .filter(
      ({amount, from, to, token}) =>
        amount > 0n && assets.has(token) && [from, to].some((party) => sameAddress(party, address)),
    )
    .map(({from, to}) => (sameAddress(from, address) ? to : from))
  return {
    action: changes.some(({amountRaw}) => amountRaw < 0n) ? 'taken' : 'receive',
    status: 'confirmed',
    assetChanges: changes,
    counterparty: new Set(others).size === 1 ? checksumAddress(others[0]!) : undefined,
  }
}

function isOwn(reader: Reader, {logs, revertData, sender}: Ran, made: BareCall[] | undefined): boolean {
  const {context, driver} = reader
  if (!driver) return sameAddress(sender, context.wallet.address)
  if (!revertData) return acted(reader, logs)
  return sameAddress(sender, context.wallet.sender?.address) && driver.unwrap(made ?? []).length > 0
}

function isGasMoney(log: Log): boolean {
  return transfersIn([log]).some(({to, token}) => token === 'native' && sameAddress(to, ENTRY_POINT))
}

/** The part of a transaction that was no operation of the wallet. */
function rest(reader: Reader, {receipt, sent}: Mined, logs: Log[]): Body | undefined {
  const {address} = reader.context.wallet
  const fee = {amountRaw: receipt.fee, payer: 'signer'} as const
  const call = {data: sent.input, to: sent.to ?? '0x', value: sent.value}
  if (sameAddress(sent.from, address) || acted(reader, logs)) return ownWrite(reader, [call], logs, fee)
  if (!sameAddress(sent.to, address) || sent.input === '0x') return byOthers(reader, logs)
  // An owner can call its wallet without the EntryPoint. Others can call it too, but cannot make it pay.
  const paid = transfersIn(logs).some(({amount, from}) => amount > 0n && sameAddress(from, address))
  return paid ? ownWrite(reader, reader.driver ? [call] : callsIn(sent.input), logs, fee) : byOthers(reader, logs)
}

/** The wallet's entries in one transaction, newest first. A bundle may hold several. */
export function entriesIn(reader: Reader, mined: Mined): Entry[] {
  const {receipt, sent, time} = mined
  const {blockNumber, transactionHash} = receipt
  const carried = operationsCarriedBy(sent.input)
  const claimed = new Set<Log>()
  const entries = operationsIn(receipt).flatMap((ran): Entry[] => {
    const made = callsIn(callDataOf(ran, carried) ?? '0x')
    if (!isOwn(reader, ran, made)) return []
    for (const log of ran.logs) claimed.add(log)
    const body = ownWrite(reader, made, ran.revertData ? undefined : ran.logs, ran.fee)
    return [{time, hash: ran.hash, ...body, blockNumber, transactionHash}]
  })
  const unclaimed = receipt.logs.filter((log) => !claimed.has(log))
  // Under EIP-7708 the wallet's payment for its own gas is logged too, and that is the operation's fee.
  const left =
    entries.length > 0
      ? byOthers(
          reader,
          unclaimed.filter((log) => !isGasMoney(log)),
        )
      : rest(reader, mined, unclaimed)
  if (left) entries.unshift({time, hash: transactionHash, ...left, blockNumber, transactionHash})
  return entries.reverse()
}
