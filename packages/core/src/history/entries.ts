import type {Address} from 'viem'
import {type Act, asWrite} from '../accounts/past/acts.js'
import {assetChangesOf} from '../accounts/past/flows.js'
import {positionMoved} from '../accounts/past/holdings.js'
import {partiesOf} from '../accounts/past/parties.js'
import type {Reader} from '../accounts/past/reader.js'
import {formatAmount} from '../values/amount.js'
import {formatFee} from '../write/report/changes.js'
import type {Parties, PositionChange} from '../write/result.js'
import {nameOthers, nameWrite} from './naming.js'
import type {Entry} from './result.js'

/** An entry without its place in the chain. */
export type Body = Omit<Entry, 'blockNumber' | 'time' | 'transactionHash'>

function positionChangesOf({positions}: Reader, act: Act): PositionChange[] {
  return positions.flatMap((position) => {
    const {asset, kind, market} = position
    const {amount} = positionMoved(position, act)
    const amountFormatted = formatAmount(amount, asset.decimals)
    return amount === 0n ? [] : [{market, kind, symbol: asset.symbol, amountRaw: amount, amountFormatted}]
  })
}

function onlyParty({payments, received}: Parties): Address | undefined {
  const parties = new Set([...payments.map(({to}) => to), ...received.map(({from}) => from)])
  return parties.size === 1 ? [...parties][0] : undefined
}

/** What one of the wallet's own writes is called. */
export function nameOf(reader: Reader, act: Act): ReturnType<typeof nameWrite> {
  return nameWrite(reader.historians, asWrite(reader, act), {calls: Boolean(act.calls), logs: !act.failed})
}

/** Undefined for what others did that moved nothing of the wallet's. */
export async function entryOf(reader: Reader, act: Act): Promise<Body | undefined> {
  const {account, chain, context, historians} = reader
  const assetChanges = assetChangesOf(reader, act)
  const positionChanges = positionChangesOf(reader, act)
  const parties = await partiesOf(reader, act)
  const moves = [assetChanges, positionChanges, parties.payments, parties.received]
  if (!act.isOwn && moves.every(({length}) => length === 0)) return undefined

  const isLoss =
    parties.payments.length > 0 ||
    assetChanges.some(({amountRaw}) => amountRaw < 0n) ||
    positionChanges.some(({amountRaw, kind}) => (kind === 'debt' ? amountRaw > 0n : amountRaw < 0n))
  const name = act.isOwn
    ? nameOf(reader, act)
    : {...nameOthers(historians, asWrite(reader, act), isLoss), counterparty: onlyParty(parties)}
  const agents = act.isOwn ? await account?.agentsIn?.(chain, act.logs, context.wallet.address) : undefined
  return {
    hash: act.hash,
    ...name,
    status: act.failed ? 'reverted' : 'confirmed',
    assetChanges,
    positionChanges,
    ...parties,
    fee: act.fee && formatFee(chain, act.fee),
    agents: agents?.length ? agents : undefined,
    inferred: act.unlogged ? true : undefined,
  }
}
