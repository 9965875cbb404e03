import {inertText} from '../values/text.js'
import type {Entry, History} from './result.js'

const COLUMNS = [
  ...['time', 'action', 'status', 'asset', 'amount', 'fee', 'feePayer', 'market', 'counterparty', 'token'],
  ...['hash', 'transactionHash', 'blockNumber', 'complete', 'cursor'],
] as const
const NUMBERS: readonly string[] = ['amount', 'blockNumber', 'fee']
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

/** A row for each asset that moved, so that a column can be summed. The fee is on the first alone. */
function rowsOf({
  action,
  assetChanges,
  blockNumber,
  counterparty,
  fee,
  hash,
  market,
  status,
  time,
  transactionHash,
}: Entry): Row[] {
  const shared = {action, counterparty, hash, market, status, transactionHash}
  const when = {blockNumber: `${blockNumber}`, time: new Date(time * 1000).toISOString().replace('.000', '')}
  return (assetChanges.length > 0 ? assetChanges : [undefined]).map((change, index) => ({
    ...shared,
    ...when,
    ...(change && {amount: change.amountFormatted, asset: change.symbol, token: change.address}),
    ...(index === 0 && {fee: fee?.amountFormatted, feePayer: fee?.payer}),
  }))
}

/** RFC 4180. The last row says whether the page is complete, and has the cursor. */
export function historyCsv({complete, cursor, entries}: History): string {
  const rows = entries.flatMap(rowsOf)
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
