import {ActionsError, splitWords, toActionsError} from '@actions-cli/core'
import type {Offer} from './offer.js'
import type {Tool} from './tools.js'

// A command in backticks or at a sentence's end, text in quotes (which stays as it is), or a flag with any joined value.
const PARTS =
  /(?:`|(?=actions wallet [^`]*$))([^`]+?)(?:`|(?=\.?$))|"[^"]*"|(?<![\w-])--([a-z][a-z\d-]*)(?:=(?:true|false)\b)?/g
const SEE_HELP = /See (`[^`]* --help`|--help)\./

/** The arguments that a command line gives a tool. Undefined if it has something that the tool does not take. */
function argumentsOf(tool: Tool, words: string[]): Record<string, unknown> | undefined {
  const given: Record<string, unknown> = {}
  const positional = tool.parameters.filter((parameter) => parameter.positional)
  while (words.length > 0) {
    const word = words.shift()!
    const [, flag, joined] = /^--([^=]+)(?:=(.*))?$/.exec(word) ?? []
    // The server passes its own config to every call.
    if (flag === 'config') {
      if (joined === undefined) words.shift()
      continue
    }
    const name = flag === 'step' ? 'steps' : flag
    const parameter = flag ? tool.parameters.find((known) => known.name === name) : positional[0]
    if (!parameter) return undefined
    const isList = parameter.kind === 'texts' || parameter.kind === 'steps'
    if (!flag && !isList) positional.shift()
    const value = parameter.kind === 'boolean' ? true : flag ? (joined ?? words.shift() ?? '…') : word
    given[parameter.name] = isList ? [...((given[parameter.name] as unknown[]) ?? []), value] : value
  }
  return given
}

/** A command line as the call that does the same. One that is no tool is for the operator, and stays as it is. */
function asCall(line: string, offer: Offer): string | undefined {
  let words: string[]
  try {
    words = splitWords(line.replace(/^actions(-core)? /, ''))
  } catch {
    return undefined
  }
  const starts = (tool: Tool, prefix: string): boolean => `${prefix}${words.join(' ')} `.startsWith(`${tool.id} `)
  for (const prefix of line.includes(' ') ? ['', 'wallet '] : []) {
    const tool = offer.tools.findLast((candidate) => starts(candidate, prefix))
    const given = tool && argumentsOf(tool, words.slice(tool.id.slice(prefix.length).split(' ').length))
    if (!tool || !given) continue
    const call = offer.callOf(tool, given)
    return Object.keys(call.given).length > 0 ? `${call.name} ${JSON.stringify(call.given)}` : call.name
  }
  return undefined
}

/** A sentence that was written for the command line, for a client that has tools and arguments instead. */
function reworded(text: string, offer: Offer): string {
  const isArgument = (flag: string): boolean =>
    offer.tools.some(({parameters}) => parameters.some(({name}) => name === flag))
  return text.replace(SEE_HELP, "See the tool's inputSchema.").replace(PARTS, (whole, line?: string, flag?: string) => {
    if (line) return line.startsWith('--') ? reworded(line, offer) : `\`${asCall(line, offer) ?? line}\``
    if (flag === 'step') return '"steps"'
    return flag && isArgument(flag) ? `"${flag}"` : whole
  })
}

/** The error with its sentences reworded. In one about a step, flags stay flags, since a step is a command line. */
export function rewordedError(thrown: unknown, offer: Offer): ActionsError {
  const error = toActionsError(thrown)
  const {code, details, hint, message, reason, retryAfterMs} = error
  if (code === 'validation' && details?.step !== undefined) return error
  return new ActionsError(code, reason, reworded(message, offer), {
    details,
    hint: hint && reworded(hint, offer),
    retryAfterMs,
  })
}

/** The result with its warnings reworded. */
export function rewordedResult(result: unknown, offer: Offer): unknown {
  if (Array.isArray(result)) return result.map((entry) => rewordedResult(entry, offer))
  const {warnings} = (result ?? {}) as {warnings?: string[]}
  return warnings ? {...(result as object), warnings: warnings.map((warning) => reworded(warning, offer))} : result
}

/** The list of tools with its descriptions reworded. */
export function rewordedListings(offer: Offer): Offer['listings'] {
  const reword = (name: string, value: unknown): unknown =>
    name === 'description' && typeof value === 'string' ? reworded(value, offer) : value
  return JSON.parse(JSON.stringify(offer.listings, reword)) as Offer['listings']
}
