import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import ts from 'typescript'
import type {JsonSchema} from '../../packages/core/src/values/shape.js'
import type {CommandDescription, Input} from '../binary.js'
import {filesUnder, REPOSITORY} from '../workspace.js'

/** What callers may rely on: a list of facts for each command, and one for core's exports. */
export type Surface = Record<string, string[]>

export const SNAPSHOT: string = join(REPOSITORY, 'packages/cli/test/fixtures/surface.json')

function fieldFacts(schema: JsonSchema, path: string): string[] {
  const {additionalProperties, anyOf, items, properties, required = [], type} = schema
  if (anyOf) return anyOf.flatMap((option) => fieldFacts(option, path))
  if (items) return fieldFacts(items, `${path}[]`)
  if (additionalProperties) return fieldFacts(additionalProperties, `${path}.*`)
  if (!properties) return [`${path}: ${type ?? (schema.enum ? typeof schema.enum[0] : 'any')}`]
  return Object.entries(properties).flatMap(([name, field]) =>
    fieldFacts(field, `${path}.${name}${required.includes(name) ? '' : '?'}`),
  )
}

function inputFacts(label: string, {options, required, type, value = ''}: Input): string[] {
  // Help writes `a|b|<name>` for choices that a plugin can add to.
  const open = /^(\w+\|)+<\w+>$/.test(value) ? value.split('|').slice(0, -1) : []
  return (options ?? [...open, type]).map((value) => `${label}${required ? '' : '?'}: ${value}`)
}

function commandFacts({args, effect, errors, flags, result}: CommandDescription): string[] {
  return [
    `effect: ${effect}`,
    `exits: ${errors.map(({code, exitCode}) => `${exitCode} ${code}`).join(', ')}`,
    ...Object.entries(args).flatMap(([name, arg], index) => inputFacts(`<${index + 1} ${name}>`, arg)),
    ...Object.entries(flags).flatMap(([name, flag]) => inputFacts(`--${name}`, flag)),
    ...fieldFacts(result as JsonSchema, 'result'),
  ]
}

/** Types too, which the bundle does not show. */
function coreExports(): string[] {
  const folder = join(REPOSITORY, 'packages/core/src')
  const program = ts.createProgram(filesUnder(folder, '.ts'), {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    noResolve: true,
    types: [],
  })
  const checker = program.getTypeChecker()
  const exportsOf = (file: string): string[] =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(folder, file))!)!)
      .map(({name}) => name)
  return [...exportsOf('index.ts'), ...exportsOf('values/shape.ts').map((name) => `shape.${name}`)]
}

export function surfaceOf(commands: CommandDescription[]): Surface {
  const entries = commands.map((command) => [command.command, commandFacts(command)] as const)
  return Object.fromEntries(
    [['@actions-cli/core', coreExports()] as const, ...entries].map(([name, facts]) => [
      name,
      [...new Set(facts)].sort(),
    ]),
  )
}

export function recordedSurface(): Surface {
  return existsSync(SNAPSHOT) ? (JSON.parse(readFileSync(SNAPSHOT, 'utf8')) as Surface) : {}
}

/** An input may become optional, and a field may become certain. */
function stillHolds(fact: string, facts: string[]): boolean {
  const plain = (text: string): string => text.replaceAll('?', '')
  const marks = (text: string): number => text.length - plain(text).length
  const eased = (now: string): boolean =>
    fact.startsWith('result') ? marks(now) < marks(fact) : marks(now) > marks(fact)
  return facts.includes(fact) || facts.some((now) => plain(now) === plain(fact) && eased(now))
}

/** The changes from `before` that would break a caller. */
export function breakingChanges(before: Surface, now: Surface): string[] {
  return Object.entries(before).flatMap(([name, facts]) => {
    const current = now[name]
    if (!current) return [`${name} is gone`]
    const demanded = current.filter((fact) => /^(--|<)[^?]*:/.test(fact) && !facts.includes(fact))
    const label = (fact: string): string => fact.split(':')[0]!
    return [
      ...facts.filter((fact) => !stillHolds(fact, current)).map((fact) => `${name} lost ${fact}`),
      ...demanded.filter((fact) => !facts.map(label).includes(label(fact))).map((fact) => `${name} now needs ${fact}`),
    ]
  })
}
