import {mkdir, readFile, writeFile} from 'node:fs/promises'
import {dirname, join, resolve} from 'node:path'
import type {Config} from '@oclif/core/interfaces'
import {ActionsError} from '../values/errors.js'
import {quoted} from '../values/text.js'
import {type CommandDescription, describeCommands} from './commands.js'

// The template keeps the text between these marks only where the named command is installed.
const CONDITIONAL = /^<!-- if (.+) -->\n\n?([^]*?)^<!-- end -->\n\n?/gm

function usage({args, command, flags}: CommandDescription): string {
  const required = Object.entries(flags).filter(([, flag]) => flag.required)
  const positional = Object.entries(args).map(([name, arg]) => (arg.required ? `<${name}>` : `[${name}]`))
  return [command, ...positional, ...required.map(([name]) => `--${name}`)].join(' ')
}

const HEADINGS = {
  read: 'Reads',
  write: 'Writes, which can move funds',
  local: "Changes this machine's files or processes",
}

function commandTables(commands: CommandDescription[]): string {
  const tables = Object.entries(HEADINGS).map(([effect, heading]) => {
    // An agent seldom runs a local command, and pays for every word here.
    const rows = commands
      .filter((entry) => entry.effect === effect)
      .map((entry) => `| \`${usage(entry)}\` |${effect === 'local' ? '' : ` ${entry.summary} |`}`)
    const header = effect === 'local' ? [`| ${heading} |`, '| --- |'] : [`| ${heading} | Purpose |`, '| --- | --- |']
    return [...header, ...rows].join('\n')
  })
  return tables.join('\n\n')
}

/** The Agent Skill for the installed plugins. */
export async function renderSkill(cli: Config): Promise<string> {
  const {root} = cli.plugins.get('@actions-cli/core')!
  const [template, commands] = await Promise.all([
    readFile(join(root, 'templates/skill.md'), 'utf8'),
    describeCommands(cli),
  ])
  const installed = new Set(commands.map(({command}) => command))
  return template
    .replace(CONDITIONAL, (_, command: string, text: string) => (installed.has(command) ? text : ''))
    .replace('<!-- commands -->', () => commandTables(commands))
    .replaceAll('{{bin}}', cli.bin)
}

/** Writes the skill where an agent looks for it, and returns the file's path. */
export async function installSkill(cli: Config, folder: string): Promise<string> {
  const skill = await renderSkill(cli)
  const file = resolve(folder, 'actions/SKILL.md')
  try {
    if (!folder.trim()) throw new Error('the folder has no name')
    await mkdir(dirname(file), {recursive: true})
    await writeFile(file, skill)
  } catch (error) {
    const {code, message} = error as NodeJS.ErrnoException
    throw new ActionsError(
      'validation',
      'unwritable_folder',
      `Cannot write in ${quoted(folder)}: ${code ?? message}.`,
      {
        hint: "Pass your agent's skills folder, such as .claude/skills.",
      },
    )
  }
  return file
}
