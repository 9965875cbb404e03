import type {Config} from '@oclif/core/interfaces'
import type {CommandClass} from '../command/base.js'
import type {WriteCommand} from '../command/write.js'
import {splitWords} from '../input/words.js'
import {ActionsError} from '../values/errors.js'
import {quoted} from '../values/text.js'
import {instantiate, isActionsCommand, type Runnable} from './invoke.js'
import {parseArguments} from './parse.js'
import {route} from './route.js'

const MAX_STEP_LENGTH = 1_000_000

/** A write that is part of a larger one. */
export interface Step {
  /** As in `wallet lend open`. */
  name: string
  command: Runnable
  /** Ready for its `intent`. */
  instance: WriteCommand<CommandClass>
}

function invalidStep(message: string, hint: string): ActionsError {
  return new ActionsError('validation', 'invalid_step', message, {hint})
}

/** `actions` and `wallet` may be left out. A plugin's write may also stand outside `wallet`. */
function fullWords(cli: Config, typed: string[]): string[] {
  const words = typed[0] === cli.bin || typed[0] === 'actions' ? typed.slice(1) : typed
  const exists = (id: string): unknown => cli.findCommand(id) ?? cli.findTopic(id)
  return exists(words[0] ?? '') && !exists(`wallet:${words[0]}`) ? words : ['wallet', ...words]
}

/** The write that a line names, and the words after its name, not yet parsed. */
export async function findStep(cli: Config, line: string): Promise<Omit<Step, 'instance'> & {argv: string[]}> {
  const example = 'A step is a write, such as "lend open --market <name> --amount 10".'
  if (line.length > MAX_STEP_LENGTH) throw invalidStep('The step is over 1 MB.', example)
  const found = route(cli, fullWords(cli, splitWords(line)))
  if (found.kind !== 'command') throw invalidStep(`${quoted(line)} is not a write.`, example)
  const name = found.command.id.replaceAll(':', ' ')
  const command = await found.command.load()
  if (!isActionsCommand(command) || command.effect !== 'write' || !('intent' in command.prototype)) {
    throw invalidStep(`\`${name}\` cannot be a step.`, example)
  }
  return {argv: found.argv, command, name}
}

/**
 * Parses one line, such as `lend open --market gauntlet-usdc --max`, as its command would. Flags that every write
 * has, such as `--config` and `--dry-run`, are refused in it: their values come from `shared`.
 */
export async function parseStep(cli: Config, line: string, shared: object = {}): Promise<Step> {
  const {argv, command, name} = await findStep(cli, line)
  const common = Object.keys(command.baseFlags ?? {}).filter((flag) => !Object.hasOwn(command.flags ?? {}, flag))
  const {args, flags, given} = await parseArguments(command, argv, cli.bin)
  const misplaced = given.find((flag) => common.includes(flag))
  if (misplaced) {
    throw invalidStep(`--${misplaced} applies to all the steps, and cannot stand in one.`, 'Remove it from the step.')
  }
  const inherited = Object.entries(shared).filter(([flag]) => common.includes(flag))
  const parsed = {args, flags: {...flags, ...Object.fromEntries(inherited)}}
  return {command, instance: instantiate(cli, command, argv, parsed) as Step['instance'], name}
}
