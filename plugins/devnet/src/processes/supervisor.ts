import {type ChildProcess, spawn} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

import {BASE_SEPOLIA, OP_SEPOLIA} from '../addresses.js'
import {spawnAnvil, stateFile, whenAnvilListens} from '../services/anvil.js'
import {listening, stop} from '../services/child.js'
import {giveStartingFunds} from '../services/faucet.js'
import {connect} from '../services/rpc.js'
import {startForkRelay} from './fork-relay.js'
import type {Detach, Launch, Outcome, RunningChain} from './protocol.js'

const RECORD_CHECK_MS = 200

/**
 * Owns a devnet's processes, which live and die together. It stops them when its starter goes away
 * or, once detached, when the record does. So nobody else has to signal a process id that may have been reused.
 */
export class Supervisor {
  private readonly children: ChildProcess[] = []
  private emptyFolder?: string
  private detached = false
  private stopping = false

  async run(): Promise<void> {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void this.shutDown())
    process.on('uncaughtException', () => void this.shutDown())
    process.on('disconnect', () => void (this.detached || this.shutDown()))

    const [launch] = (await once(process, 'message')) as [Launch]
    const outcome: Outcome = await this.startChains(launch).then(
      (chains) => ({chains}),
      (error: Error) => ({error: error.message}),
    )
    for (const child of this.children) child.once('exit', () => void this.shutDown())
    process.once('message', (detach: Detach) => this.detach(detach))
    process.send?.(outcome)
  }

  private async startChains(launch: Launch): Promise<RunningChain[]> {
    const relays = await Promise.all(launch.forkUrls.map(startForkRelay))
    const forks = relays.map((url) => ['--fork-url', url, '--no-storage-caching'])
    const demos = [BASE_SEPOLIA, OP_SEPOLIA].map((id) => [
      '--chain-id',
      `${id}`,
      '--load-state',
      stateFile(launch.packageRoot, id),
    ])
    return Promise.all((forks.length > 0 ? forks : demos).map((args) => this.startChain(launch, args)))
  }

  private async startChain({bundler, funded, packageRoot}: Launch, args: string[]): Promise<RunningChain> {
    const anvil = this.own(spawnAnvil(packageRoot, args))
    const rpcUrl = await whenAnvilListens(anvil)
    const rpc = connect(rpcUrl)
    const {chainId, instanceId} = await rpc<{chainId: number; instanceId: string}>('anvil_metadata')
    // Funds that are there before the first block are an opening balance, which a history need not explain.
    await giveStartingFunds(rpc, chainId, funded)
    // Until its first block, a loaded state answers calls with a clock of 1970.
    await rpc('evm_mine')
    const chain = {chainId, rpcUrl, node: {pid: anvil.pid!, instanceId}}
    return bundler ? {...chain, ...(await this.startBundler(packageRoot, rpcUrl))} : chain
  }

  private async startBundler(packageRoot: string, rpcUrl: string): Promise<{bundlerUrl: string; paymasterUrl: string}> {
    // Alto takes settings from the environment and from a .env file in its working directory.
    this.emptyFolder ??= mkdtempSync(join(tmpdir(), 'actions-bundler-'))
    const options = {cwd: this.emptyFolder, env: {}}
    const child = this.own(spawn(process.execPath, [process.argv[1]!, 'bundler', packageRoot, rpcUrl], options))
    const [bundlerUrl = '', paymasterUrl = ''] = await listening('The bundler', child, /^ready (\S+) (\S+)\n/m)
    return {bundlerUrl, paymasterUrl}
  }

  private own<Child extends ChildProcess>(child: Child): Child {
    this.children.push(child)
    if (this.stopping) child.kill('SIGKILL')
    return child
  }

  private detach({id, recordFile}: Detach): void {
    this.detached = true
    process.disconnect()
    setInterval(() => {
      if (!existsSync(recordFile) || !readFileSync(recordFile, 'utf8').includes(id)) void this.shutDown()
    }, RECORD_CHECK_MS)
  }

  private async shutDown(): Promise<void> {
    if (this.stopping) return
    this.stopping = true
    // In reverse, so that a node outlives its bundler: once the nodes are silent, everything has stopped.
    for (const child of this.children.toReversed()) await stop(child)
    if (this.emptyFolder) rmSync(this.emptyFolder, {force: true, recursive: true})
    process.exit()
  }
}
