import {describeListedChain} from '../chain/catalog.js'
import {knownAssets} from '../config/allowed.js'
import type {ActionsConfig} from '../config/types.js'
import {sameAddress} from '../values/address.js'
import {formatAmount} from '../values/amount.js'
import type {Asset} from '../values/asset.js'
import {grouped, percentText, plainNumber, shortened, usdText} from './numbers.js'
import {alignColumns, alignPairs, paragraphs, WIDTH, widthOf, wrap} from './pretty-layout.js'
import {renderPretty} from './pretty.js'

/** What a view returns. Each line fits 80 columns. */
export type Lines = string[]
/** A name and its value. One without a value is left out. */
export type Pair = [name: string, value: false | null | string | undefined]
type Amount = [decimal: string, symbol?: string] | [raw: bigint, asset: Pick<Asset, 'metadata'>]

const STYLES = {bad: 31, bold: 1, dim: 2, good: 32, warn: 33}
const BAR_CELLS = 20
// The bar is empty at liquidation and full from this health factor on.
const FULL_HEALTH = 3

function decimalOf([amount, unit]: Amount): [decimal: string, suffix: string] {
  if (typeof amount === 'string') return [amount, unit ? ` ${unit as string}` : '']
  const {decimals, symbol} = (unit as Asset).metadata
  return [formatAmount(amount, decimals), ` ${symbol}`]
}

/** The words and the layout that every view for people is made of. */
export class Words {
  /** Absent if the command loaded none. */
  readonly config?: ActionsConfig
  /** The command's name without `wallet`, as in `lend open`. */
  readonly command?: string
  private readonly colour: boolean

  constructor({colour = false, command, config}: {colour?: boolean; command?: string; config?: ActionsConfig} = {}) {
    this.colour = colour
    this.command = command
    this.config = config
  }

  /** Every digit, as in `1,234.567891 USDC`. Use it for whatever is sent or has moved. */
  amount(...amount: Amount): string {
    const [decimal, suffix] = decimalOf(amount)
    return grouped(decimal) + suffix
  }

  /** About six digits, marked when any were cut, as in `~1,234.56 USDC`. For balances, prices and estimates. */
  about(...amount: Amount): string {
    const [decimal, suffix] = decimalOf(amount)
    const {exact, text} = shortened(decimal)
    return (exact ? '' : '~') + text + suffix
  }

  /** `2,512.35`. */
  number(value: number): string {
    return plainNumber(value)
  }

  /** 0.0226 gives `2.26%`. */
  percent(fraction: number): string {
    return percentText(fraction)
  }

  /** `$1,234.50`. */
  usd(value: number | string): string {
    return usdText(value)
  }

  /** Unix seconds or an ISO date, as in `2026-03-01 14:05 UTC`. */
  time(when: number | string): string {
    const date = new Date(typeof when === 'number' ? when * 1000 : when)
    return Number.isNaN(date.getTime()) ? 'never' : date.toISOString().replace(/T(\d+:\d+).*/, ' $1 UTC')
  }

  /** The name that `--chain` takes. */
  chain(chainId: number | string): string {
    const id = Number(chainId)
    const known = this.config?.chains.find((chain) => chain.chainId === id) ?? describeListedChain(id)
    return known?.shortname ?? `chain-${id}`
  }

  /** The config's asset for a token's address, or the chain's own coin for `native`. */
  asset(chainId: number, token: string): Pick<Asset, 'metadata'> | undefined {
    const coin = (this.config?.chains.find((chain) => chain.chainId === chainId) ?? describeListedChain(chainId))?.coin
    if (token === 'native') return coin && {metadata: coin}
    return this.config && knownAssets(this.config).find(({address}) => sameAddress(address[chainId], token))
  }

  /** Colour, on a terminal only. The words must say it too. */
  paint(style: keyof typeof STYLES, text: string): string {
    return this.colour ? text.replace(/\S+/g, (word) => `\u001B[${STYLES[style]}m${word}\u001B[0m`) : text
  }

  /** A loan's health factor as a bar that empties towards liquidation. Null is no debt. */
  health(factor: null | number): string {
    if (factor === null) return 'no debt'
    const filled = Math.min(BAR_CELLS, Math.max(0, Math.ceil(((factor - 1) / (FULL_HEALTH - 1)) * BAR_CELLS)))
    const style = factor < 1.1 ? 'bad' : factor < 1.5 ? 'warn' : 'good'
    const word = factor < 1 ? ' can be liquidated' : {bad: ' at risk', good: '', warn: ' watch it'}[style]
    // Cut, so that 0.999 never reads as 1.00.
    const figure = factor >= 1000 ? '>999' : factor.toFixed(10).slice(0, -8)
    return `${this.paint(style, '█'.repeat(filled))}${this.paint('dim', '░'.repeat(BAR_CELLS - filled))} ${figure}${this.paint(style, word)}`
  }

  /** A heading. */
  title(text: string): Lines {
    return wrap(this.paint('bold', text), WIDTH)
  }

  /** A sentence or a paragraph. */
  text(text: string): Lines {
    return wrap(text, WIDTH)
  }

  /** Names beside their values. */
  pairs(pairs: Pair[]): Lines {
    return alignPairs(
      pairs.flatMap(([name, value]): [string, string][] => (value ? [[this.paint('dim', name), value]] : [])),
      WIDTH,
    )
  }

  /** Columns, with those of figures set to the right. If they cannot fit, each row becomes a block of pairs. */
  table(header: string[], rows: string[][]): Lines {
    if (rows.length === 0) return ['none']
    const lines = alignColumns([header.map((name) => this.paint('dim', name)), ...rows], {header: true})
    if (lines.every((line) => widthOf(line) <= WIDTH)) return lines
    return paragraphs(rows.map((row) => this.pairs(header.map((name, index) => [name, row[index]]))))
  }

  /** Sentences, numbered from 1. */
  numbered(sentences: string[]): Lines {
    const indent = String(sentences.length).length + 2
    return sentences.flatMap((sentence, index) =>
      wrap(sentence, WIDTH - indent).map((line, at) => (at === 0 ? `${index + 1}. ` : '').padStart(indent) + line),
    )
  }

  /** Joins blocks with an empty line between them, and leaves out those that are empty. */
  blocks(...blocks: (false | Lines | undefined)[]): Lines {
    return paragraphs(blocks.map((block) => block || []))
  }

  /** Any value, as a command without a view shows it. */
  generic(value: unknown): Lines {
    return renderPretty(value).split('\n')
  }
}
