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

function heading({action, chainId, replayed, status}: Write, screen: Screen): Lines {
  const what = `${spaced(action)} on ${screen.chain(chainId)}`
  const states: Record<string, string> = {
    confirmed: screen.paint('good', replayed ? 'Already done' : 'Confirmed'),
    simulated: screen.paint('warn', 'Dry run'),
    submitted: screen.paint('warn', 'Sent, not confirmed yet'),
  }
  const state =
    states[status] ??
    screen.paint(
      'warn',
      status.replace(/^./, (letter) => letter.toUpperCase()),
    )
  const note = replayed
    ? ' Nothing moved this time.'
    : ['confirmed', 'submitted'].includes(status)
      ? ''
      : ' Nothing was sent.'
  return screen.text(`${state}: ${screen.paint('bold', what)}.${note}`)
}

/** What left the wallet and what came into it, with every digit. */
export function changePairs(changes: Write['assetChanges'], screen: Screen): Pair[] {
  return changes.map(({amountFormatted, amountRaw, symbol}) => [
    amountRaw < 0n ? 'Out' : 'In',
    screen.amount(amountFormatted.replace('-', ''), symbol),
  ])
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
  const {assetChanges = [], calls = [], chainId, fee, hash, status, transactions, wallet} = result
  return screen.blocks(
    heading(result, screen),
    screen.numbered(calls.map(({description}) => description.replace(/\.?$/, '.'))),
    screen.pairs([
      ...changePairs(assetChanges, screen),
      ...details,
      ['Fee', fee && feeText(fee, chainId, status === 'confirmed', screen)],
      ['Wallet', wallet],
      ['Hash', hash],
    ]),
    links(transactions),
  )
}
