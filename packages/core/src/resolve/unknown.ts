import {ActionsError} from '../values/errors.js'
import {nearest, quoted} from '../values/text.js'

/** The error for a name that matches nothing, with the nearest that would. */
export function unknownName(kind: string, text: string, candidates: readonly string[]): ActionsError {
  const closest = nearest(text, candidates)
  return new ActionsError('validation', `unknown_${kind}`, `Unknown ${kind} ${quoted(text)}.`, {
    details: {nearest: closest},
    hint: closest[0] ? `Did you mean ${quoted(closest[0])}?` : `The config allows no ${kind} here.`,
  })
}

/** The error for a name that matches more than one thing. */
export function ambiguousName(kind: string, text: string, candidates: string[], hint: string): ActionsError {
  const message = `${quoted(text)} matches more than one ${kind}: ${candidates.join('; ')}.`
  return new ActionsError('validation', `ambiguous_${kind}`, message, {details: {candidates}, hint})
}
