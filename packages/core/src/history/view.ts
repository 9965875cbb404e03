import type {Lines, Screen} from '../output/screen.js'
import {partyPairs} from '../output/views/parties.js'
import {positionPair} from '../output/views/write.js'
import type {Balance, Entry, History, Unexplained} from './result.js'

function signed({amountFormatted, amountRaw, symbol}: Omit<Unexplained, 'kind'>, screen: Screen): string {
  const amount = screen.amount(amountFormatted, symbol)
  return amountRaw > 0n ? screen.paint('good', `+${amount}`) : amount
}

/** Whoever acts for a Safe pays for the gas, and the Safe does not. */
function payerOf({fee, role}: Entry): string | undefined {
  return (role === 'agent' || role === 'owner') && fee?.payer !== 'paymaster' ? role : fee?.payer
}

function entryLines(entry: Entry, coin: string | undefined, screen: Screen): Lines {
  const {action, agents, assetChanges, fee, hash, market, positionChanges, status, steps, time} = entry
  const what = [action, steps && `(${steps.join(', ')})`, market && `in ${market}`].filter(Boolean).join(' ')
  return [
    ...screen.text(
      `${screen.time(time)}: ${screen.paint('bold', what)}${status === 'reverted' ? screen.paint('bad', ', reverted') : ''}`,
    ),
    ...screen.pairs([
      ['Moved', assetChanges.map((change) => signed(change, screen)).join(', ')],
      ...positionChanges.map((change) => positionPair(change, screen)),
      ['Spender', entry.spenders?.join(', ')],
      ['Agent', agents?.join(', ')],
      ...partyPairs(entry, screen),
      ['Fee', fee?.amountFormatted && `${screen.about(fee.amountFormatted, coin)}, paid by the ${payerOf(entry)}`],
      ['Hash', hash],
    ]),
  ]
}

function unexplainedLines(change: Unexplained, screen: Screen): Lines {
  const {blockNumber, kind, market, time} = change
  const when = time === undefined ? '' : `, in block ${blockNumber} at ${screen.time(time)}`
  const where = market ? ` of ${kind} in ${market}` : ''
  return screen.text(`${screen.paint('warn', 'Unexplained:')} ${signed(change, screen)}${where}${when}.`)
}

function balanceRow({closingFormatted, kind, market, openingFormatted, symbol}: Balance, screen: Screen): string[] {
  const name = !market ? symbol : kind === 'shares' ? `Shares in ${market}` : `${symbol} ${kind} in ${market}`
  return [name, screen.about(openingFormatted), screen.about(closingFormatted)]
}

export function historyView(history: History, screen: Screen): Lines {
  const {balances = [], chainId, complete, cursor, entries, unexplained, wallet} = history
  const coin = screen.asset(chainId, 'native')?.metadata.symbol
  const rows = balances.map((balance) => balanceRow(balance, screen))
  return screen.blocks(
    screen.title(`History of ${wallet} on ${screen.chain(chainId)}`),
    ...entries.map((entry) => entryLines(entry, coin, screen)),
    entries.length === 0 && screen.text('Nothing was found.'),
    unexplained.flatMap((change) => unexplainedLines(change, screen)),
    rows.length > 0 && screen.table(['Balance', 'Before', 'After'], rows),
    screen.text(
      complete ? 'The entries add up to the balances on chain.' : screen.paint('warn', 'This list is incomplete.'),
    ),
    cursor !== undefined && screen.text(`For older entries, add --cursor ${cursor}`),
  )
}
