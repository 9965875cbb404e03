import type {
  Abi,
  Address,
  ContractFunctionArgs,
  ContractFunctionName,
  ContractFunctionParameters,
  ContractFunctionReturnType,
  Hex,
} from 'viem'
import type {Token} from '../values/asset.js'
import type {ChainSettings} from './settings.js'
import type {Message} from './call.js'
import type {Connection, LensCall} from './connection.js'
import type {CallResult, State} from './multicall.js'

/** Reads run in `eth_call`, so a function that is not a view (a quoter) can be read too. */
type Read<Missing> = <
  const abi extends Abi,
  name extends ContractFunctionName<abi>,
  const args extends ContractFunctionArgs<abi, Mutability, name>,
>(
  call: ContractFunctionParameters<abi, Mutability, name, args>,
) => Promise<ContractFunctionReturnType<abi, Mutability, name, args> | Missing>

type ReadLens = <
  const abi extends Abi,
  name extends ContractFunctionName<abi>,
  const args extends ContractFunctionArgs<abi, Mutability, name>,
>(
  call: Omit<ContractFunctionParameters<abi, Mutability, name, args>, 'address'> & {code: Hex},
) => Promise<ContractFunctionReturnType<abi, Mutability, name, args> | undefined>

type Mutability = 'nonpayable' | 'payable' | 'pure' | 'view'

/**
 * Reads one chain. Reads started in the same tick share one Multicall3 request, and so one block.
 * @example
 * const [shares, now] = await Promise.all([chain.balanceOf(vault, owner), chain.timestamp()])
 */
export interface Chain {
  readonly id: number
  readonly settings: ChainSettings
  /** Fails with `call_reverted` (the bytes are in `details.data`) or `contract_missing`. */
  read: Read<never>
  /** Undefined on a revert or a missing contract. A network failure still throws. */
  tryRead: Read<undefined>
  /**
   * Calls a lens: a contract that is never deployed, and makes dependent reads in one go. `code` is its runtime
   * bytecode. It joins the request of the other reads. Undefined on a revert, or where the RPC takes no state override.
   */
  readLens: ReadLens
  /** A read with no ABI, in the same shared request. A revert is an answer, with all of its bytes. */
  call(to: Address, data: Hex): Promise<CallResult>
  balanceOf(token: Token, owner: Address): Promise<bigint>
  /** The block's time, in seconds. */
  timestamp(): Promise<bigint>
  /** Reads at one block, and waits for an RPC that has not seen it yet. */
  at(blockNumber: bigint): Chain
  /**
   * Reads the state that these messages would leave, by `eth_simulateV1`; `request` does not see it. A read fails with
   * `simulation_unsupported` on an RPC without that method, and with `simulation_reverted` (`details.data`) if a message does.
   * `time` is the simulated block's, and must be later than the latest block's. Without it the node picks one.
   */
  after(messages: readonly Message[], time?: bigint): Chain
  /** Any JSON-RPC read, so `custom(chain)` is a viem transport. Methods that send are refused. */
  request(call: {method: string; params?: unknown}): Promise<unknown>
  /** For core's write path. */
  connection(): Promise<Connection>
}

/** The ABI codec and the HTTP client load on the first read: many commands make none. */
export function createChain(settings: ChainSettings, signal: AbortSignal): Chain {
  let opening: Promise<Connection> | undefined
  const connection = (): Promise<Connection> =>
    (opening ??= import('./connection.js').then(({connect}) => connect(settings, signal)))

  function view(state: State): Chain {
    return {
      id: settings.chainId,
      settings,
      read: (async (call: ContractFunctionParameters) => (await connection()).read(call, state)) as Chain['read'],
      tryRead: (async (call: ContractFunctionParameters) =>
        (await connection()).tryRead(call, state)) as Chain['tryRead'],
      readLens: (async (call: LensCall) => (await connection()).readLens(call, state)) as Chain['readLens'],
      call: async (target, callData) => (await connection()).multicall({callData, target}, state),
      balanceOf: async (token, owner) => (await connection()).balanceOf(token, owner, state),
      timestamp: async () => (await connection()).timestamp(state),
      at: (block) => view({block}),
      after: (messages, time = state.time) =>
        view(messages.length > 0 ? {...state, after: [...(state.after ?? []), ...messages], time} : state),
      request: async (call) => (await connection()).request(call),
      connection,
    }
  }
  return view({})
}
