import {type Chain, createChain} from '../chain/client.js'
import {latestBlock} from '../chain/blocks.js'
import {obstacleOf} from '../chain/log-limits.js'
import {scanLogs} from '../chain/logs.js'
import type {Rpc} from '../chain/rpc.js'
import {ENTRY_POINT} from '../keys/smart-address.js'
import {attempt, type Check, flag, pass} from './check.js'

const PROBED_BLOCKS = 100_000n
const COMFORTABLE_BLOCKS = 1000n
// No event has this topic, so the answer is small.
const NO_EVENT = {address: ENTRY_POINT, topics: [`0x${'ff'.repeat(32)}` as const]}

/** How many blocks one log query may cover, which bounds how far back a search gets. */
async function checkLogs(rpc: Rpc, url: string, head: bigint): Promise<Check> {
  const fix = 'Writes work without. To find old ones by hash, and for `wallet history`, add an RPC with a wider range.'
  const range = {from: head < PROBED_BLOCKS ? 0n : head - PROBED_BLOCKS + 1n, to: head}
  try {
    const {from} = (await scanLogs(rpc, [NO_EVENT], range).next()).value as {from: bigint}
    const span = head - from + 1n
    if (from === range.from)
      return pass(
        'rpc',
        `${url} serves logs over ${from === 0n ? 'the whole chain' : `${span} blocks or more`} at once.`,
      )
    const message = `${url} serves logs over ${span} blocks at once.`
    return span >= COMFORTABLE_BLOCKS
      ? pass('rpc', message)
      : flag('rpc', 'warn', {fix, message, reason: 'narrow_log_range'})
  } catch (error) {
    if (!obstacleOf(error)) throw error
    return flag('rpc', 'warn', {fix, message: `${url} serves no logs. ${(error as Error).message}`, reason: 'no_logs'})
  }
}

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
        return [pass('rpc', `${url} serves chain ${chainId}.`), await checkLogs(rpc, `${url}`, head)]
      }),
    ),
  )
  const checks = results.flat()
  return {chain: chains[results.findIndex(([first]) => first?.status === 'pass')], checks}
}
