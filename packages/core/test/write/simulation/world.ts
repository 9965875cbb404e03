import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {addresses, BASE_SEPOLIA, Devnet, REPOSITORY} from '@actions-cli/testkit'
import {createPool} from '@actions-cli/testkit/pool'
import {type Hex, parseGwei} from 'viem'
import {spawnAnvil, stateFile, whenAnvilListens} from '../../../../../plugins/devnet/src/services/anvil.js'

const PLUGIN = join(REPOSITORY, 'plugins/devnet')
const BLOCK_MS = 120

/** A node of its own behind a pool, since a reorganisation would disturb any other test. */
export async function startWorld() {
  const state = stateFile(PLUGIN, BASE_SEPOLIA)
  const anvil = spawnAnvil(PLUGIN, ['--chain-id', `${BASE_SEPOLIA}`, '--load-state', state])
  const stop = () => void anvil.kill()
  process.once('exit', stop)
  const rpcUrl = await whenAnvilListens(anvil)
  const devnet = Object.assign(new Devnet(), {chains: [{chainId: BASE_SEPOLIA, rpcUrl}]})
  const client = devnet.base
  await client.mine({blocks: 1})
  const pool = createPool(client)
  pool.paused = true

  /** Mines what waits, about as often as a fast chain would, until the returned function is called. */
  function produceBlocks(strikes: (fault: string) => boolean) {
    let running = true
    let orphaned
    const producing = (async () => {
      while (running) {
        await sleep(BLOCK_MS)
        const [last] = pool.mined.slice(-1)
        const isTip = last && last !== orphaned && last.blockNumber === (await client.getBlockNumber())
        if (isTip && strikes('reorg')) await pool.orphan().then(() => (orphaned = last))
        else if (pool.waiting.length > 0 && strikes('spike')) await setBaseFee(parseGwei('12'))
        else if (pool.waiting.length > 0 && (await pool.drain()) === 0) await client.mine({blocks: 1})
      }
    })()
    return () => ((running = false), producing)
  }

  async function setBaseFee(baseFeePerGas) {
    await client.setNextBlockBaseFeePerGas({baseFeePerGas})
    await client.mine({blocks: 1})
  }

  /** Whether any block, orphaned or not, has paid this address. */
  const everPaid = (to: Hex) =>
    pool.mined.some(({logs}) =>
      logs.some(
        ({address, topics}) =>
          address === addresses.baseSepolia.USDC_DEMO.toLowerCase() && topics[2]?.endsWith(to.slice(2).toLowerCase()),
      ),
    )

  return {
    client,
    devnet,
    everPaid,
    pool,
    produceBlocks,
    rpcUrl,
    setBaseFee,
    stop: () => (process.off('exit', stop), stop()),
  }
}

export type World = Awaited<ReturnType<typeof startWorld>>
