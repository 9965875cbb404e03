import {Config} from '@oclif/core/config'
import {settings} from '@oclif/core/settings'
import {ActionsError, toActionsError} from './values/errors.js'
import {preferInstalledCommands} from './installation/precedence.js'
import {errorHook} from './runner/error-hook.js'
import {outputHook, showProgress} from './runner/output-hook.js'
import {flush, muteConsole} from './output/streams.js'
import {invoke, isActionsCommand} from './runner/invoke.js'
import {settleEnvironment} from './runner/machine.js'
import {optionsIn, route} from './runner/route.js'

/** Signals and crashes abort the command, so that they too end in one error document. */
function abortOnTrouble(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      const hint = 'Run the command again.'
      controller.abort(new ActionsError('network', 'interrupted', `Interrupted by ${name}.`, {hint}))
    })
  }
  process.on('uncaughtException', (error) => controller.abort(toActionsError(error)))
  return controller.signal
}

function drain(): Promise<void> {
  return flush('stdout').catch(() => {})
}

async function run(root: string, signal: AbortSignal): Promise<void> {
  settings.enableAutoTranspile = false
  const unmute = muteConsole()
  settleEnvironment(process.env)
  const cli = await Config.load({root})
  preferInstalledCommands(cli)
  const found = route(cli, process.argv.slice(2))
  if (found.kind === 'version') return outputHook({format: 'text', result: cli.userAgent})
  if (found.kind === 'help') {
    const {helpText} = await import('./runner/help.js')
    return outputHook({format: 'text', result: await helpText(cli, found.words)})
  }

  const command = await found.command.load()
  if (isActionsCommand(command)) {
    const invocation = invoke(cli, command, found.argv, {env: process.env, progress: showProgress, signal})
    // A command that serves, such as `mcp`, writes to the stream itself. The others spare themselves opening it.
    return outputHook(await (command.effect === 'local' ? invocation.finally(drain) : invocation))
  }
  // oclif's own plugins print for themselves.
  unmute()
  const {runForeign} = await import('./runner/foreign.js')
  await runForeign(cli, found.command, found.argv, signal).finally(drain)
}

/** Runs the command line whose package is at `root`, and ends the process. */
export async function main(root: string): Promise<never> {
  // The flag is looked for here, since a command line that fails to parse has no flags.
  const pretty = optionsIn(process.argv.slice(2)).includes('--pretty')
  const exitCode = await run(root, abortOnTrouble()).then(
    () => 0,
    (error: unknown) => errorHook(error, pretty),
  )
  process.exit(exitCode)
}
