import type {JsonSchema} from '../../packages/core/src/values/shape.js'
import type {CommandDescription, Input} from '../binary.js'

const GROUP_TITLES: Record<string, string> = {
  global: 'Every command',
  wallet: 'Every `wallet` command',
  write: 'Every write',
}

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  return rows.length === 0 ? '' : [header, header.map(() => '---'), ...rows].map(line).join('\n')
}

/** Markdown would take `<dir>` for a tag. */
function prose(text: string): string {
  return text.replace(/`[^`]*`|</g, (found) => (found === '<' ? '&lt;' : found))
}

function inputRow(label: string, {multiple, required, summary}: Input): string[] {
  return [
    `\`${label}\``,
    [prose(summary), required && 'Required.', multiple && 'Repeatable.'].filter(Boolean).join(' '),
  ]
}

function flagRow([name, flag]: [string, Input]): string[] {
  const value = flag.type === 'boolean' ? '' : ` ${flag.options?.join('|') ?? flag.value ?? '<value>'}`
  return inputRow(`--${name}${value}`, flag)
}

function fieldNames({properties = {}, required = []}: JsonSchema): string[] {
  const names = Object.keys(properties).filter((name) => name !== 'warnings')
  return names.map((name) => `\`${name}${required.includes(name) ? '' : '?'}\``)
}

function describeResult(schema: JsonSchema): string {
  if (schema.anyOf) return schema.anyOf.map(describeResult).join('; or ')
  if (schema.items) return `a list of ${describeResult(schema.items)}`
  return schema.properties ? fieldNames(schema).join(', ') : `a JSON ${schema.type ?? 'document'}`
}

function section(command: CommandDescription, writeFields: string[]): string[] {
  const {args, description, effect, examples, flags, output, plugin, summary} = command
  const result = command.result as JsonSchema
  const ownFields = fieldNames(result).filter((name) => !writeFields.includes(name))
  const returns =
    output === 'text'
      ? 'text'
      : command.writes
        ? ['[those of every write](#shared-flags-and-fields)', ...ownFields].join(', ')
        : describeResult(result)
  const inputs = [
    ...Object.entries(args).map(([name, arg]) => inputRow(`<${arg.options?.join('|') ?? name}>`, arg)),
    ...Object.entries(flags)
      .filter(([, {group}]) => !GROUP_TITLES[group ?? ''])
      .map(flagRow),
  ]
  return [
    `## ${command.command}`,
    prose([summary, description].filter(Boolean).join(' ')),
    table(['Input', 'Meaning'], inputs),
    `Effect: ${effect}. From \`${plugin}\`. Result: ${returns}.`,
    ['```sh', ...examples, '```'].join('\n'),
  ]
}

/** docs/reference/commands.md. */
export function renderReference(commands: CommandDescription[]): string {
  const writes = commands.filter((command) => command.writes)
  const [first = [], ...others] = writes.map(({result}) => fieldNames(result as JsonSchema))
  const writeFields = first.filter((name) => others.every((names) => names.includes(name)))
  const shared = Object.entries(writes[0]?.flags ?? {}).filter(([, {group}]) => GROUP_TITLES[group ?? ''])
  const index = commands.map(({command, effect, summary}) => [
    `[${command}](#${command.replaceAll(' ', '-')})`,
    effect,
    prose(summary),
  ])
  const blocks = [
    '# Commands',
    '<!-- Generated from the command classes by `npm run docs`. -->',
    'A `write` can move funds, a `local` command may change files or processes on your machine, and a `read` does neither. `actions schema <command>` gives the full JSON Schema of a result.',
    table(['Command', 'Effect', 'Purpose'], index),
    '## Shared flags and fields',
    table(
      ['On', 'Flag', 'Meaning'],
      shared.map((entry) => [GROUP_TITLES[entry[1].group!]!, ...flagRow(entry)]),
    ),
    `Every write returns ${writeFields.join(', ')}. A field marked \`?\` may be absent. Any result, or each entry of a list, may have \`warnings\`.`,
    ...commands.flatMap((command) => section(command, writeFields)),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}
