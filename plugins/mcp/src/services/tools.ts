import {type BaseCommand, type invoke, type Session, takesPath} from '@actions-cli/core'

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
  /** `data` is a JSON list, and `steps` a list of writes, each passed inline where the command would take a file. */
  kind: 'boolean' | 'data' | 'steps' | 'text' | 'texts'
  positional: boolean
  declared: Declared
}

/** A command that MCP offers. */
export interface Tool {
  /** As in `wallet lend open`. */
  id: string
  command: CommandClass
  writes: boolean
  parameters: Parameter[]
}

// The operator chooses the config, and a tool's result is always JSON.
const WITHHELD = new Set(['config', 'csv', 'json', 'pretty'])

function kindOf(name: string, declared: Declared): Parameter['kind'] | undefined {
  if (WITHHELD.has(name) || declared.hidden) return undefined
  if (declared.type === 'boolean') return 'boolean'
  const value = String(declared.helpValue ?? '')
  if (/[<|]json[>|]/.test(value)) return 'data'
  if (takesPath(name, declared) || declared.allowStdin) return undefined
  return declared.multiple ? 'texts' : 'text'
}

function toTool(id: string, command: CommandClass): Tool | undefined {
  const flags: Record<string, object> = {...command.flags, ...command.baseFlags}
  const takesSteps = 'step' in flags && 'steps' in flags
  const inputs = [
    ...Object.entries<object>(command.args ?? {}).map(([name, declared]) => ({declared, name, positional: true})),
    ...Object.entries(flags).map(([name, declared]) => ({
      declared,
      name,
      positional: false,
    })),
  ]
    .filter(({name}) => !(takesSteps && name === 'step'))
    .map(({declared, name, positional}): Omit<Parameter, 'kind'> & Partial<Parameter> =>
      takesSteps && name === 'steps'
        ? {declared: {required: true}, kind: 'steps', name, positional}
        : {declared, kind: kindOf(name, declared), name, positional},
    )
  // Without one argument, the next would take its place.
  const isNeeded = ({declared, positional}: (typeof inputs)[number], index: number): boolean =>
    declared.required || (positional && Boolean(inputs[index + 1]?.positional))
  if (inputs.some((input, index) => !input.kind && isNeeded(input, index))) return undefined

  const parameters = inputs.filter(({kind}) => kind) as Parameter[]
  return {command, id: id.replaceAll(':', ' '), parameters, writes: command.effect === 'write'}
}

/** A tool for each installed command that reads or writes. Those that change this machine, or opt out, are left out. */
export async function loadTools({cli}: Session): Promise<Tool[]> {
  const listed = cli.commands.filter(({aliases, hidden, id}) => !hidden && !aliases.includes(id))
  const tools = await Promise.all(
    listed.map(async (entry) => {
      const command = (await entry.load()) as CommandClass
      return command.mcp && command.effect !== 'local' ? toTool(entry.id, command) : undefined
    }),
  )
  return tools.filter((tool) => tool !== undefined).sort((a, b) => (a.id < b.id ? -1 : 1))
}
