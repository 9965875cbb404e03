import {spawn} from 'node:child_process'
import {once} from 'node:events'
import type {Readable} from 'node:stream'
import {text} from 'node:stream/consumers'
import {fileURLToPath} from 'node:url'
import {BINARY, type TestEnv} from '@actions-cli/testkit'
import {median} from './report.js'
import type {Stage} from './stage.js'

const PEAK_MEMORY = fileURLToPath(new URL('peak-memory.cjs', import.meta.url))

/** Node's arguments, and the environment. */
export interface Subject {
  args: string[]
  env: TestEnv
}

export interface Finished {
  ms: number
  stdout: string
  extra: string
}

export function ours(command: string | string[], env: TestEnv): Subject {
  return {args: [BINARY, ...(typeof command === 'string' ? command.split(' ') : command)], env}
}

/** Undefined without `--peer`. */
export function peers({peer}: Stage, command: string, env: TestEnv): Subject | undefined {
  return peer ? {args: [peer, '--json', ...command.split(' ')], env} : undefined
}

/** A failure would be fast, so it ends the benchmark. */
export async function runOnce({args, env}: Subject): Promise<Finished> {
  const started = performance.now()
  const child = spawn(process.execPath, args, {env, stdio: ['ignore', 'pipe', 'pipe', 'pipe']})
  const output = Promise.all(child.stdio.slice(1).map((stream) => text(stream as Readable)))
  const [exitCode] = (await once(child, 'close')) as [null | number]
  const ms = performance.now() - started
  const [stdout = '', stderr, extra = ''] = await output
  if (exitCode !== 0) throw new Error(`${args.join(' ')} exited ${exitCode}: ${stderr}`)
  return {extra, ms, stdout}
}

/** Each subject's median time. They run in turn after one unmeasured round, so that drift touches all alike. */
export async function timeInTurn(subjects: (Subject | undefined)[], runs: number): Promise<(number | undefined)[]> {
  const times = subjects.map((): number[] => [])
  for (let round = 0; round <= runs; round++) {
    for (const [index, subject] of subjects.entries()) if (subject) times[index]!.push((await runOnce(subject)).ms)
  }
  return times.map((samples) => (samples.length > 0 ? median(samples.slice(1)) : undefined))
}

/** The median peak of resident memory, in MiB. */
export async function peakMemory({args, env}: Subject): Promise<number> {
  const peaks: number[] = []
  while (peaks.length < 5) peaks.push(Number((await runOnce({args: ['--require', PEAK_MEMORY, ...args], env})).extra))
  return median(peaks) / 1024
}
