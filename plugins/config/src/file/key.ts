import {ActionsError, quoted} from '@actions-cli/core'
import {type Key, nodeAt} from './json-edit.js'

const STEP = /\.([^.[\]]+)|\[(\d+)\]|\["([^"]+)"\]/gy

/** The inverse of `parseKey`. */
export function formatKey(path: readonly Key[]): string {
  const step = (key: Key): string =>
    typeof key === 'number' ? `[${key}]` : /^[\w$-]+$/.test(key) ? `.${key}` : `["${key}"]`
  return path.map(step).join('').replace(/^\./, '')
}

/** Reads `chains[0].rpcUrls` or `a["b.c"]`. Digits after a dot are an index where `text` has a list. */
export function parseKey(key: string, text: string): Key[] {
  const steps = [...`.${key}`.matchAll(STEP)]
  if (steps.length > 16 || steps.map(([step]) => step).join('') !== `.${key}`) {
    throw new ActionsError('validation', 'invalid_key', `${quoted(key)} is not a key.`, {
      hint: 'Write it like policy.readOnly, chains[0].rpcUrls or policy.maxPerOperation["USDC.e"].',
    })
  }
  const path: Key[] = []
  for (const [, name, index, literal] of steps) {
    const isIndex = index !== undefined || (/^\d+$/.test(name ?? '') && nodeAt(text, path)?.type === 'array')
    path.push(isIndex ? Number(index ?? name) : (name ?? literal!))
  }
  return path
}
