import {SAME_CHAIN_ONLY} from '../values/errors.js'
import {misspelt} from '../values/suggest.js'

// What other tools call a command, without `wallet`. A word that could mean two things names both.
const COMMANDS: [typed: RegExp, ...meant: string[]][] = [
  [/^(lend (deposit|supply|add)|supply)\b/, 'wallet lend open'],
  [/^(lend (withdraw|redeem|remove)|redeem)\b/, 'wallet lend close'],
  [/^(borrow (deposit|supply|add-collateral)|deposit-collateral)\b/, 'wallet borrow deposit-collateral'],
  [/^(borrow (withdraw|remove-collateral)|withdraw-collateral)\b/, 'wallet borrow withdraw-collateral'],
  [/^(borrow (pay|payback)|repay)\b/, 'wallet borrow repay'],
  [/^borrow (borrow|take)\b/, 'wallet borrow open'],
  [/^deposit\b/, 'wallet lend open', 'wallet borrow deposit-collateral'],
  [/^withdraw\b/, 'wallet lend close', 'wallet borrow withdraw-collateral'],
  [/^(swap (exec|run|swap|trade)|(swap )?(buy|sell)|trade)\b/, 'wallet swap execute'],
  [/^(quote|price|swap price)\b/, 'swap quote'],
  [/^pay\b/, 'wallet transfer'],
  [/^tokens\b/, 'assets'],
  [/^networks\b/, 'chains'],
  [/^config get\b/, 'config show'],
]

const FLAGS: Record<string, string[]> = {
  asset: ['coin', 'currency', 'symbol', 'token'],
  chain: ['network'],
  'dry-run': ['preview', 'simulate'],
  in: ['asset-in', 'from', 'from-asset', 'from-token', 'sell', 'token-in'],
  market: ['vault'],
  max: ['all'],
  out: ['asset-out', 'buy', 'to', 'to-asset', 'to-token', 'token-out'],
  to: ['destination', 'receiver', 'recipient'],
}

// Flags for what no command does. The nearest real flag would pay on the wrong chain, or in the wrong unit.
const OTHER_CHAIN = /^(to|dest|destination|dst|target|out)-?(chain|network)|^(chain|network)-?(to|out)$|^bridge$/i
const IN_DOLLARS = /(^|-)(usd|dollars?|fiat)($|-)/i

/** The commands that the words are a known synonym of. */
export function synonymousCommands(words: string[]): string[] {
  const typed = (words[0] === 'wallet' ? words.slice(1) : words).join(' ').toLowerCase()
  const [, ...meant] = COMMANDS.find(([pattern]) => pattern.test(typed.replaceAll(/-(?!collateral)/g, '_'))) ?? []
  return meant
}

/** The flag, among `names`, that `typed` misspells or is a known synonym of. `value` is what came with it. */
export function meantFlag(typed: string, names: readonly string[], value = ''): string | undefined {
  // In a swap, `--to 0x…` could be the token to buy or who is to get it.
  if (typed === 'to' && /^0x|\./i.test(value)) return undefined
  return names.find((name) => Object.hasOwn(FLAGS, name) && FLAGS[name]!.includes(typed)) ?? misspelt(typed, names)
}

/**
 * A sentence for flags that show a command was taken for another. Only known mix-ups are named: the command that
 * merely accepts the flags could do the opposite. `unknown` is the one among `typed` that the command lacks.
 */
export function mistakenCommand(command: string, typed: readonly string[], unknown = ''): string | undefined {
  if (OTHER_CHAIN.test(unknown)) return SAME_CHAIN_ONLY
  if (IN_DOLLARS.test(unknown))
    return 'Amounts are in tokens, and no flag takes dollars. Work out how many tokens you mean.'
  const isPayment = typed.some((flag) => ['amount', 'asset', 'max', ...FLAGS.asset!].includes(flag))
  if (command !== 'wallet send' || !isPayment) return undefined
  return 'To pay an asset, use `actions wallet transfer`. This command makes a raw call, and its --value is ETH.'
}
