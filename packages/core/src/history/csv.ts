import {inertText} from '../values/text.js'
import type {Entry, History, Unexplained} from './result.js'

const COLUMNS = [
  ...['time', 'action', 'status', 'asset', 'amount', 'fee', 'feePayer', 'market', 'counterparty', 'token'],
  ...['hash', 'transactionHash', 'blockNumber', 'complete', 'cursor'],
  ...['payee', 'paid', 'position', 'positionAmount', 'actor', 'role'],
] as const
const NUMBERS: readonly string[] = ['amount', 'blockNumber', 'fee', 'paid', 'positionAmount']
// A spreadsheet runs text that starts with a sign, and takes 1E5, TRUE or MAR1 for a number, a truth or a date.
const NOT_TEXT =
  /^[\s'"]*[-+=@＝＋－＠]|^[\s$€£(.]*\d(?!x[\da-f]{40})|^\s*(true|false|#.*)\s*$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s-]?\d/i

type Row = Partial<Record<(typeof COLUMNS)[number], string>>

/** A cell that stays text: an apostrophe goes before whatever a spreadsheet would run or convert. */
export function textCell(text: string): string {
  const inert = inertText(text)
  const marked = NOT_TEXT.test(inert) ? `'${inert}` : inert
  // Some programs split at a semicolon, and would start a new cell after it whatever the quotes say.
  const whole = marked.replace(/;(?=[\s"]*[-+=@])/g, ";'")
  return /[",;]/.test(whole) ? `"${whole.replaceAll('"', '""')}"` : whole
}

function placeOf({blockNumber, time}: Pick<Unexplained, 'blockNumber' | 'time'>): Row {
  const date = time === undefined ? undefined : new Date(time * 1000).toISOString().replace('.000', '')
  return {blockNumber: blockNumber?.toString(), time: date}
}

/** An asset's net change is on one row alone, so that `amount` can be summed. Its first payment shares that row. */
function assetRows({assetChanges, payments}: Entry): Row[] {
  const rows = assetChanges.map(({address, amountFormatted, symbol}): Row => ({
    amount: amountFormatted,
    asset: symbol,
    token: address,
  }))
  for (const {address, amountFormatted, symbol, to} of payments) {
    const payment = {asset: symbol, paid: amountFormatted, payee: to, token: address}
    const row = rows.find(({payee, token}) => token === address && !payee)
    if (row) Object.assign(row, payment)
    else rows.push(payment)
  }
  return rows
}

function positionRow({amountFormatted, kind, market, symbol}: Unexplained): Row {
  return {asset: symbol, market, position: kind, positionAmount: amountFormatted}
}

/** The fee is on an entry's first row alone. */
function entryRows(entry: Entry): Row[] {
  const {action, actor, counterparty, fee, hash, market, positionChanges, role, status, transactionHash} = entry
  const shared = {action, actor, counterparty, hash, market, role, status, transactionHash, ...placeOf(entry)}
  const [first, ...rest] = [...assetRows(entry), ...positionChanges.map(positionRow)]
  return [{...first, fee: fee?.amountFormatted, feePayer: fee?.payer}, ...rest].map((row) => ({...shared, ...row}))
}

function unexplainedRow(change: Unexplained): Row {
  const {address, amountFormatted, kind, symbol} = change
  const what = kind === 'asset' ? {amount: amountFormatted, asset: symbol, token: address} : positionRow(change)
  return {action: 'unexplained', ...what, ...placeOf(change)}
}

/** RFC 4180. The last row says whether the page is complete, and has the cursor. */
export function historyCsv({complete, cursor, entries, unexplained}: History): string {
  const rows = [...entries.flatMap(entryRows), ...unexplained.map(unexplainedRow)]
  if (rows.length === 0 && !complete) rows.push({})
  if (rows.length > 0) Object.assign(rows.at(-1)!, {complete: complete ? 'yes' : 'no', cursor})
  const cell = (row: Row, column: (typeof COLUMNS)[number]): string =>
    column === 'time' || NUMBERS.includes(column) ? (row[column] ?? '') : textCell(row[column] ?? '')
  const text = [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => cell(row, column)))]
    .map((cells) => `${cells.join(',')}\r\n`)
    .join('')
  // Excel reads a file without this mark in the machine's old code page.
  return /[^\s -~]/.test(text) ? `\uFEFF${text}` : text
}
