import {ActionsError, type Session, sleep} from '@actions-cli/core'

import type {LaunchOptions} from './launch.js'
import {createRecord, type Devnet, type DevnetChain, readRecord, recordFile, removeRecord} from './record.js'
import {checkForkUrls} from './requirements.js'
import {connect} from './rpc.js'

const PROBE_MS = 10_000
const POLL_MS = 50
/** A supervisor that has not stopped its nodes by then is gone itself. */
const SUPERVISOR_PATIENCE_MS = 5000

/** Whether the recorded node, and not some later server, is on its port. Undefined if the port gives no answer in time. */
async function answers({node, rpcUrl}: DevnetChain, signal: AbortSignal): Promise<boolean | undefined> {
  const patience = AbortSignal.timeout(PROBE_MS)
  try {
    const rpc = connect(rpcUrl, AbortSignal.any([signal, patience]))
    return (await rpc<{instanceId: string}>('anvil_metadata')).instanceId === node.instanceId
  } catch {
    signal.throwIfAborted()
    return patience.aborted ? undefined : false
  }
}

async function liveChains({chains}: Devnet, signal: AbortSignal): Promise<DevnetChain[]> {
  const live = await Promise.all(chains.map((chain) => answers(chain, signal)))
  return chains.filter((_, index) => live[index])
}

/** The devnet that `up` started, unless there is none or its record is stale. */
export async function findRunning(session: Session): Promise<Devnet | undefined> {
  const devnet = readRecord(recordFile(session))
  if (!devnet) return undefined
  const live = await Promise.all(devnet.chains.map((chain) => answers(chain, session.signal)))
  if (live.includes(false)) return undefined
  if (!live.includes(undefined)) return devnet
  // A busy node still holds its state, so silence is not taken for a stale record.
  throw new ActionsError('network', 'devnet_unresponsive', 'The devnet does not answer.', {
    hint: 'Try again, or run `actions devnet down` and then `actions devnet up`.',
  })
}

export async function requireRunning(session: Session): Promise<Devnet> {
  const devnet = await findRunning(session)
  if (devnet) return devnet
  throw new ActionsError('config', 'devnet_not_running', 'No devnet is running.', {hint: 'Run `actions devnet up`.'})
}

/** Starts a devnet that outlives this process, or returns the one that is running. */
export async function up(session: Session, options: LaunchOptions): Promise<Devnet> {
  checkForkUrls(options.forkUrls ?? [])
  const file = recordFile(session)
  const recorded = readRecord(file)
  const running = recorded && (await findRunning(session))
  if (running) return alreadyRunning(session, running, options)
  if (recorded) await retire(session, recorded)

  const {launch} = await import('./launch.js')
  const launched = await launch(session, options)
  try {
    if (createRecord(file, launched.devnet)) {
      await launched.detach(file)
      return launched.devnet
    }
  } catch (error) {
    await launched.stop()
    throw new ActionsError('config', 'data_folder_unwritable', `Cannot write ${file}: ${(error as Error).message}`, {
      hint: 'Set ACTIONS_DATA_DIR to a folder that you can write to.',
    })
  }
  // Another `up` finished first.
  await launched.stop()
  return alreadyRunning(session, await requireRunning(session), options)
}

function alreadyRunning(session: Session, devnet: Devnet, {bundler, forkUrls}: LaunchOptions): Devnet {
  const ignored = (flag: string): void =>
    session.warn(`A devnet was already running, so ${flag} had no effect. Run \`actions devnet down\` first.`)
  if (bundler && !devnet.chains.some((chain) => chain.bundlerUrl)) ignored('--bundler')
  if (forkUrls?.length) ignored('--fork')
  return devnet
}

/** Stops the devnet that `up` started. Says whether any of it was running. */
export async function down(session: Session): Promise<boolean> {
  const devnet = readRecord(recordFile(session))
  return devnet !== undefined && retire(session, devnet)
}

async function retire(session: Session, devnet: Devnet): Promise<boolean> {
  const before = await Promise.all(devnet.chains.map((chain) => answers(chain, session.signal)))
  removeRecord(recordFile(session), devnet)
  const deadline = Date.now() + SUPERVISOR_PATIENCE_MS
  for (let live; (live = await liveChains(devnet, session.signal)).length > 0;) {
    // Each of these has just proved that it is still the process that was recorded.
    if (Date.now() > deadline) for (const {node} of live) kill(node.pid)
    await sleep(POLL_MS, session.signal)
  }
  return before.some((answered) => answered !== false)
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error
  }
}
