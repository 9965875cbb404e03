import {type Chain, createChain} from '../chain/client.js'
import {attempt, type Check, pass} from './check.js'

/** Tries each URL alone, since a fallback would hide a dead one. `chain` is on the first that works. */
export async function checkRpcs({settings}: Chain, signal: AbortSignal): Promise<{checks: Check[]; chain?: Chain}> {
  const {chainId, defaultRpcUrl, display, rpcUrls} = settings
  const chains = rpcUrls?.length
    ? rpcUrls.map((url, index) =>
        createChain(
          {...settings, display: {...display, rpcUrls: display.rpcUrls?.slice(index)}, rpcUrls: [url]},
          signal,
        ),
      )
    : [createChain(settings, signal)]
  const results = await Promise.all(
    chains.map((chain) =>
      attempt('rpc', async () => {
        await chain.request({method: 'eth_blockNumber'})
        return pass('rpc', `${chain.settings.display.rpcUrls?.[0] ?? defaultRpcUrl} serves chain ${chainId}.`)
      }),
    ),
  )
  const checks = results.flat()
  return {chain: chains[checks.findIndex(({status}) => status === 'pass')], checks}
}
