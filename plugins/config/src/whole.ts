import {refusal} from '@actions-cli/protocols/shared/refusals'

export function parseWhole(text: string | undefined, flag: string, maximum: number): number | undefined {
  if (text === undefined) return undefined
  if (/^\d+$/.test(text.trim()) && Number(text) <= maximum) return Number(text)
  throw refusal('invalid_flag', `${flag} is not a whole number up to ${maximum}.`, 'Write digits alone.')
}
