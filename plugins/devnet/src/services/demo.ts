import {execFile, type ExecFileException} from 'node:child_process'
import {rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {promisify} from 'node:util'

import {ActionsError, type ErrorCode, type Session, smartWalletAddress} from '@actions-cli/core'
import {type Address, type Hex, parseEther} from 'viem'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'

import {capAnAgent, type RunStep, type Step, swapAndLend} from './demo-steps.js'
import {credit} from './faucet.js'
import {launch} from './launch.js'
import type {Devnet} from './record.js'
import {environment} from './report.js'
import {connect} from './rpc.js'

const USER_SETTING = /^ACTIONS_|^PRIVATE_KEY$|_(RPC|BUNDLER|PAYMASTER)_URL$/i
const GAS_MONEY = parseEther('1')

interface Failure {
  code: ErrorCode
  error: string
  hint?: string
  reason: string
}

export interface Demo {
  wallet: Address
  steps: {command: string; by: 'agent' | 'owner'; summary: string; milliseconds: number; result: unknown}[]
}

export async function runDemo(session: Session): Promise<Demo> {
  const launched = await launch(session, {})
  try {
    const {devnet} = launched
    const ownerEnv = isolatedEnvironment(session, devnet)
    const agentKey = generatePrivateKey()
    const steps: Demo['steps'] = []
    const run: RunStep = async <Result>({agentOf, args, refusal, summarise}: Step<Result>) => {
      const command = `${session.cli.bin} ${args}`
      const env = {...ownerEnv, ...(agentOf && {ACTIONS_ACCOUNT: 'safe', ACTIONS_SAFE: agentOf, PRIVATE_KEY: agentKey})}
      session.progress(command)
      const started = Date.now()
      const result = (await runSelf(command, {args, refusal}, env, session.signal)) as Result
      const by = agentOf ? 'agent' : 'owner'
      steps.push({command, by, summary: summarise(result), milliseconds: Date.now() - started, result})
      return result
    }

    await swapAndLend(run)
    if (session.cli.findCommand('safe:grant')) await capAnAgent(run, await hireAgent(session, devnet, agentKey))
    return {wallet: devnet.wallet, steps}
  } finally {
    await launched.stop()
    rmSync(scratchOf(launched.devnet), {force: true, recursive: true})
  }
}

/** Gives the key its gas money, and returns its smart wallet. */
async function hireAgent({signal}: Session, {chains}: Devnet, key: Hex): Promise<Address> {
  const owner = privateKeyToAddress(key)
  for (const {rpcUrl} of chains) await credit(connect(rpcUrl, signal), [{owner, token: 'native', amount: GAS_MONEY}])
  return smartWalletAddress([owner], 0n)
}

const scratchOf = ({id}: Devnet): string => join(tmpdir(), `actions-demo-${id}`)

function isolatedEnvironment({cli, env}: Session, devnet: Devnet): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !USER_SETTING.test(name))),
    ...environment(devnet),
    // It holds no config, which selects the demo's.
    ACTIONS_CONFIG_DIR: scratchOf(devnet),
    // Writes leave notes here, but it is also where installed plugins are found.
    ACTIONS_DATA_DIR: [...cli.plugins.values()].every(({type}) => type === 'core') ? scratchOf(devnet) : cli.dataDir,
  }
}

async function runSelf(
  command: string,
  {args, refusal}: Pick<Step<never>, 'args' | 'refusal'>,
  env: NodeJS.ProcessEnv,
  signal: AbortSignal,
): Promise<unknown> {
  try {
    const {stdout} = await promisify(execFile)(process.execPath, [process.argv[1]!, ...args.split(' ')], {env, signal})
    if (refusal) throw new Error(`It was not refused with ${refusal}.`)
    return JSON.parse(stdout)
  } catch (error) {
    signal.throwIfAborted()
    const failure = failureOf(error as ExecFileException)
    if (failure.reason === refusal) return failure
    throw stepFailure(command, failure)
  }
}

function failureOf({message, stderr = ''}: ExecFileException): Failure {
  return stderr.startsWith('{')
    ? (JSON.parse(stderr) as Failure)
    : {code: 'unknown', error: message, reason: 'unexpected_error'}
}

function stepFailure(command: string, {code, error, hint, reason}: Failure): ActionsError {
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
    ...steps.flatMap(({by, command, milliseconds, summary}, index) => [
      ...(by === 'agent' && steps[index - 1]?.by !== by ? ['The agent takes over, with a key that owns nothing:'] : []),
      `$ ${command}\n  ${summary} (${milliseconds} ms)`,
    ]),
    `That devnet has stopped. To start one that stays:\n  ${bin} devnet up && eval "$(${bin} devnet env)"`,
  ].join('\n\n')
}
