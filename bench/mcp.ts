import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createInterface} from 'node:readline'
import {ours, runOnce} from './processes.js'
import {median, rounded, type Row, type Section} from './report.js'
import type {Stage} from './stage.js'

const WARM_UP_CALLS = 5
const READS: [string, Record<string, string>][] = [
  ['wallet balance', {}],
  ['swap quote', {'amount-in': '10', in: 'USDC_DEMO', out: 'OP_DEMO'}],
]

/** A read through a running MCP server, against the same read as a process. */
export async function warmReads({env, runs}: Stage): Promise<Section> {
  const server = spawn(process.execPath, ours('mcp', env).args, {env, stdio: ['pipe', 'pipe', 'inherit']})
  const answers = createInterface(server.stdout)[Symbol.asyncIterator]()
  let id = 0
  async function timeRequest(method: string, params: object): Promise<number> {
    const started = performance.now()
    server.stdin.write(`${JSON.stringify({id: ++id, jsonrpc: '2.0', method, params})}\n`)
    const answer = String((await answers.next()).value)
    const {result} = JSON.parse(answer) as {result?: {isError?: boolean}}
    if (!result || result.isError) throw new Error(answer)
    return performance.now() - started
  }

  const rows: Row[] = []
  try {
    const clientInfo = {name: 'bench', version: '1'}
    await timeRequest('initialize', {capabilities: {}, clientInfo, protocolVersion: '2025-06-18'})
    for (const [command, input] of READS) {
      const call = (): Promise<number> => timeRequest('tools/call', {arguments: input, name: command.replace(' ', '_')})
      const line = [command, ...Object.entries(input).map(([name, value]) => `--${name}=${value}`)].join(' ')
      for (let count = 0; count < WARM_UP_CALLS; count++) await call()
      const [warm, spawned]: [number[], number[]] = [[], []]
      while (warm.length < runs) {
        warm.push(await call())
        spawned.push((await runOnce(ours(line, env))).ms)
      }
      rows.push({
        cells: [`\`${command}\``, `${rounded(median(spawned))} ms`, `${rounded(median(warm))} ms`],
        target: {atMost: 0.1, unit: '×', value: median(warm) / median(spawned)},
      })
    }
  } finally {
    server.stdin.end()
    await once(server, 'close')
  }
  return {columns: ['Read', 'Spawned', 'Through `actions mcp`'], rows}
}
