import {join} from 'node:path'
import {succeeds, tempFile, tempFolder, type TestEnv} from '@actions-cli/testkit'
import {ours, peakMemory, peers, timeInTurn} from './processes.js'
import {rounded, type Row, type Section} from './report.js'
import type {Stage} from './stage.js'

const QUOTE = 'swap quote --in USDC_DEMO --out OP_DEMO --amount-in 10 --chain base-sepolia'

const figure = (value: number | undefined, unit: string): string => (value ? `${rounded(value)} ${unit}` : '')

/** What a real agent has, in place of a raw key: a keystore, and a grant on a Safe. */
async function agentSetUp(env: TestEnv): Promise<TestEnv> {
  const files = '--keystore agent.key --password-file agent.password'
  const key = await succeeds(`key create ${files}`, {cwd: tempFolder(), env})
  const {safe} = await succeeds('safe create --chain base-sepolia', {env})
  const terms = '--allow lend,swap --cap USDC_DEMO=100/day --expires 7d'
  await succeeds(`safe grant --chain base-sepolia --safe ${safe} --agent ${key.wallet} ${terms}`, {env})
  return {...env, ...key.env, ACTIONS_ACCOUNT: 'safe', ACTIONS_SAFE: safe, PRIVATE_KEY: undefined}
}

/** Time and memory, where the network adds no delay. */
export async function startUp(stage: Stage): Promise<Section> {
  const {env, runs} = stage
  const config = join(tempFolder(), 'config.json')
  await succeeds(['config', 'init', '--preset', 'demo', '--config', config])
  const agentEnv = await agentSetUp({...env, ACTIONS_CONFIG: config})
  const emptyScript = {args: [tempFile('', 'empty.cjs')], env}

  async function timed(command: string, against: 'empty' | 'peer', atMost: number, ownFile = false): Promise<Row> {
    const subject = ours(command, ownFile ? {...env, ACTIONS_CONFIG: config} : env)
    const [empty, own, peer] = await timeInTurn([emptyScript, subject, peers(stage, command, env)], runs)
    const base = against === 'empty' ? empty : peer
    const label = `\`${command.split(' --')[0]}\`${ownFile ? ', with a config file' : ''}`
    return {
      cells: [label, figure(empty, 'ms'), figure(own, 'ms'), figure(peer, 'ms')],
      target: base
        ? {atMost, unit: against === 'empty' ? '× an empty script' : '× the peer', value: own! / base}
        : undefined,
    }
  }

  async function asAgent(command: string, atMost: number): Promise<Row> {
    const [empty, own] = await timeInTurn([emptyScript, ours(command, agentEnv)], runs)
    return {
      cells: [`\`${command.split(' --')[0]}\`, as an agent`, figure(empty, 'ms'), figure(own, 'ms'), ''],
      target: {atMost, unit: '× an empty script', value: own! / empty!},
    }
  }

  async function weighed(command: string, atMost: number): Promise<Row> {
    const peer = peers(stage, command, env)
    const peaks = [
      await peakMemory(emptyScript),
      await peakMemory(ours(command, env)),
      peer && (await peakMemory(peer)),
    ]
    return {
      cells: [`\`${command}\`, peak memory`, ...peaks.map((peak) => figure(peak, 'MiB'))],
      target: {atMost, unit: ' MiB', value: peaks[1]!},
    }
  }

  const rows = [
    await asAgent('wallet balance', 3.3),
    await asAgent(QUOTE, 4),
    await timed('assets', 'empty', 2.2),
    await timed('assets', 'empty', 4, true),
    await timed('wallet address', 'empty', 5),
    await timed(QUOTE, 'peer', 0.14),
    await timed(QUOTE, 'peer', 0.2, true),
    await weighed('wallet address', 70),
  ]
  return {columns: ['Command', 'Empty script', 'actions', 'Peer'], rows}
}
