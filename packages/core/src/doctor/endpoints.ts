import {type Chain, createChain} from '../chain/client.js'
import {latestBlock} from '../chain/blocks.js'
import {attempt, type Check, pass} from './check.js'
import {checkFeatures} from './features.js'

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
        const {rpc} = await chain.connection()
        const url = chain.settings.display.rpcUrls?.[0] ?? defaultRpcUrl
        const head = await latestBlock(rpc)
        return [pass('rpc', `${url} serves chain ${chainId}.`), ...(await checkFeatures(rpc, `${url}`, head))]
      }),
    ),
  )
  const checks = results.flat()
  return {chain: chains[results.findIndex(([first]) => first?.status === 'pass')], checks}
}
