import type {Write} from '../../write/result.js'
import type {Lines, Pair, Screen} from '../screen.js'

const PAYERS: Record<string, string> = {
  paymaster: 'the paymaster',
  signer: "the key's own address",
  wallet: 'the wallet',
}

/** `depositCollateral` gives `deposit collateral`. */
export function spaced(camelCase: string): string {
  return camelCase.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
}

export function capitalised(text: string): string {
  return text.replace(/^./, (letter) => letter.toUpperCase())
}

function heading({action, chainId, replayed, status}: Write, screen: Screen): Lines {
  const what = `${spaced(action)} on ${screen.chain(chainId)}`
  const states: Record<string, string> = {
    confirmed: screen.paint('good', replayed ? 'Already done' : 'Confirmed'),
    simulated: screen.paint('warn', 'Dry run'),
    submitted: screen.paint('warn', 'Sent, not confirmed yet'),
  }
  const state = states[status] ?? screen.paint('warn', capitalised(status))
  const note = replayed
    ? ' Nothing moved this time.'
    : ['confirmed', 'submitted'].includes(status)
      ? ''
      : ' Nothing was sent.'
  return screen.text(`${state}: ${screen.paint('bold', what)}.${note}`)
}

/** What left the wallet, what came into it, and how its positions changed, with every digit. */
export function changePairs(
  {assetChanges = [], positionChanges = []}: Partial<Pick<Write, 'assetChanges' | 'positionChanges'>>,
  screen: Screen,
): Pair[] {
  return [
    ...assetChanges.map(({amountFormatted, amountRaw, symbol}): Pair => [
      amountRaw < 0n ? 'Out' : 'In',
      screen.amount(amountFormatted.replace('-', ''), symbol),
    ]),
    ...positionChanges.map(({amountFormatted, amountRaw, kind, market, symbol}): Pair => [
      capitalised(kind),
      `${amountRaw > 0n ? '+' : ''}${screen.amount(amountFormatted, kind === 'shares' ? undefined : symbol)} in ${market}`,
    ]),
  ]
}

export function feeText({amountRaw, payer}: Write['fee'], chainId: number, final: boolean, screen: Screen): string {
  const coin = screen.asset(chainId, 'native')
  const amount = coin ? screen.about(amountRaw, coin) : `${amountRaw} wei`
  return `${final ? '' : 'up to '}${amount}, paid by ${PAYERS[payer] ?? payer}`
}

/** Links stand on lines of their own, where a terminal can open them. */
export function links(transactions: Write['transactions'] = []): Lines {
  return transactions.flatMap(({explorerUrl}) => explorerUrl ?? [])
}

export function writeView(result: Write, details: Pair[], screen: Screen): Lines {
  const {calls = [], chainId, fee, hash, status, transactions, wallet} = result
  return screen.blocks(
    heading(result, screen),
    screen.numbered(calls.map(({description}) => description.replace(/\.?$/, '.'))),
    screen.pairs([
      ...changePairs(result, screen),
      ...details,
      ['Fee', status !== 'proposed' && feeText(fee, chainId, status === 'confirmed', screen)],
      ['Wallet', wallet],
      ['Hash', hash],
    ]),
    links(transactions),
    status === 'proposed' && screen.text('Run it without --pretty to get the proposal for an owner.'),
  )
}
