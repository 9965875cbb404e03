import {ActionsError, findStep, quoted, type Session, splitWords, toActionsError} from '@actions-cli/core'
import type {Tool} from './tools.js'

function refusal(message: string): ActionsError {
  return new ActionsError('validation', 'invalid_step', message, {
    hint: 'A step may be any write that this server offers, with the same arguments. None can name a file or a config.',
  })
}

/** Goes by the words, since parsing a withheld flag could already read a file or standard input. */
async function checkStep(cli: Session['cli'], tools: Tool[], line: string): Promise<void> {
  if (splitWords(line).length === 0) return
  const {argv, command, name} = await findStep(cli, line)
  const tool = tools.find((offered) => offered.id === name)
  const takesFile = Object.keys(command.args ?? {}).some((arg) => !tool?.parameters.some(({name}) => name === arg))
  if (!tool || takesFile) throw refusal(`\`${name}\` is not offered over MCP.`)
  for (const [index, word] of argv.entries()) {
    if (!word.startsWith('-') || /^-[\d.]/.test(word)) continue
    const [flag = ''] = word.split('=', 1)
    const declared = {...command.baseFlags, ...command.flags}[flag.slice(2)]
    const kind = tool.parameters.find(({name}) => `--${name}` === flag || `--no-${name}` === flag)?.kind
    // What no command knows is left to the parser, whose error suggests the right flag.
    if (!kind && !declared && flag.startsWith('--') && !hasAliases(command)) continue
    if (!kind || kind === 'steps') throw refusal(`${quoted(flag)} is not offered over MCP.`)
    const value = word === flag ? argv[index + 1] : word.slice(flag.length + 1)
    if (kind === 'data' && !value?.startsWith('[')) throw refusal(`${quoted(flag)} must be the JSON list itself.`)
  }
}

function hasAliases({flags = {}}: Tool['command']): boolean {
  return Object.values(flags).some(({aliases}) => aliases?.length)
}

/** Refuses a step that could do what no tool can. `argv` is the whole call's. */
export async function checkSteps(cli: Session['cli'], tools: Tool[], tool: Tool, argv: string[]): Promise<void> {
  if (!tool.parameters.some(({kind}) => kind === 'steps')) return
  const lines = argv.filter((word) => word.startsWith('--step=')).map((word) => word.slice('--step='.length))
  for (const [index, line] of lines.entries()) {
    await checkStep(cli, tools, line).catch((thrown: unknown) => {
      const {code, details, hint, message, reason} = toActionsError(thrown)
      throw new ActionsError(code, reason, `Step ${index + 1}: ${message}`, {
        details: {...details, step: index + 1},
        hint,
      })
    })
  }
}
