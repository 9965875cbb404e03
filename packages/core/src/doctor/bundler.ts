import {bundlerRpc, paymasterRpc} from '../accounts/smart/bundler-rpc.js'
import {unauthorized} from '../accounts/smart/paymaster.js'
import type {Chain} from '../chain/client.js'
import {isRpcError} from '../chain/rpc-errors.js'
import {ENTRY_POINT} from '../keys/smart-address.js'
import {sameAddress} from '../values/address.js'
import {type Check, pass, verdict} from './check.js'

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

/** Whether it would sponsor depends on the operation, so any answer passes that accepts the URL's credential. */
export async function checkPaymaster(chain: Chain, signal: AbortSignal): Promise<Check[]> {
  const paymaster = paymasterRpc(chain, signal)
  if (!paymaster) return []
  await paymaster.read({method: 'eth_chainId', parse: String}).catch((error: unknown) => {
    const denied = unauthorized(chain.settings, error)
    if (denied) throw denied
    if (!isRpcError(error)) throw error
  })
  return [pass('paymaster', `${chain.settings.display.paymasterUrl} answers. A --dry-run shows whether it sponsors.`)]
}
