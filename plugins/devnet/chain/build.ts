import {mkdirSync, writeFileSync} from 'node:fs'
import {dirname} from 'node:path'
import {gunzipSync} from 'node:zlib'

import {hexToBytes} from 'viem'

import {BASE_SEPOLIA, type DevnetChainId, OP_SEPOLIA} from '../src/addresses.js'
import {spawnAnvil, stateFile, whenAnvilListens} from '../src/services/anvil.js'
import {stop} from '../src/services/child.js'
import {aave} from './protocols/aave.js'
import {infrastructure} from './protocols/infrastructure.js'
import {morpho} from './protocols/morpho.js'
import {safe} from './protocols/safe.js'
import {smartWallet} from './protocols/smart-wallet.js'
import {testTokens} from './protocols/tokens.js'
import {uniswap} from './protocols/uniswap.js'
import {velodrome} from './protocols/velodrome.js'
import {packageRoot} from './tools/artifacts.js'
import {Deployer, type Protocol} from './tools/deployer.js'

/** A loaded state runs on the real clock, so the timelocks that deployment waits out must lie in the past. */
const HEAD_START_SECONDS = 2 * 86_400

async function buildState(chainId: DevnetChainId, protocols: Protocol[]): Promise<void> {
  const steps = await Promise.all([infrastructure, testTokens, smartWallet, ...protocols].map((prepare) => prepare()))
  const timestamp = Math.floor(Date.now() / 1000) - HEAD_START_SECONDS
  const args = ['--chain-id', `${chainId}`, '--timestamp', `${timestamp}`, '--auto-impersonate', '--prune-history']
  const anvil = spawnAnvil(packageRoot, args)
  try {
    const chain = new Deployer(chainId, await whenAnvilListens(anvil))
    await chain.fundAdmin()
    for (const deploy of steps) await deploy(chain)
    const dump = gunzipSync(hexToBytes(await chain.node.dumpState())).toString()
    // Accounts alone: without the blocks the file is small and the chain starts at block 0.
    const {accounts} = JSON.parse(dump) as {accounts: unknown}
    const file = stateFile(packageRoot, chainId)
    mkdirSync(dirname(file), {recursive: true})
    writeFileSync(file, JSON.stringify({accounts, block: null, best_block_number: null}))
  } finally {
    await stop(anvil)
  }
}

const builds = await Promise.allSettled([
  buildState(BASE_SEPOLIA, [morpho, uniswap, velodrome, safe]),
  buildState(OP_SEPOLIA, [aave, safe]),
])
// Both settle first, so that a failure on one chain does not leave the other's node running.
for (const build of builds) if (build.status === 'rejected') throw build.reason
