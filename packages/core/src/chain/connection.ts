import {
  type Address,
  type ContractFunctionParameters,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  keccak256,
  parseAbi,
} from 'viem'
import type {Token} from '../values/asset.js'
import {type ChainSettings, chainVariable} from './settings.js'
import {ActionsError} from '../values/errors.js'
import {type CallResult, createMulticall, type Multicall, MULTICALL3, type State} from './multicall.js'
import {LAST_SECOND} from './replies.js'
import {createRpc, type Rpc} from './rpc.js'

const abi = parseAbi([
  'function balanceOf(address) view returns (uint256)',
  'function getEthBalance(address) view returns (uint256)',
  'function getCurrentBlockTimestamp() view returns (uint256)',
])
const MAX_REVERT_LENGTH = 2050

export type LensCall = Omit<ContractFunctionParameters, 'address'> & {code: Hex}

/** What stands behind a chain client. */
export interface Connection {
  rpc: Rpc
  multicall: Multicall
  read(call: ContractFunctionParameters, state: State): Promise<unknown>
  tryRead(call: ContractFunctionParameters, state: State): Promise<unknown>
  readLens(call: LensCall, state: State): Promise<unknown>
  balanceOf(token: Token, owner: Address, state: State): Promise<bigint>
  timestamp(state: State): Promise<bigint>
  request(call: {method: string; params?: unknown}): Promise<unknown>
}

function decode(call: ContractFunctionParameters, {returnData, success}: CallResult): {value: unknown} | undefined {
  try {
    return success && returnData !== '0x' ? {value: decodeFunctionResult({...call, data: returnData})} : undefined
  } catch {
    return undefined
  }
}

function readFailure(
  {address, functionName}: ContractFunctionParameters,
  result: CallResult,
  chain: string,
): ActionsError {
  if (result.success) {
    const message = `No contract at ${address} on ${chain} answers ${functionName}.`
    return new ActionsError('config', 'contract_missing', message, {
      details: {address},
      hint: 'Check the address in the config; `actions doctor` checks them all.',
    })
  }
  return new ActionsError('onchain', 'call_reverted', `Reading ${functionName} from ${address} on ${chain} reverted.`, {
    details: {address, data: result.returnData.slice(0, MAX_REVERT_LENGTH) as Hex},
  })
}

export function connect(settings: ChainSettings, signal: AbortSignal): Connection {
  const {chainId, defaultRpcUrl, rpcUrls, shortname} = settings
  const rpc = createRpc({
    chainId,
    label: `The ${shortname} RPC`,
    signal,
    urls: rpcUrls?.length ? rpcUrls : defaultRpcUrl ? [defaultRpcUrl] : [],
    variable: chainVariable(shortname, 'RPC_URL'),
  })
  const multicall3 = settings.contracts?.multicall3 ?? MULTICALL3
  const multicall = createMulticall(rpc, multicall3, signal)
  const lenses = new Map<Hex, Address>()
  const run = (call: ContractFunctionParameters, state: State): Promise<CallResult> =>
    multicall({callData: encodeFunctionData(call), target: call.address}, state)

  async function read(call: ContractFunctionParameters, state: State): Promise<unknown> {
    const result = await run(call, state)
    const decoded = decode(call, result)
    if (!decoded) throw readFailure(call, result, shortname)
    return decoded.value
  }

  return {
    rpc,
    multicall,
    read,
    tryRead: async (call, state) => decode(call, await run(call, state))?.value,
    async readLens({code, ...rest}, state) {
      if (!lenses.has(code)) lenses.set(code, `0x${keccak256(code).slice(-40)}`)
      const call = {...rest, address: lenses.get(code)!}
      return decode(call, await multicall({callData: encodeFunctionData(call), code, target: call.address}, state))
        ?.value
    },
    balanceOf(token, owner, state) {
      const [address, functionName] = token === 'native' ? [multicall3, 'getEthBalance'] : [token, 'balanceOf']
      return read({abi, address, args: [owner], functionName}, state) as Promise<bigint>
    },
    async timestamp(state) {
      const time = (await read({abi, address: multicall3, functionName: 'getCurrentBlockTimestamp'}, state)) as bigint
      if (time <= LAST_SECOND) return time
      const message = `The ${shortname} RPC gave a block time that cannot be right.`
      throw new ActionsError('network', 'malformed_reply', message, {hint: 'Try again, or use another URL.'})
    },
    async request({method, params}) {
      if (/^(eth|wallet)_send/.test(method)) throw new Error(`${method} is not a read: return a plan instead`)
      return rpc.read({method, params, parse: (result) => result})
    },
  }
}
