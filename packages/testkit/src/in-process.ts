import {createRequire} from 'node:module'
import {join} from 'node:path'
import type * as Core from '@actions-cli/core'
import {Config, settings} from '@oclif/core'
import {type Arguments, isolatedEnv, REPOSITORY, type Run, tempFolder, type TestEnv} from './cli.js'

const ROOT = join(REPOSITORY, 'packages/cli')
const EXIT_CODES = ['', 'unknown', 'validation', 'config', 'network', 'onchain', 'policy', 'pending']

let loading: Promise<Config> | undefined

async function loadCli(): Promise<Config> {
  settings.enableAutoTranspile = false
  const cli = await Config.load({root: ROOT, userPlugins: false})
  return Object.assign(cli, {configDir: tempFolder(), dataDir: tempFolder()})
}

/**
 * As `runCli`, with the built commands in this process: for suites of hundreds of runs, where starting Node would
 * be most of the time. Aborting `signal` stops the command as Ctrl-C would.
 */
export async function runInProcess(args: Arguments, options: {env?: TestEnv; signal?: AbortSignal} = {}): Promise<Run> {
  const cli = await (loading ??= loadCli())
  const core = createRequire(join(ROOT, 'package.json'))('@actions-cli/core') as typeof Core
  const argv = typeof args === 'string' ? args.split(' ').filter(Boolean) : [...args]
  const words = argv.findIndex((arg) => arg.startsWith('-'))
  const name = argv.splice(0, words === -1 ? argv.length : words).join(':')
  const command = await cli.findCommand(name, {must: true}).load()
  const env = isolatedEnv({HOME: cli.configDir, ...options.env})
  try {
    const {result} = await core.invoke(cli, command, argv, {env, signal: options.signal})
    return {exitCode: 0, stderr: '', stdout: core.resultJson(result)}
  } catch (error) {
    const stderr = core.errorJson(error, env)
    return {exitCode: EXIT_CODES.indexOf(JSON.parse(stderr).code), stderr, stdout: ''}
  }
}
