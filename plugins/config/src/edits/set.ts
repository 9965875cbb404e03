import {parseConfigJson, readConfigFile} from '@actions-cli/core'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {type Key, nodeAt} from '../file/json-edit.js'
import {formatKey, parseKey} from '../file/key.js'

/** JSON where it looks like JSON, and otherwise the text as typed. A number that a float would change stays text. */
function parseValue(text: string): Promise<unknown> | string | string[] {
  // A shell takes the quotes off a list's addresses and URLs.
  const bare = /^\s*\[\s*((?:0x|https?:)[^"'[\]{}]*)\]\s*$/i.exec(text)?.[1]
  if (bare) return bare.split(',').map((item) => item.trim())
  const isJson = /^\s*(["[{]|(true|false|null|(0|[1-9]\d*)(\.\d+)?)\s*$)/.test(text)
  return isJson ? parseConfigJson(text, 'The value', 'validation') : text
}

/** A file may hold unknown keys, but to set one is a mistake: it would do nothing. */
async function refuseIgnored(draft: Draft, key: string): Promise<void> {
  const within = (inner: string, outer: string): boolean =>
    [`${outer}.`, `${outer}[`].some((start) => `${inner}.`.startsWith(start))
  const {ignoredKeys} = await readConfigFile(draft.path, draft.text)
  const ignored = ignoredKeys.find((other) => within(key, other) || within(other, key))
  if (ignored)
    throw refusal(
      'unknown_key',
      `Nothing was saved: ${ignored} is not a known key.`,
      '`actions config schema` lists the keys.',
    )
}

/** A limit's symbol ignores case, so `usdc` means the `USDC` that is already there. */
function asWritten(path: Key[], text: string): Key[] {
  if (path[0] !== 'policy' || path.length !== 3) return path
  const names = nodeAt(text, path.slice(0, 2))?.children?.map(({children}) => String(children?.[0]?.value))
  return path.with(2, names?.find((name) => name.toLowerCase() === `${path[2]}`.toLowerCase()) ?? path[2]!)
}

export async function setKey(draft: Draft, key: string, value: string | undefined, unset = false): Promise<void> {
  if ((value === undefined) !== unset) {
    throw refusal(
      unset ? 'conflicting_flags' : 'missing_flag',
      'Pass either a value or --unset.',
      'For example: policy.readOnly true.',
    )
  }
  const path = asWritten(parseKey(key, draft.text), draft.text)
  if (value === undefined) draft.remove(path)
  else {
    draft.set(path, await parseValue(value))
    await refuseIgnored(draft, formatKey(path))
  }
}
