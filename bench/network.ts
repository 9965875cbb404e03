import {succeeds, type TestEnv} from '@actions-cli/testkit'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {ours, peers, runOnce, type Subject} from './processes.js'
import {median, rounded, type Row, type Section} from './report.js'
import type {Stage} from './stage.js'

const LATENCY_MS = 100
const RUNS = 3
const OPEN = 'wallet lend open --market gauntlet-usdc --amount 1'

type Traffic = Record<'kB' | 'ms' | 'requests' | 'round trips', number>

interface Case {
  label?: string
  command: string | string[]
  measure?: keyof Traffic
  atMost: number
  inPeer?: true
  granted?: true
}

const STEPS = [
  'swap execute --in OP_DEMO --out USDC_DEMO --amount-in 100',
  'lend open --market gauntlet-usdc --amount previous',
  'borrow open --market demo-dusdc-op --collateral-amount 1 --borrow-amount 0.1',
]

const CASES: Case[] = [
  {command: 'wallet balance --chain base-sepolia,op-sepolia', atMost: 1, inPeer: true},
  {command: 'wallet lend positions', atMost: 1},
  {command: 'lend market --market gauntlet-usdc', atMost: 1, inPeer: true},
  {command: 'lend markets', atMost: 1},
  {command: 'wallet borrow position --market demo-dusdc-op', label: 'on Morpho', atMost: 1},
  {command: 'wallet borrow position --market aave-eth-usdc', label: 'on Aave', atMost: 1},
  {command: 'swap quotes --in USDC_DEMO --out OP_DEMO --amount-in 10 --chain base-sepolia', atMost: 1, inPeer: true},
  {command: 'swap quotes --in ETH --out OP_DEMO --amount-in 0.01', label: 'two hops', atMost: 1},
  {command: 'wallet portfolio', label: 'two chains', atMost: 2},
  {command: OPEN, atMost: 4, inPeer: true},
  {command: OPEN, measure: 'requests', atMost: 10},
  {command: OPEN, measure: 'kB', atMost: 1.5},
  {command: OPEN, label: 'under a grant', atMost: 5, granted: true},
  {command: ['wallet', 'run', ...STEPS.flatMap((step) => ['--step', step])], label: 'three steps', atMost: 8},
]

/** Gives the wallet a position in every market, since an empty one needs fewer reads, and returns an agent's variables. */
async function prepare({devnet, env, proxiedEnv}: Stage): Promise<TestEnv> {
  for (const write of [
    'lend open --market gauntlet-usdc --amount 500',
    'borrow open --market demo-dusdc-op --collateral-amount 100 --borrow-amount 10',
    'borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 100',
  ]) {
    await succeeds(`wallet ${write}`, {env})
  }
  const safe = await newSafe(devnet, {USDC_DEMO: '1000'})
  const {privateKey} = await newAgent(devnet, safe, '--chain base-sepolia --allow lend --cap USDC_DEMO=100/day')
  return {...proxiedEnv, ACTIONS_ACCOUNT: 'safe', ACTIONS_SAFE: safe.safe, PRIVATE_KEY: privateKey}
}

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
  const agentEnv = await prepare(stage)
  for (const proxy of proxies) proxy.latencyMs = LATENCY_MS
  const rows: Row[] = []
  for (const {atMost, command, granted, inPeer, label, measure = 'round trips'} of CASES) {
    const own = await observe(stage, ours(command, granted ? agentEnv : proxiedEnv))
    const text = [command].flat().join(' ')
    const peer = inPeer && peers(stage, text, proxiedEnv)
    const name = `\`${text.split(' --')[0]}\`${label ? `, ${label}` : ''}`
    rows.push({
      cells: [name, describe(own), describe(peer && (await observe(stage, peer)))],
      target: {atMost, unit: ` ${measure}`, value: own[measure]},
    })
  }
  return {columns: [`Requests / round trips / output / time at ${LATENCY_MS} ms`, 'actions', 'Peer'], rows}
}
