import {larger} from '../../values/amount.js'
import type {Chain} from '../../chain/client.js'
import {quantity, record} from '../../chain/replies.js'
import {isRpcError} from '../../chain/rpc-errors.js'
import {createRpc, type Rpc} from '../../chain/rpc.js'
import {chainVariable} from '../../chain/settings.js'
import {type GasPrice, nodeGasPrice} from '../../write/send/gas-price.js'

export function bundlerRpc({id, settings}: Chain, signal: AbortSignal): Rpc {
  const {bundler, shortname} = settings
  const variable = chainVariable(shortname, 'BUNDLER_URL')
  return createRpc({
    chainId: id,
    label: `The ${shortname} bundler`,
    signal,
    urls: bundler ? [bundler.url] : [],
    variable,
  })
}

/** An ERC-7677 request names its chain, and the service need not answer `eth_chainId`. */
export function paymasterRpc({settings}: Chain, signal: AbortSignal): Rpc | undefined {
  const {paymasterUrl, shortname} = settings
  const variable = chainVariable(shortname, 'PAYMASTER_URL')
  return paymasterUrl
    ? createRpc({label: `The ${shortname} paymaster`, signal, urls: [paymasterUrl], variable})
    : undefined
}

function unlessUnsupported(error: unknown): undefined {
  if (isRpcError(error) || /HTTP 4\d\d\b/.test((error as Error).message)) return undefined
  throw error
}

/** A bundler has its own price floor, so its quote comes before the node's. */
export async function bundlerGasPrice(bundler: Rpc, node: Rpc): Promise<GasPrice> {
  const parse = (result: unknown): GasPrice => {
    const fast = record(record(result).fast)
    return {maxFeePerGas: quantity(fast.maxFeePerGas), maxPriorityFeePerGas: quantity(fast.maxPriorityFeePerGas)}
  }
  const quoted = await bundler.read({method: 'pimlico_getUserOperationGasPrice', parse}).catch(unlessUnsupported)
  if (quoted) return quoted

  const [price, floor = 0n] = await Promise.all([
    nodeGasPrice(node),
    bundler.read({method: 'rundler_maxPriorityFeePerGas', parse: quantity}).catch(unlessUnsupported),
  ])
  const tip = larger(price.maxPriorityFeePerGas, floor)
  return {maxFeePerGas: price.maxFeePerGas - price.maxPriorityFeePerGas + tip, maxPriorityFeePerGas: tip}
}
