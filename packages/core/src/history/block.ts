import type {Address} from 'viem'
import {type Act, actsIn} from '../accounts/past/acts.js'
import type {Holding, Watch} from '../accounts/past/holdings.js'
import type {Reader} from '../accounts/past/reader.js'
import {mentions, type Mined, readBlock, withReceipts} from '../chain/block-contents.js'
import type {Stretch} from '../chain/search.js'
import {sameAddress} from '../values/address.js'
import {entryOf, nameOf} from './entries.js'
import {type Leftover, leftovers} from './ledger.js'
import type {Entry} from './result.js'

/** The names of writes that called something which we cannot follow, and which may have paid ETH back. */
const OPAQUE = ['send', 'send-batch', 'unknown']

/** An entry, with the act behind it and its transaction's place in the block. */
export interface Listed {
  entry: Entry
  act: Act
  index: number
}

/** All that one block did to the wallet. */
export interface Findings {
  /** Newest first. */
  listed: Listed[]
  left: Leftover[]
}

interface Cut extends Mined {
  acts: Act[]
}

function names({receipt, sent}: Mined, address: Address): boolean {
  const digits = address.slice(2).toLowerCase()
  const logged = receipt.logs.flatMap(({data, topics}) => [data, ...topics])
  return mentions(sent, address) || logged.some((text) => text.toLowerCase().includes(digits))
}

/** The act in which a contract paid the wallet ETH without a log, if only one in the block can have. */
function onlyPayer(reader: Reader, cuts: Cut[]): Act | undefined {
  const candidates = cuts
    .filter((cut) => cut.receipt.success && cut.sent.input !== '0x' && names(cut, reader.context.wallet.address))
    .flatMap(({acts}) => (acts.some(({isOwn}) => isOwn) ? acts.filter(({isOwn}) => isOwn) : acts))
    .filter((act) => !act.isOwn || (!act.failed && OPAQUE.includes(nameOf(reader, act).action)))
  return candidates.length === 1 ? candidates[0] : undefined
}

/**
 * Reads a block that matters. It starts with the transactions that name the wallet, and reads the others only if those
 * do not add up to the change in the holdings that `counts`.
 */
export async function readFindings(
  reader: Reader,
  watch: Watch,
  {from: number, lead = []}: Stretch,
  counts: (holding: Holding) => boolean,
): Promise<Findings> {
  const {rpc} = await reader.chain.connection()
  const {address, sender} = reader.context.wallet
  const [block, opening, closing] = await Promise.all([readBlock(rpc, number), watch.at(number - 1n), watch.at(number)])
  const cuts: Cut[] = []
  async function read(transactions: typeof block.transactions): Promise<Leftover[]> {
    for (const mined of await withReceipts(rpc, block, transactions)) cuts.push({...mined, acts: actsIn(reader, mined)})
    const acts = cuts.flatMap((cut) => cut.acts)
    return opening && closing ? leftovers(watch, [opening, closing], acts).filter(({holding}) => counts(holding)) : []
  }

  const likely = block.transactions.filter(
    (sent) =>
      lead.some(({transactionHash}) => sameAddress(transactionHash, sent.hash)) ||
      [address, sender?.address].some((party) => party && mentions(sent, party)),
  )
  let left = await read(likely)
  if (left.length > 0 || likely.length === 0)
    left = await read(block.transactions.filter((sent) => !likely.includes(sent)))

  const coin = left.find(({holding, units}) => holding.address === 'native' && units > 0n)
  const payer = coin && onlyPayer(reader, cuts)
  if (payer) payer.unlogged = coin.units

  const place = {blockNumber: number, time: block.time}
  const listed = cuts.flatMap(({acts, sent}) =>
    acts.map(async (act): Promise<Listed[]> => {
      const body = await entryOf(reader, act)
      const entry = body && {time: block.time, ...body, blockNumber: number, transactionHash: sent.hash}
      return entry ? [{act, entry, index: block.transactions.indexOf(sent)}] : []
    }),
  )
  return {
    listed: (await Promise.all(listed)).flat().sort((a, b) => b.index - a.index),
    left: left.filter((each) => !payer || each !== coin).map((each) => ({...each, place})),
  }
}
