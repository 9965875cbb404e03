import {editDistance, quoted} from './text.js'

const MOST_LISTED = 16

/** How far a typed word may be from the word that was meant. */
type Tolerance = (typed: string, meant: string) => boolean

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s\-_/:.]+/)
    .filter(Boolean)
}

function isTransposed(typed: string, meant: string): boolean {
  return [...meant].some(
    (_, at) => typed === meant.slice(0, at) + meant.charAt(at + 1) + meant[at] + meant.slice(at + 2),
  )
}

/** Another first letter makes another word: `get` and `set`, `lend` and `send`, `wrap` and `unwrap`. */
const asKeyword: Tolerance = (typed, meant) => {
  const shorter = Math.min(typed.length, meant.length)
  if (typed[0] !== meant[0]) return shorter > 4 && meant.slice(1) === typed
  return editDistance(typed, meant) <= (shorter > 7 ? 2 : shorter > 2 ? 1 : 0)
}

/** USDC and USDT, stETH and wstETH, or two ids, differ in one character and are different things. */
const asIdentity: Tolerance = (typed, meant) =>
  meant.length > 6 && typed[0] === meant[0] && editDistance(typed, meant) <= 1

function closest(text: string, candidates: readonly string[], tolerates: Tolerance): string[] {
  const typed = wordsOf(text.slice(0, 100))
  const isSlip = (word: string, meant: string): boolean =>
    word === meant || (!/\d/.test(word + meant) && (isTransposed(word, meant) || tolerates(word, meant)))
  const near = [...new Set(candidates)].flatMap((candidate) => {
    const meant = wordsOf(candidate)
    const distance = editDistance(typed.join(''), meant.join(''))
    const fits = typed.length === meant.length && typed.every((word, index) => isSlip(word, meant[index]!))
    return fits || distance === 0 ? [{candidate, distance}] : []
  })
  const least = Math.min(...near.map(({distance}) => distance))
  return near.filter(({distance}) => distance === least).map(({candidate}) => candidate)
}

/** The command, flag or key that `text` misspells. None if nothing is near, or if two are equally so. */
export function misspelt(text: string, candidates: readonly string[]): string | undefined {
  const found = closest(text, candidates, asKeyword)
  return found.length === 1 ? found[0] : undefined
}

/** As `misspelt`, for the name of an asset, a chain or a market, where a wrong guess would move other money. */
export function misspeltName(text: string, candidates: readonly string[]): string | undefined {
  const found = closest(text, candidates, asIdentity)
  return found.length === 1 ? found[0] : undefined
}

/** The choices as a list for a hint. Of too many, it shows those that share a word with `text` first. */
export function listChoices(text: string, choices: readonly string[]): string {
  const all = [...new Set(choices)]
  if (all.length <= MOST_LISTED) return all.join(', ')
  const typed = wordsOf(text.slice(0, 100))
  const shared = (choice: string): number => wordsOf(choice).filter((word) => typed.includes(word)).length
  const shown = all.sort((a, b) => shared(b) - shared(a)).slice(0, MOST_LISTED)
  return `${shown.join(', ')} and ${all.length - MOST_LISTED} more`
}

/** The hint for a word that matches nothing: its near spelling, or else the choices. */
export function choiceHint(text: string, choices: readonly string[]): string {
  const meant = misspelt(text, choices)
  return meant ? `Did you mean ${quoted(meant)}?` : `The choices are: ${listChoices(text, choices)}.`
}
