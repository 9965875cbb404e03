import type {Lines, Screen} from '../output/screen.js'
import type {Entry, History} from './result.js'

function entryLines(entry: Entry, coin: string | undefined, screen: Screen): Lines {
  const {action, assetChanges, counterparty, fee, hash, market, status, steps, time} = entry
  const what = [action, steps && `(${steps.join(', ')})`, market && `in ${market}`].filter(Boolean).join(' ')
  const moved = assetChanges.map(({amountFormatted, amountRaw, symbol}) =>
    amountRaw > 0n
      ? screen.paint('good', `+${screen.amount(amountFormatted, symbol)}`)
      : screen.amount(amountFormatted, symbol),
  )
  return [
    ...screen.text(
      `${screen.time(time)}: ${screen.paint('bold', what)}${status === 'reverted' ? screen.paint('bad', ', reverted') : ''}`,
    ),
    ...screen.pairs([
      ['Moved', moved.join(', ')],
      [action === 'receive' ? 'From' : 'To', counterparty],
      ['Fee', fee?.amountFormatted && `${screen.about(fee.amountFormatted, coin)}, paid by the ${fee.payer}`],
      ['Hash', hash],
    ]),
  ]
}

export function historyView({chainId, complete, cursor, entries, wallet}: History, screen: Screen): Lines {
  const coin = screen.asset(chainId, 'native')?.metadata.symbol
  return screen.blocks(
    screen.title(`History of ${wallet} on ${screen.chain(chainId)}`),
    ...entries.map((entry) => entryLines(entry, coin, screen)),
    entries.length === 0 && screen.text('Nothing was found.'),
    !complete && screen.text(screen.paint('warn', 'This list is incomplete.')),
    cursor !== undefined && screen.text(`For older entries, add --cursor ${cursor}`),
  )
}
