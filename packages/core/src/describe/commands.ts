import type {Command} from '@oclif/core/command'
import type {Config} from '@oclif/core/interfaces'
import {walletFlags} from '../command/flags.js'
import type {NamedAccount} from '../keys/wallet.js'
import {askPlugins} from '../session.js'
import {isActionsCommand, type Runnable} from '../runner/invoke.js'
import * as shape from '../values/shape.js'
import type {JsonSchema} from '../values/shape.js'
import {errorDocumentShape, errorKindShape, errorKinds} from './errors.js'

const inputShape = shape.object({
  type: shape.literal('boolean', 'string'),
  summary: shape.text(),
  required: shape.boolean(),
  value: shape.optional(shape.text('What the value looks like, as help shows it.')),
  options: shape.optional(shape.array(shape.text())),
  default: shape.optional(shape.unknown()),
  multiple: shape.optional(shape.boolean()),
  exclusive: shape.optional(shape.array(shape.text('A flag that cannot be given with this one.'))),
  exactlyOne: shape.optional(shape.array(shape.text())),
  group: shape.optional(shape.text('Names a set of flags that many commands share.')),
})

const summaryProperties = {
  command: shape.text(),
  summary: shape.text(),
  effect: shape.literal('local', 'read', 'write'),
  writes: shape.boolean('Whether it can send a transaction.'),
}

export const summaryShape = shape.object(summaryProperties)

export const descriptionShape = shape.object({
  ...summaryProperties,
  description: shape.optional(shape.text()),
  plugin: shape.text(),
  mcp: shape.boolean('False if it is kept from MCP clients.'),
  args: shape.record(inputShape),
  flags: shape.record(inputShape),
  examples: shape.array(shape.text()),
  output: shape.literal('json', 'text'),
  result: shape.unknown('The JSON Schema of what a success prints.'),
  error: shape.unknown('The JSON Schema of what a failure prints.'),
  errors: shape.array(errorKindShape),
})

export type CommandSummary = shape.Infer<typeof summaryShape>
export type CommandDescription = shape.Infer<typeof descriptionShape>
export type Input = shape.Infer<typeof inputShape>

type Cached = Partial<Command.Arg.Cached & Omit<Command.Flag.Cached, 'default' | 'helpValue'>> & {
  helpValue?: string | string[]
  multiple?: boolean
}

/** Core adds `warnings` to any object that a command returns, or to each entry of a list. */
function withWarnings(schema: JsonSchema): JsonSchema {
  if (schema.anyOf) return {...schema, anyOf: schema.anyOf.map(withWarnings)}
  if (schema.items) return {...schema, items: withWarnings(schema.items)}
  if (!schema.properties) return schema
  return {...schema, properties: {...schema.properties, warnings: shape.array(shape.text())}}
}

function describeInputs(inputs: Record<string, Cached>): Record<string, Input> {
  const describe = (input: Cached): Input => ({
    type: input.type === 'boolean' ? 'boolean' : 'string',
    summary: input.summary ?? input.description ?? '',
    required: Boolean(input.required),
    value: input.helpValue?.toString(),
    options: input.options && [...input.options],
    default: input.default,
    multiple: input.multiple || undefined,
    exclusive: input.exclusive,
    exactlyOne: input.exactlyOne,
    group: input.helpGroup?.toLowerCase(),
  })
  const shown = Object.entries(inputs).filter(([, input]) => !input.hidden)
  return Object.fromEntries(shown.map(([name, input]) => [name, describe(input)]))
}

function describeCommand(
  cli: Config,
  listed: Command.Loadable,
  command: Runnable,
  accounts: string[],
): CommandDescription {
  const flags = {...command.flags, ...command.baseFlags} as Record<string, Cached>
  if (flags.account?.summary === walletFlags.account.summary) flags.account = {...flags.account, options: accounts}
  const name = listed.id.replaceAll(':', ' ')
  const examples = (command.examples ?? []).map((example) =>
    (typeof example === 'string' ? example : example.command)
      .replaceAll('<%= config.bin %>', cli.bin)
      .replaceAll('<%= command.id %>', name),
  )
  return {
    command: name,
    summary: command.summary ?? '',
    effect: command.effect,
    writes: command.effect === 'write',
    description: command.description,
    plugin: listed.pluginName ?? '',
    mcp: command.mcp && command.effect !== 'local',
    args: describeInputs(command.args as Record<string, Cached>),
    flags: describeInputs(flags),
    examples,
    output: command.output,
    result: withWarnings(command.result),
    error: errorDocumentShape,
    errors: errorKinds(command.effect),
  }
}

/** Describes the installed commands from their classes, in alphabetical order. */
export async function describeCommands(
  cli: Config,
  wanted: (id: string) => boolean = () => true,
): Promise<CommandDescription[]> {
  const listed = cli.commands.filter(({aliases, hidden, id}) => !hidden && !aliases.includes(id) && wanted(id))
  const added = (await askPlugins<NamedAccount[]>(cli, 'actions:accounts')).flat()
  const accounts = ['smart', 'eoa', ...added.map(({name}) => name)]
  const described = await Promise.all(
    listed.map(async (entry) => {
      const command = await entry.load()
      return isActionsCommand(command) ? [describeCommand(cli, entry, command, accounts)] : []
    }),
  )
  return described.flat().sort((a, b) => (a.command < b.command ? -1 : 1))
}
