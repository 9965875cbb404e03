import {ActionsError} from '../values/errors.js'
import {quoted} from '../values/text.js'

const ESCAPABLE = {'': /[\s"'\\#]/, '"': /["\\]/, "'": /(?!)/}

/** Splits a line at spaces, with a shell's quotes, backslashes and `#` comments. Nothing is expanded or run. */
export function splitWords(line: string): string[] {
  const words: string[] = []
  let word: string | undefined
  let quote: keyof typeof ESCAPABLE = ''
  for (let at = 0; at < line.length; at++) {
    const character = line[at]!
    if (character === '\\' && ESCAPABLE[quote].test(line[at + 1] ?? '')) word = (word ?? '') + line[++at]
    else if (quote) {
      if (character === quote) quote = ''
      else word += character
    } else if (character === '"' || character === "'") {
      quote = character
      word ??= ''
    } else if (/\s/.test(character)) {
      if (word !== undefined) words.push(word)
      word = undefined
    } else if (character === '#' && word === undefined) {
      const end = line.indexOf('\n', at)
      at = end === -1 ? line.length : end
    } else word = (word ?? '') + character
  }
  if (quote) {
    throw new ActionsError('validation', 'unclosed_quote', `${quoted(line)} has a ${quote} that is never closed.`, {
      hint: 'Close the quote, or put a backslash before it.',
    })
  }
  return word === undefined ? words : [...words, word]
}
