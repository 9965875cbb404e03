import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {Config as LoadedConfig} from '@oclif/core/config'
import type {Config} from '@oclif/core/interfaces'
// The package exports nothing. Loading it as a plugin would cost every other command its start-up time.
import Create from '../../node_modules/@oclif/plugin-autocomplete/lib/commands/autocomplete/create.js'

export type Shell = 'bash' | 'powershell' | 'zsh'

async function writeScripts(cli: Config): Promise<void> {
  await new Create([], cli as LoadedConfig).run()
}

/** Writes the completion scripts, and returns shell code that loads them. */
export async function completionSetup(cli: Config, shell: Shell): Promise<string> {
  await writeScripts(cli)
  const functions = join(cli.cacheDir, 'autocomplete/functions', shell)
  const quote = (path: string): string => `'${path.replaceAll("'", shell === 'powershell' ? "''" : "'\\''")}'`
  const code = {
    bash: `source ${quote(join(functions, `${cli.bin}.bash`))}`,
    powershell: `. ${quote(join(functions, `${cli.bin}.ps1`))}`,
    zsh: `fpath=(${quote(functions)} $fpath); autoload -Uz compinit; compinit`,
  }
  const profile = {bash: '~/.bashrc', powershell: '$PROFILE', zsh: '~/.zshrc'}
  return `# ${cli.bin} completion: add these lines to ${profile[shell]}\n${code[shell]}`
}

/** Brings the scripts up to date after the plugins change, for a user who has set completion up. */
export async function refreshCompletion(cli: Config): Promise<void> {
  if (existsSync(join(cli.cacheDir, 'autocomplete'))) await writeScripts(await LoadedConfig.load({root: cli.root}))
}
