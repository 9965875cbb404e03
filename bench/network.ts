import {ours, peers, runOnce, type Subject} from './processes.js'
import {median, rounded, type Row, type Section} from './report.js'
import type {Stage} from './stage.js'

const LATENCY_MS = 100
const RUNS = 3
const OPEN = 'wallet lend open --market gauntlet-usdc --amount 1'

type Traffic = Record<'kB' | 'ms' | 'requests' | 'round trips', number>

const CASES: [command: string, measure: keyof Traffic, atMost: number, inPeer?: false][] = [
  ['wallet balance --chain base-sepolia,op-sepolia', 'round trips', 1],
  ['wallet lend positions', 'round trips', 1, false],
  ['swap quotes --in USDC_DEMO --out OP_DEMO --amount-in 10 --chain base-sepolia', 'round trips', 2],
  ['lend market --market gauntlet-usdc', 'round trips', 3],
  [OPEN, 'requests', 10],
  [OPEN, 'kB', 1.5],
]

async function observe({proxies}: Stage, subject: Subject): Promise<Traffic> {
  const samples: Traffic[] = []
  while (samples.length < RUNS) {
    for (const proxy of proxies) proxy.reset()
    const {ms, stdout} = await runOnce(subject)
    samples.push({
      kB: Buffer.byteLength(stdout) / 1000,
      ms,
      requests: proxies.flatMap(({calls}) => calls).length,
      'round trips': Math.max(...proxies.map((proxy) => proxy.roundTrips())),
    })
  }
  const names = Object.keys(samples[0]!) as (keyof Traffic)[]
  return Object.fromEntries(names.map((name) => [name, median(samples.map((sample) => sample[name]))])) as Traffic
}

function describe(seen?: Traffic): string {
  return seen ? `${seen.requests} / ${seen['round trips']} / ${rounded(seen.kB)} kB / ${Math.round(seen.ms)} ms` : ''
}

/** Requests, round trips, output and time, where each reply takes 100 ms. */
export async function traffic(stage: Stage): Promise<Section> {
  const {proxiedEnv, proxies} = stage
  for (const proxy of proxies) proxy.latencyMs = LATENCY_MS
  const rows: Row[] = []
  for (const [command, measure, atMost, inPeer = true] of CASES) {
    const own = await observe(stage, ours(command, proxiedEnv))
    const peer = inPeer ? peers(stage, command, proxiedEnv) : undefined
    rows.push({
      cells: [`\`${command.split(' --')[0]}\``, describe(own), describe(peer && (await observe(stage, peer)))],
      target: {atMost, unit: ` ${measure}`, value: own[measure]},
    })
  }
  return {columns: [`Requests / round trips / output / time at ${LATENCY_MS} ms`, 'actions', 'Peer'], rows}
}
