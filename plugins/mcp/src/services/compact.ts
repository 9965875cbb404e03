import {ActionsError, unknownName} from '@actions-cli/core'
import type {Tool as Listing} from '@modelcontextprotocol/sdk/types.js'
import {annotations, type Given, type Offer, schemaOf} from './offer.js'
import type {Parameter, Tool} from './tools.js'

/** A tool that stands for several commands, each under the name that its `action` takes. */
interface Group {
  name: string
  writes: boolean
  actions: Map<string, Tool>
  /** Takes every command that no other group has, with its arguments in an object. */
  open?: boolean
}

// What is cut from the start of a command's name is the first capture.
const GROUPS: [name: string, writes: boolean, commands: RegExp][] = [
  ['wallet', false, /^(wallet )(address|approvals|balance|history|limits|portfolio|status)$/],
  ['positions', false, /^(wallet )(borrow|lend) positions?$/],
  ['markets', false, /^()(assets|chains|(borrow|lend|swap) markets|(borrow|lend) market)$/],
  ['quote', false, /^(swap )quotes?$/],
  ['swap', true, /^(wallet swap )execute$/],
  ['lend', true, /^(wallet lend )/],
  ['borrow', true, /^(wallet borrow )/],
  ['funds', true, /^(wallet )(exit|revoke|transfer|unwrap|wrap)$/],
  ['run', true, /^(wallet )run$/],
]

// Accepted, but seldom wanted, so the list does not spend bytes on them.
const UNLISTED = /^(account|approval-mode|brief|chain-id|fields|full-receipts|no-wait|timeout|wallet-index)$/
// The server's instructions or the actions' own lines say enough of these.
const SELF_EVIDENT = /^(chain|dry-run|idempotency-key|market|asset|amount|max|provider|propose|in|out)$/

function groupsOf(tools: Tool[]): Group[] {
  const left = new Set(tools)
  const take = (writes: boolean, pattern: RegExp): Group['actions'] => {
    const taken = [...left].filter((tool) => tool.writes === writes && pattern.test(tool.id))
    for (const tool of taken) left.delete(tool)
    return new Map(taken.map((tool) => [tool.id.slice(pattern.exec(tool.id)![1]!.length), tool]))
  }
  const groups: Group[] = [
    ...GROUPS.map(([name, writes, pattern]) => ({actions: take(writes, pattern), name, writes})),
    {actions: take(false, /^()/), name: 'other_read', open: true, writes: false},
    {actions: take(true, /^()/), name: 'other_write', open: true, writes: true},
  ]
  return groups.filter(({actions}) => actions.size > 0)
}

function listed({parameters}: Tool): Parameter[] {
  return parameters.filter(({name}) => !UNLISTED.test(name))
}

/** `open(market*, amount, max): Supply an asset…`, without the arguments that every action of the tool takes. */
function signature(action: string, tool: Tool, {actions}: Group): string {
  const isShared = (name: string): boolean =>
    [...actions.values()].every((other) => listed(other).some((own) => own.name === name))
  const own = listed(tool).filter(
    ({declared, name}) => declared.required || !(isShared(name) || /^(chain|address)$/.test(name)),
  )
  return `${action}(${own.map(({declared, name}) => name + (declared.required ? '*' : '')).join(', ')}): ${tool.command.summary}`
}

function openListing({actions, writes}: Group): Pick<Listing, 'description' | 'inputSchema'> {
  const help = 'To learn its arguments, call other_read with action "schema" and arguments {"command": <the action>}.'
  return {
    description: `Any other ${writes ? 'write' : 'read'}. ${help}`,
    inputSchema: {
      type: 'object',
      properties: {action: {type: 'string', enum: [...actions.keys()]}, arguments: {type: 'object'}},
      required: ['action'],
    },
  }
}

function groupListing(group: Group): Pick<Listing, 'description' | 'inputSchema'> {
  const entries = [...group.actions]
  const properties: Record<string, object> = {}
  for (const parameter of entries.flatMap(([, tool]) => listed(tool))) {
    const {name} = parameter
    const others = entries.flatMap(([, tool]) => listed(tool)).filter((other) => other.name === name)
    // A description that holds for only one of the actions would mislead about the others.
    const isSame = others.every(({declared}) => declared.summary === parameter.declared.summary)
    properties[name] ??= {...schemaOf(parameter), ...((!isSame || SELF_EVIDENT.test(name)) && {description: undefined})}
  }
  const [only] = entries.length === 1 ? entries.map(([, tool]) => tool) : []
  if (only) {
    const required = listed(only).flatMap(({declared, name}) => (declared.required ? name : []))
    return {description: only.command.summary, inputSchema: {type: 'object', properties, required}}
  }
  return {
    description: entries.map(([action, tool]) => signature(action, tool, group)).join('\n'),
    inputSchema: {
      type: 'object',
      properties: {action: {type: 'string', enum: [...group.actions.keys()]}, ...properties},
      required: ['action'],
    },
  }
}

function actionOf({actions, open}: Group, action: unknown): Tool {
  const [only] = actions.size === 1 && !open ? actions.values() : []
  const tool = action === undefined || action === null ? only : actions.get(String(action).trim())
  if (tool) return tool
  if (action) throw unknownName('action', String(action), [...actions.keys()])
  throw new ActionsError('validation', 'missing_flag', 'This tool needs an "action".', {
    hint: `The choices are: ${[...actions.keys()].join(', ')}.`,
  })
}

/** Arguments beside the object count too: a "dry-run" that was dropped would send funds. */
function unwrapped({arguments: inner, ...beside}: Given): Given {
  let given = inner ?? {}
  try {
    if (typeof given === 'string') given = JSON.parse(given) as Given
  } catch {
    // It stays text, and is refused below.
  }
  const isObject = typeof given === 'object' && given !== null && !Array.isArray(given)
  if (isObject && Object.keys(beside).every((name) => !Object.hasOwn(given, name))) return {...beside, ...given}
  const message = '"arguments" must be an object, and give each argument once.'
  throw new ActionsError('validation', 'invalid_argument', message, {
    hint: "See the tool's inputSchema.",
  })
}

/** A few tools that cover every command, with brief results. Reads and writes never share one. */
export function compactOffer(tools: Tool[]): Offer {
  const groups = groupsOf(tools)
  return {
    callOf(tool, given) {
      const {actions, name, open} = groups.find((group) => [...group.actions.values()].includes(tool))!
      const [action] = [...actions].find(([, candidate]) => candidate === tool)!
      if (open) return {given: {action, ...(Object.keys(given).length > 0 && {arguments: given})}, name}
      return {given: actions.size > 1 ? {action, ...given} : given, name}
    },
    listings: groups.map((group) => {
      const {destructiveHint, readOnlyHint} = annotations(group.writes)!
      return {
        name: group.name,
        ...(group.open ? openListing : groupListing)(group),
        annotations: {readOnlyHint, destructiveHint},
      }
    }),
    resolve(name, {action, ...rest}) {
      const group = groups.find((candidate) => candidate.name === name)
      if (!group) return undefined
      const tool = actionOf(group, action)
      const takes = (argument: string, {parameters}: Tool): boolean => parameters.some((own) => own.name === argument)
      // Some clients fill in every switch of the tool, those of its other actions too.
      const isIdle = ([argument, value]: [string, unknown]): boolean =>
        value === false && !takes(argument, tool) && [...group.actions.values()].some((other) => takes(argument, other))
      const given = Object.fromEntries(
        Object.entries(group.open ? unwrapped(rest) : rest).filter((entry) => !isIdle(entry)),
      )
      return {given: takes('brief', tool) ? {...given, brief: given.brief ?? true} : given, tool}
    },
    tools,
  }
}
