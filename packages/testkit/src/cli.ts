import assert from 'node:assert/strict'
import {type ChildProcess, spawn} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const REPOSITORY: string = fileURLToPath(new URL('../../..', import.meta.url))
export const BINARY: string = join(REPOSITORY, 'bin/actions')
/** Nothing listens on port 1. */
export const DEAD_URL = 'http://127.0.0.1:1'

const EXIT_CODES = ['', 'unknown', 'validation', 'config', 'network', 'onchain', 'policy', 'pending']
const CHAINS = ['BASE_SEPOLIA', 'OP_SEPOLIA', 'MAINNET', 'SEPOLIA', 'BASE', 'OPTIMISM', 'UNICHAIN', 'UNICHAIN_SEPOLIA']

export type TestEnv = Record<string, string | undefined>
/** Split at spaces when it is a string. */
export type Arguments = readonly string[] | string
export type Json = ReturnType<typeof JSON.parse>

export interface RunOptions {
  /** Added to a bare environment in which every usual chain's RPC is dead. */
  env?: TestEnv
  stdin?: Buffer | string
  cwd?: string
  binary?: string
}

export interface Run {
  exitCode: null | number
  stdout: string
  stderr: string
}

export interface Failure {
  exitCode: number
  error: string
  code: string
  reason: string
  retryable: boolean
  hint?: string
  retry_after_ms?: number
  details?: Json
}

let scratch: string | undefined

/** An empty folder that is removed when the test process ends. */
export function tempFolder(): string {
  if (!scratch) {
    const root = (scratch = mkdtempSync(join(tmpdir(), 'actions-test-')))
    process.once('exit', () => rmSync(root, {force: true, recursive: true}))
  }
  return mkdtempSync(join(scratch, 'folder-'))
}

/** Writes text, bytes or JSON to a new file and returns its path. */
export function tempFile(content: unknown, name = 'config.json'): string {
  const path = join(tempFolder(), name)
  const json = (): string =>
    JSON.stringify(content, (_, value: unknown) => (typeof value === 'bigint' ? `${value}` : value))
  writeFileSync(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : json())
  return path
}

/** An environment with nothing of the user's in it, and no way to a public host. */
export function isolatedEnv(env: TestEnv = {}): TestEnv {
  return {
    PATH: process.env.PATH,
    NODE_V8_COVERAGE: process.env.NODE_V8_COVERAGE,
    HOME: env.HOME ?? tempFolder(),
    ...Object.fromEntries(CHAINS.map((chain) => [`${chain}_RPC_URL`, DEAD_URL])),
    ...env,
  }
}

/** Starts the real binary, for a test that needs to signal it. */
export function startCli(args: Arguments, options: RunOptions = {}): {child: ChildProcess; done: Promise<Run>} {
  const argv = typeof args === 'string' ? args.split(' ').filter(Boolean) : args
  const child = spawn(process.execPath, [options.binary ?? BINARY, ...argv], {
    cwd: options.cwd,
    env: isolatedEnv(options.env),
  })
  const output = {stderr: '', stdout: ''}
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text))
  child.stdin.on('error', () => {}).end(options.stdin)
  return {child, done: new Promise((resolve) => child.on('close', (exitCode) => resolve({exitCode, ...output})))}
}

export function runCli(args: Arguments, options?: RunOptions): Promise<Run> {
  return startCli(args, options).done
}

/** Checks the process rules for a success, and returns the result. */
export function resultOf({exitCode, stderr, stdout}: Run): Json {
  assert.equal(exitCode, 0, `exit ${exitCode}: ${stderr}`)
  assert.equal(stderr, '')
  return JSON.parse(stdout)
}

/** Checks the process rules for a failure, and returns the error document. */
export function failureOf({exitCode, stderr, stdout}: Run): Failure {
  assert.ok(exitCode, `expected a failure, got: ${stdout}`)
  assert.equal(stdout, '')
  const document = JSON.parse(stderr) as Omit<Failure, 'exitCode'>
  assert.equal(document.code, EXIT_CODES[exitCode])
  assert.equal(document.retryable, document.code === 'network')
  assert.match(document.reason, /^[a-z]+(_[a-z\d]+)*$/)
  assert.ok(document.error)
  return {exitCode, ...document}
}

export async function succeeds(args: Arguments, options?: RunOptions): Promise<Json> {
  return resultOf(await runCli(args, options))
}

/** Expects a failure with this exit code and reason. */
export async function fails(args: Arguments, exitCode: number, reason: string, options?: RunOptions): Promise<Failure> {
  const failure = failureOf(await runCli(args, options))
  assert.deepEqual([failure.exitCode, failure.reason], [exitCode, reason], JSON.stringify(failure))
  return failure
}
