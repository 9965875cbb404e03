import {isRecord} from '../values/record.js'
import {writeShape} from '../write/result.js'
import {keepFields} from './fields.js'

// Of these lists in a write's result, only the named fields help to decide anything.
const WRITE_LISTS: Record<string, string[]> = {
  assetChanges: ['symbol', 'amountFormatted'],
  calls: ['description'],
  transactions: ['status', 'explorerUrl', 'logs'],
}

/** Each amount keeps its exact decimal spelling alone, and an asset inside something else its symbol. */
function thin(value: unknown, nested = false): unknown {
  if (Array.isArray(value)) return value.map((entry) => thin(entry, nested))
  if (!isRecord(value)) return value
  if (nested && isRecord(value.metadata) && 'symbol' in value.metadata && 'address' in value) {
    return {metadata: {symbol: value.metadata.symbol}}
  }
  const isRepeated = (name: string): boolean => value[`${name.replace(/Raw$/, '')}Formatted`] !== undefined
  const kept = Object.entries(value).filter(([name]) => !isRepeated(name))
  return Object.fromEntries(kept.map(([name, child]) => [name, thin(child, true)]))
}

function writeFields(result: object, own: readonly string[] | undefined): string[] {
  const names = own ? [...Object.keys(writeShape({}).properties!), ...own] : Object.keys(result)
  return names
    .filter((name) => name !== 'userOpHash')
    .flatMap((name) =>
      Object.hasOwn(WRITE_LISTS, name) ? WRITE_LISTS[name]!.map((inner) => `${name}.${inner}`) : name,
    )
}

/** What `--brief` keeps of a result. Every field that stays has the path and the value that it had. */
export function briefResult(result: unknown, command: {brief?: readonly string[]; effect: string}): unknown {
  const fields = command.effect === 'write' && isRecord(result) ? writeFields(result, command.brief) : command.brief
  const paths = fields?.map((field) => field.split('.'))
  return thin(paths ? keepFields(result, paths) : result)
}
