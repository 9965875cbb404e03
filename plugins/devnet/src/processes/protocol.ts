import type {Address} from 'viem'

/** The first message to the supervisor. It travels over IPC, so a fork's URL is in no process's arguments. */
export interface Launch {
  packageRoot: string
  bundler: boolean
  forkUrls: string[]
  /** The accounts that hold the starting funds. */
  funded: Address[]
}

/** The second, for a devnet that outlives its starter: run for as long as `recordFile` holds `id`. */
export interface Detach {
  recordFile: string
  id: string
}

export interface RunningChain {
  chainId: number
  rpcUrl: string
  bundlerUrl?: string
  paymasterUrl?: string
  /** Anvil's process, and the id by which it tells itself from whatever takes its port later. */
  node: {pid: number; instanceId: string}
}

export type Outcome = {chains: RunningChain[]} | {error: string}
