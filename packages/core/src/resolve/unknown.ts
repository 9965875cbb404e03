import {ActionsError} from '../values/errors.js'
import {listChoices, misspelt, misspeltName} from '../values/suggest.js'
import {quoted} from '../values/text.js'

const HOLDS_FUNDS = ['asset', 'chain', 'market']

/** The error for a name that matches nothing. It offers a near spelling, or else lists `choices`. */
export function unknownName(
  kind: string,
  text: string,
  candidates: readonly string[],
  {choices = candidates, meant}: {choices?: readonly string[]; meant?: string} = {},
): ActionsError {
  meant ??= (HOLDS_FUNDS.includes(kind) ? misspeltName : misspelt)(text, candidates)
  const listed =
    choices.length > 0 ? `The choices are: ${listChoices(text, choices)}.` : `The config allows no ${kind} here.`
  return new ActionsError('validation', `unknown_${kind}`, `Unknown ${kind} ${quoted(text)}.`, {
    details: {nearest: meant ? [meant] : []},
    hint: meant ? `Did you mean ${quoted(meant)}?` : listed,
  })
}

/** The error for a name that matches more than one thing. */
export function ambiguousName(kind: string, text: string, candidates: string[], hint: string): ActionsError {
  const message = `${quoted(text)} matches more than one ${kind}: ${candidates.join('; ')}.`
  return new ActionsError('validation', `ambiguous_${kind}`, message, {details: {candidates}, hint})
}
