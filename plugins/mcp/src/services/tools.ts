import {type BaseCommand, type invoke, type Session, takesPath} from '@actions-cli/core'
import type {Tool as Listing} from '@modelcontextprotocol/sdk/types.js'

type CommandClass = Parameters<typeof invoke>[1] & Pick<typeof BaseCommand, 'effect' | 'mcp'>

/** What we use of an oclif flag or argument. */
interface Declared {
  type?: string
  summary?: string
  description?: string
  helpValue?: string | string[]
  options?: readonly string[]
  required?: boolean
  multiple?: boolean
  hidden?: boolean
  allowNo?: boolean
  allowStdin?: 'only' | boolean
  parse?: unknown
}

export interface Parameter {
  name: string
  /** `data` is a JSON list, passed inline to a flag that would otherwise take a file. */
  kind: 'boolean' | 'data' | 'text' | 'texts'
  positional: boolean
  declared: Declared
}

export interface Tool {
  command: CommandClass
  writes: boolean
  parameters: Parameter[]
  listing: Listing
}

// The operator chooses the config, and a tool's result is always JSON.
const WITHHELD = new Set(['config', 'json', 'pretty'])

function kindOf(name: string, declared: Declared): Parameter['kind'] | undefined {
  if (WITHHELD.has(name) || declared.hidden) return undefined
  if (declared.type === 'boolean') return 'boolean'
  const value = String(declared.helpValue ?? '')
  if (/[<|]json[>|]/.test(value)) return 'data'
  if (takesPath(name, declared) || declared.allowStdin) return undefined
  return declared.multiple ? 'texts' : 'text'
}

function schemaOf({declared, kind}: Parameter): object {
  const description = declared.summary ?? declared.description
  const text = {type: 'string', enum: declared.options}
  if (kind === 'data') return {type: 'array', items: {type: 'object'}, description: 'The list itself.'}
  if (kind === 'texts') return {type: 'array', items: text, description}
  return {...(kind === 'text' ? text : {type: 'boolean'}), description}
}

function toTool(id: string, command: CommandClass): Tool | undefined {
  const inputs = [
    ...Object.entries(command.args ?? {}).map(([name, declared]) => ({declared, name, positional: true})),
    ...Object.entries({...command.flags, ...command.baseFlags}).map(([name, declared]) => ({
      declared,
      name,
      positional: false,
    })),
  ].map((input) => ({...input, kind: kindOf(input.name, input.declared as Declared)}))
  // Without one argument, the next would take its place.
  const isNeeded = ({declared, positional}: (typeof inputs)[number], index: number): boolean =>
    declared.required || (positional && Boolean(inputs[index + 1]?.positional))
  if (inputs.some((input, index) => !input.kind && isNeeded(input, index))) return undefined

  const parameters = inputs.filter(({kind}) => kind) as Parameter[]
  const writes = command.effect === 'write'
  const listing: Listing = {
    name: id.replaceAll(/[:-]/g, '_'),
    title: id.replaceAll(':', ' '),
    description: [command.summary, command.description].filter(Boolean).join(' '),
    inputSchema: {
      type: 'object',
      properties: Object.fromEntries(parameters.map((parameter) => [parameter.name, schemaOf(parameter)])),
      required: parameters.filter(({declared}) => declared.required).map(({name}) => name),
      additionalProperties: false,
    },
    annotations: {readOnlyHint: !writes, destructiveHint: writes, idempotentHint: !writes, openWorldHint: true},
  }
  return {command, listing, parameters, writes}
}

/** A tool for each installed command that reads or writes. Those that change this machine are left out. */
export async function loadTools({cli}: Session): Promise<Tool[]> {
  const listed = cli.commands.filter(({aliases, hidden, id}) => !hidden && !aliases.includes(id))
  const tools = await Promise.all(
    listed.map(async (entry) => {
      const command = (await entry.load()) as CommandClass
      return command.mcp && command.effect !== 'local' ? toTool(entry.id, command) : undefined
    }),
  )
  return tools.filter((tool) => tool !== undefined).sort((a, b) => (a.listing.name < b.listing.name ? -1 : 1))
}
