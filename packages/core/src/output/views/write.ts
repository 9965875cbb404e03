import type {PositionChange, Status, Write} from '../../write/result.js'
import type {Lines, Pair, Words} from '../words.js'
import {revokedLines, type Step, stepSentence} from './steps.js'

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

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

function heading({action, chainId, replayed, status}: Write, screen: Words): Lines {
  const what = `${screen.command ?? spaced(action)} on ${screen.chain(chainId)}`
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

/**
 * What left the wallet, what came into it, and how its positions changed. Tokens that move keep every digit.
 * Positions, and what has yet to come in, are cut short, since their last digits change with every block.
 */
export function changePairs({assetChanges = [], positionChanges = [], status}: Status | Write, screen: Words): Pair[] {
  return [
    ...assetChanges.map(({amountFormatted, amountRaw, symbol}): Pair => {
      if (amountRaw < 0n) return ['Out', screen.amount(amountFormatted.replace('-', ''), symbol)]
      return ['In', screen[status === 'confirmed' ? 'amount' : 'about'](amountFormatted, symbol)]
    }),
    ...positionChanges.map((change) => positionPair(change, screen)),
  ]
}

export function positionPair({amountFormatted, amountRaw, kind, market, symbol}: PositionChange, screen: Words): Pair {
  const amount = screen.about(amountFormatted, kind === 'shares' ? undefined : symbol)
  return [capitalised(kind), `${amountRaw > 0n ? '+' : ''}${amount} in ${market}`]
}

export function feeText({amountRaw, payer}: Write['fee'], chainId: number, final: boolean, screen: Words): string {
  const coin = screen.asset(chainId, 'native')
  const amount = coin ? screen.about(amountRaw, coin) : `${amountRaw} wei`
  return `${final ? '' : 'up to '}${amount}, paid by ${PAYERS[payer] ?? payer}`
}

/** A devnet borrows a public chain's id, and that chain's explorer knows nothing of what is sent to it. */
function isLocal(chainId: number | undefined, {config}: Words): boolean {
  const urls = config?.chains.find((chain) => chain.chainId === chainId)?.rpcUrls ?? []
  return urls.length > 0 && urls.every((url) => LOOPBACK.test(new URL(url).hostname))
}

/**
 * Each hash under the name of what it is: a smart wallet's operation has another hash than the transaction that
 * carries it. Each link has a line of its own, where a terminal can open it.
 */
export function references({chainId, hash, transactions = [], userOpHash}: Status | Write, screen: Words): Lines {
  const mined = transactions.map(({transactionHash}) => transactionHash)
  return [
    ...screen.pairs([
      [userOpHash ? 'Operation' : 'Hash', userOpHash ?? (mined.length === 0 && hash)],
      ...mined.map((transactionHash): Pair => ['Transaction', transactionHash]),
    ]),
    ...(isLocal(chainId, screen) ? [] : transactions.flatMap(({explorerUrl}) => explorerUrl ?? [])),
  ]
}

function healthPairs({healthChanges = []}: Write, screen: Words): Pair[] {
  // Cut rather than rounded, so that 0.999 never reads as 1.
  const figure = (factor: null | number): string =>
    factor === null ? 'no debt' : (Math.floor(factor * 100) / 100).toFixed(2)
  return healthChanges.map(({after, before, market}) => {
    const text = `from ${figure(before)} to ${figure(after)} in ${market}`
    return ['Health goes', after !== null && after < (before ?? Infinity) ? screen.paint('warn', text) : text]
  })
}

/** What a write of several steps adds. */
interface Several {
  steps?: Step[]
  revoked?: Step['revoked']
  left?: {what: string; why: string}[]
  dust?: Write['assetChanges']
}

export function writeView(result: Several & Write, details: Pair[], screen: Words): Lines {
  const {calls, chainId, dust = [], fee, left = [], status, steps = [], wallet} = result
  const sentences =
    calls?.map(({description}) => description) ?? steps.map((step) => capitalised(stepSentence(step, screen)))
  const remains = dust.map(({amountFormatted, symbol}) => screen.about(amountFormatted, symbol))
  return screen.blocks(
    heading(result, screen),
    screen.numbered(sentences.map((sentence) => sentence.replace(/\.?$/, '.'))),
    screen.pairs([
      ...changePairs(result, screen),
      ...details,
      ...healthPairs(result, screen),
      ...revokedLines(calls ? [] : (result.revoked ?? []), screen).map((line): Pair => ['Revoked', line]),
      ['Dust', remains.join(', ')],
      ['Fee', status !== 'proposed' && feeText(fee, chainId, status === 'confirmed', screen)],
      ['Wallet', wallet],
    ]),
    left.flatMap(({what, why}) => screen.text(`${screen.paint('warn', 'Left:')} ${what}. ${why}`)),
    references(result, screen),
    status === 'proposed' && screen.text('Run it without --pretty to get the proposal for an owner.'),
  )
}
