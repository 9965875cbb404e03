import {execFile, type ExecFileException} from 'node:child_process'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {promisify} from 'node:util'

import {ActionsError, type ErrorCode, type Session} from '@actions-cli/core'
import type {Address} from 'viem'

import {STEPS} from './demo-steps.js'
import {launch} from './launch.js'
import type {Devnet} from './record.js'
import {environment} from './report.js'

const USER_SETTING = /^ACTIONS_|^PRIVATE_KEY$|_(RPC|BUNDLER|PAYMASTER)_URL$/i

export interface Demo {
  wallet: Address
  steps: {command: string; summary: string; milliseconds: number; result: unknown}[]
}

export async function runDemo(session: Session): Promise<Demo> {
  const launched = await launch(session, {})
  try {
    const env = isolatedEnvironment(session, launched.devnet)
    const steps = []
    for (const step of STEPS) {
      const command = `${session.cli.bin} ${step.args}`
      session.progress(command)
      const started = Date.now()
      const result = await runSelf(command, step.args.split(' '), env, session.signal)
      steps.push({command, summary: step.summarise(result as never), milliseconds: Date.now() - started, result})
    }
    return {wallet: launched.devnet.wallet, steps}
  } finally {
    await launched.stop()
  }
}

function isolatedEnvironment({cli, env}: Session, devnet: Devnet): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !USER_SETTING.test(name))),
    ...environment(devnet),
    // A folder that does not exist holds no config, which selects the demo's.
    ACTIONS_CONFIG_DIR: join(tmpdir(), `actions-demo-${devnet.id}`),
    // Installed plugins are found here.
    ACTIONS_DATA_DIR: cli.dataDir,
  }
}

async function runSelf(command: string, args: string[], env: NodeJS.ProcessEnv, signal: AbortSignal): Promise<unknown> {
  try {
    const {stdout} = await promisify(execFile)(process.execPath, [process.argv[1]!, ...args], {env, signal})
    return JSON.parse(stdout)
  } catch (error) {
    signal.throwIfAborted()
    throw stepFailure(command, error as ExecFileException)
  }
}

function stepFailure(command: string, {message, stderr = ''}: ExecFileException): ActionsError {
  const {code, error, hint, reason} = stderr.startsWith('{')
    ? (JSON.parse(stderr) as {code: ErrorCode; error: string; hint?: string; reason: string})
    : {code: 'unknown' as const, error: message, hint: undefined, reason: 'unexpected_error'}
  // The chain is discarded, so nothing on it is left pending.
  const pending = code === 'pending'
  return new ActionsError(pending ? 'network' : code, reason, `The demo failed at \`${command}\`: ${error}`, {
    details: {command},
    hint: pending ? 'Run the demo again.' : hint,
  })
}

export function renderDemo({steps, wallet}: Demo, bin: string): string {
  return [
    `Smart wallet ${wallet}, on a private devnet`,
    ...steps.map(({command, milliseconds, summary}) => `$ ${command}\n  ${summary} (${milliseconds} ms)`),
    `That devnet has stopped. To start one that stays:\n  ${bin} devnet up && eval "$(${bin} devnet env)"`,
  ].join('\n\n')
}
