import type * as z from 'zod/mini'
import type {Input, JsonPath} from '../../input/fault.js'
import {isRecord} from '../../values/record.js'
import {misspelt} from '../../values/suggest.js'
import {editDistance} from '../../values/text.js'
import type {Configurable, NamespaceName} from '../sections.js'
import type {Sections} from './market-schema.js'
import {policySchema} from './schema.js'

type Schema = z.core.$ZodType

// Keys that restrict. Ignored in the wrong place, or under another name, one would leave the user unprotected.
const GUARDS = new Set(
  ['policy', 'policies', 'limits', 'marketAllowlist', 'maxSlippage', ...Object.keys(policySchema.shape)].map(plain),
)
const LIST_NAME =
  /^(markets?|assets?|tokens?)?(block(ed)?|black|deny|denied|exclude[d]?|white|allow(ed)?)(list|markets|assets|tokens)?$/

function plain(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, '')
}

function isMisspelling(key: string, known: string): boolean {
  const [typed, wanted] = [plain(key), plain(known)]
  if (Math.abs(typed.length - wanted.length) > 2) return false
  const sorted = (text: string): string => [...text].sort().join('')
  const distance = editDistance(typed, wanted)
  return distance <= (wanted.length > 5 ? 2 : 1) || (distance === 2 && sorted(typed) === sorted(wanted))
}

function isGuard(key: string): boolean {
  return GUARDS.has(plain(key)) || LIST_NAME.test(plain(key))
}

/** Why an unknown key cannot be ignored, as its fix. */
function objection(key: string, value: unknown, known: string[], isStrict: boolean): string | undefined {
  const meant = key.startsWith('$') ? undefined : known.find((name) => isMisspelling(key, name))
  if (meant) return `Did you mean "${meant}"?`
  const choices = `The keys here are: ${known.join(', ')}.`
  const closest = misspelt(key, known)
  if (isStrict) return closest ? `Did you mean "${closest}"? ${choices}` : choices
  if (key in policySchema.shape) return 'Move it under the top-level "policy".'
  const holdsGuard = isRecord(value) && Object.keys(value).some(isGuard)
  return isGuard(key) || holdsGuard ? `It looks like a restriction, and would have no effect. ${choices}` : undefined
}

/** Refuses keys that look like mistakes, and returns the other unknown ones, which are left alone. */
export function checkKeys({fault, value: root}: Input, configSchema: Schema): JsonPath[] {
  const ignored: JsonPath[] = []

  function walk(schema: Schema, value: unknown, path: JsonPath): void {
    const {def} = (schema as z.core.$ZodTypes)._zod
    if (def.type === 'optional') walk(def.innerType, value, path)
    else if (def.type === 'union') def.options.forEach((option) => walk(option, value, path))
    else if (def.type === 'array' && Array.isArray(value)) {
      value.forEach((item, index) => walk(def.element, item, [...path, index]))
    } else if (def.type === 'object' && isRecord(value)) {
      for (const [key, child] of Object.entries(value)) {
        if (Object.hasOwn(def.shape, key)) walk(def.shape[key]!, child, [...path, key])
        else if (!def.catchall || schema === policySchema) {
          const hint = objection(key, child, Object.keys(def.shape), schema === policySchema)
          if (hint) throw fault([...path, key], 'is not a known key', hint, 'unknown_key')
          ignored.push([...path, key])
        }
      }
    }
  }

  walk(configSchema, root, [])
  return ignored
}

/**
 * The protocols of a namespace: those that are installed, and those that the file lists markets for. A
 * misspelling of an installed one is left out, to be refused; a later version of it, such as `name-v4`, is not.
 */
export function sectionsIn(root: unknown, name: NamespaceName, protocols: Configurable[]): Sections {
  const sections: Sections = new Map(
    protocols.flatMap((protocol) => (protocol.config[name] ? [[protocol.name, protocol.config[name]]] : [])),
  )
  const known = ['settings', ...sections.keys()]
  for (const [key, value] of Object.entries(isRecord(root) && isRecord(root[name]) ? root[name] : {})) {
    const listsMarkets = isRecord(value) && ('marketAllowlist' in value || 'marketBlocklist' in value)
    const isKnown = known.includes(key) || (!/\d$/.test(key) && known.some((other) => isMisspelling(key, other)))
    if (listsMarkets && !isKnown && /^[a-z][\w-]{0,63}$/i.test(key)) sections.set(key, undefined)
  }
  return sections
}
