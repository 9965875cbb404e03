import {ActionsError} from '@actions-cli/core'

/** What was asked for cannot go in the config. */
export function refusal(reason: string, message: string, hint: string): ActionsError {
  return new ActionsError('validation', reason, message, {hint})
}

export function required<T>(value: T | undefined, flag: string, provider: string): T {
  if (value !== undefined) return value
  throw refusal('missing_flag', `--provider ${provider} needs ${flag}.`, `Pass ${flag}.`)
}

/** A flag for another provider would otherwise be dropped without a word. */
export function refuseFlags(flags: Record<string, unknown>, names: string[], provider: string): void {
  const given = names.find((name) => flags[name] !== undefined)
  if (given) throw refusal('conflicting_flags', `--${given} does not apply to --provider ${provider}.`, 'Leave it out.')
}

export function parseWhole(text: string | undefined, flag: string, maximum: number): number | undefined {
  if (text === undefined) return undefined
  if (/^\d+$/.test(text.trim()) && Number(text) <= maximum) return Number(text)
  throw refusal('invalid_flag', `${flag} is not a whole number up to ${maximum}.`, 'Write digits alone.')
}
