import {succeeds} from '@actions-cli/testkit'
import {busyWeek} from '@actions-cli/testkit/busy-week'
import {type Placement, startLongChain} from '@actions-cli/testkit/long-chain'
import {startServer} from '@actions-cli/testkit/servers'
import type {Row, Section} from './report.js'
import type {Stage} from './stage.js'

const SERVERS = [
  ['fiveHundredBlocks', '500 blocks of logs'],
  ['noLogs', 'no logs'],
] as const

/** The requests that a week of history takes on a mock of 70 million blocks, five to a second. */
export async function longHistory({devnet}: Stage): Promise<Section> {
  const {busy, hashes, idle, wallet} = await busyWeek(devnet)
  const weeks: [name: string, placements: Placement[], entries: number, atMost: number][] = [
    [`${hashes.length} entries`, busy, hashes.length, 600],
    ['idle', idle, 0, 20],
  ]
  const rows: Row[] = []
  for (const [kind, logs] of SERVERS) {
    for (const [name, placements, expected, atMost] of weeks) {
      const chain = await startLongChain(devnet.rpcUrl(), placements)
      const server = await startServer(kind, chain.url)
      const env = {...wallet.env, BASE_SEPOLIA_RPC_URL: server.url}
      const {complete, entries} = await succeeds('wallet history --chain base-sepolia --since 7d', {env}).finally(() =>
        Promise.all([server.close(), chain.close()]),
      )
      // A search that gave up early would look cheap.
      if (!complete || entries.length !== expected) throw new Error(`The history of a week (${name}) is not whole.`)
      rows.push({cells: [name, logs], target: {atMost, unit: ' requests', value: server.calls.length}})
    }
  }
  return {columns: ['`wallet history --since 7d`', 'The RPC serves'], rows}
}
