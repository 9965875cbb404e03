import type {
  Abi,
  Address,
  ContractFunctionArgs,
  ContractFunctionName,
  ContractFunctionParameters,
  ContractFunctionReturnType,
} from 'viem'
import type {Token} from '../values/asset.js'
import type {ChainSettings} from './settings.js'
import type {Connection} from './connection.js'

/** Reads run in `eth_call`, so a function that is not a view (a quoter) can be read too. */
type Read<Missing> = <
  const abi extends Abi,
  name extends ContractFunctionName<abi>,
  const args extends ContractFunctionArgs<abi, Mutability, name>,
>(
  call: ContractFunctionParameters<abi, Mutability, name, args>,
) => Promise<ContractFunctionReturnType<abi, Mutability, name, args> | Missing>

type Mutability = 'nonpayable' | 'payable' | 'pure' | 'view'

/** Reads one chain. Reads started in the same tick share one Multicall3 request, and so one block. */
export interface Chain {
  readonly id: number
  readonly settings: ChainSettings
  /** Fails with `call_reverted` (the bytes are in `details.data`) or `contract_missing`. */
  read: Read<never>
  /** Undefined on a revert or a missing contract. A network failure still throws. */
  tryRead: Read<undefined>
  balanceOf(token: Token, owner: Address): Promise<bigint>
  /** The block's time, in seconds. */
  timestamp(): Promise<bigint>
  /** Reads at one block, and waits for an RPC that has not seen it yet. */
  at(blockNumber: bigint): Chain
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

  function view(block?: bigint): Chain {
    return {
      id: settings.chainId,
      settings,
      read: (async (call: ContractFunctionParameters) => (await connection()).read(call, block)) as Chain['read'],
      tryRead: (async (call: ContractFunctionParameters) =>
        (await connection()).tryRead(call, block)) as Chain['tryRead'],
      balanceOf: async (token, owner) => (await connection()).balanceOf(token, owner, block),
      timestamp: async () => (await connection()).timestamp(block),
      at: view,
      request: async (call) => (await connection()).request(call),
      connection,
    }
  }
  return view()
}
