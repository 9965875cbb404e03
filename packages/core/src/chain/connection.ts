import {
  type Address,
  type ContractFunctionParameters,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  parseAbi,
} from 'viem'
import type {Token} from '../values/asset.js'
import {type ChainSettings, chainVariable} from './settings.js'
import {ActionsError} from '../values/errors.js'
import {type CallResult, createMulticall, MULTICALL3} from './multicall.js'
import {createRpc, type Rpc} from './rpc.js'

const abi = parseAbi([
  'function balanceOf(address) view returns (uint256)',
  'function getEthBalance(address) view returns (uint256)',
  'function getCurrentBlockTimestamp() view returns (uint256)',
])
const MAX_REVERT_LENGTH = 2050

/** What stands behind a chain client. */
export interface Connection {
  rpc: Rpc
  read(call: ContractFunctionParameters, block?: bigint): Promise<unknown>
  tryRead(call: ContractFunctionParameters, block?: bigint): Promise<unknown>
  balanceOf(token: Token, owner: Address, block?: bigint): Promise<bigint>
  timestamp(block?: bigint): Promise<bigint>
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
    return new ActionsError(
      'config',
      'contract_missing',
      `No contract at ${address} on ${chain} answers ${functionName}.`,
      {
        details: {address},
        hint: 'Check the address in the config; `actions doctor` checks them all.',
      },
    )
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
  const run = (call: ContractFunctionParameters, block?: bigint): Promise<CallResult> =>
    multicall({callData: encodeFunctionData(call), target: call.address}, block)

  async function read(call: ContractFunctionParameters, block?: bigint): Promise<unknown> {
    const result = await run(call, block)
    const decoded = decode(call, result)
    if (!decoded) throw readFailure(call, result, shortname)
    return decoded.value
  }

  return {
    rpc,
    read,
    tryRead: async (call, block) => decode(call, await run(call, block))?.value,
    balanceOf(token, owner, block) {
      const [address, functionName] = token === 'native' ? [multicall3, 'getEthBalance'] : [token, 'balanceOf']
      return read({abi, address, args: [owner], functionName}, block) as Promise<bigint>
    },
    timestamp: (block) =>
      read({abi, address: multicall3, functionName: 'getCurrentBlockTimestamp'}, block) as Promise<bigint>,
    async request({method, params}) {
      if (/^(eth|wallet)_send/.test(method)) throw new Error(`${method} is not a read: return a plan instead`)
      return rpc.read({method, params, parse: (result) => result})
    },
  }
}
