import {sameAddress} from '../values/address.js'
import {type Chain, createChain} from '../chain/client.js'
import {isRpcError} from '../chain/rpc-errors.js'
import {ENTRY_POINT} from '../keys/smart-address.js'
import {bundlerRpc, paymasterRpc} from '../accounts/smart/bundler-rpc.js'
import {attempt, type Check, pass, verdict} from './check.js'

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

export async function checkBundler(chain: Chain, signal: AbortSignal): Promise<Check[]> {
  const {bundler, display} = chain.settings
  if (!bundler)
    return [{name: 'bundler', status: 'skip', message: 'None is set, so the key submits each write itself.'}]
  const entryPoints = await bundlerRpc(chain, signal).read({
    method: 'eth_supportedEntryPoints',
    parse: (result) => (result as unknown[]).map(String),
  })
  const unsupported = {
    reason: 'unsupported_entry_point',
    message: `${display.bundlerUrl} does not serve EntryPoint 0.6 (${ENTRY_POINT}).`,
    fix: 'Use a bundler that does, or none.',
  }
  const supported = entryPoints.some((address) => sameAddress(address, ENTRY_POINT))
  return verdict('bundler', supported ? [] : [unsupported], `${display.bundlerUrl} serves EntryPoint 0.6.`)
}

/** Whether it would sponsor depends on the operation, so any JSON-RPC answer passes. */
export async function checkPaymaster(chain: Chain, signal: AbortSignal): Promise<Check[]> {
  const paymaster = paymasterRpc(chain, signal)
  if (!paymaster) return []
  await paymaster.read({method: 'eth_chainId', parse: String}).catch((error: unknown) => {
    if (!isRpcError(error)) throw error
  })
  return [pass('paymaster', `${chain.settings.display.paymasterUrl} answers. A --dry-run shows whether it sponsors.`)]
}
