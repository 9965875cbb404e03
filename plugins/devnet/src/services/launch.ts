import {type ChildProcess, fork} from 'node:child_process'
import {randomUUID} from 'node:crypto'
import {once} from 'node:events'
import {join, parse} from 'node:path'

import {
  ActionsError,
  describeChain,
  redactUrl,
  type Session,
  smartWalletAddress,
  withoutCredentials,
} from '@actions-cli/core'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'

import type {Detach, Launch, Outcome, RunningChain} from '../processes/protocol.js'
import type {Devnet, DevnetChain} from './record.js'
import {checkRequirements} from './requirements.js'

export interface LaunchOptions {
  bundler?: boolean
  forkUrls?: string[]
}

export interface LaunchedDevnet {
  devnet: Devnet
  /** Lets the devnet outlive this process, for as long as its record is at `recordFile`. */
  detach(recordFile: string): Promise<void>
  stop(): Promise<void>
}

/** Starts a devnet and funds a throwaway key on it. Unless it is detached, it ends with this process. */
export async function launch(
  session: Session,
  {bundler = false, forkUrls = []}: LaunchOptions,
): Promise<LaunchedDevnet> {
  const packageRoot = session.cli.plugins.get('@actions-cli/plugin-devnet')!.root
  const privateKey = generatePrivateKey()
  const signer = privateKeyToAddress(privateKey)
  const wallet = smartWalletAddress([signer], 0n)
  const request: Launch = {packageRoot, bundler, forkUrls, funded: [signer, wallet]}
  checkRequirements(request)
  session.progress(bundler ? 'Starting the chains and their bundlers…' : 'Starting the chains…')

  const supervisor = fork(join(packageRoot, 'dist', 'main.cjs'), ['supervisor'], {
    cwd: parse(packageRoot).root,
    detached: true,
    env: {...process.env, PRIVATE_KEY: undefined},
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  try {
    const chains = await describe(await startChains(supervisor, request, session.signal), forkUrls)
    const devnet = {id: randomUUID(), privateKey, signer, wallet, chains}
    return {
      devnet,
      detach: (recordFile) => detach(supervisor, {id: devnet.id, recordFile}),
      stop: () => stop(supervisor),
    }
  } catch (error) {
    await stop(supervisor)
    throw session.signal.aborted ? session.signal.reason : error
  }
}

async function startChains(supervisor: ChildProcess, request: Launch, signal: AbortSignal): Promise<RunningChain[]> {
  supervisor.send(request)
  const [outcome] = (await Promise.race([
    once(supervisor, 'message', {signal}),
    once(supervisor, 'exit', {signal}).then(() => [{error: 'its supervisor exited'}]),
  ])) as [Outcome]
  if ('chains' in outcome) return outcome.chains
  throw startFailure(outcome.error, request.forkUrls)
}

function startFailure(message: string, forkUrls: string[]): ActionsError {
  const cause = forkUrls.reduce(withoutCredentials, message).replace(/\s+/g, ' ').slice(0, 400)
  if (forkUrls.length === 0)
    return new ActionsError('unknown', 'devnet_start_failed', `The devnet did not start: ${cause}`)
  return new ActionsError('network', 'fork_failed', `Could not fork ${forkUrls.map(redactUrl).join(', ')}.`, {
    details: {cause},
    hint: 'Check that the URL is a JSON-RPC endpoint that answers.',
  })
}

async function describe(running: RunningChain[], forkUrls: string[]): Promise<DevnetChain[]> {
  if (new Set(running.map(({chainId}) => chainId)).size < running.length) {
    throw new ActionsError('validation', 'duplicate_fork', 'Two --fork URLs serve the same chain.', {
      hint: 'Pass one URL for each chain.',
    })
  }
  return Promise.all(
    running.map(async (chain, index) => ({
      ...chain,
      shortname: (await describeChain(chain.chainId)).shortname,
      forkOf: forkUrls[index] && redactUrl(forkUrls[index]),
    })),
  )
}

/** Never forced: only a supervisor that runs to its end takes its nodes with it. */
async function stop(supervisor: ChildProcess): Promise<void> {
  if (supervisor.kill()) await once(supervisor, 'exit')
}

async function detach(supervisor: ChildProcess, message: Detach): Promise<void> {
  const acknowledged = once(supervisor, 'disconnect')
  supervisor.send(message)
  await acknowledged
  supervisor.unref()
}
