import {spawn} from 'node:child_process'
import {closeSync, constants, copyFileSync, openSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {text} from 'node:stream/consumers'
import {fails, startProxy, succeeds, tempFolder, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {configWith, isSend, namedPipe, pay, stranger} from '../helpers.js'

const FIXTURE = new URL('../fixtures/audit-v1.jsonl', import.meta.url)
const linesOf = (path) => readFileSync(path, 'utf8').split('\n').slice(0, -1)
const entriesOf = (path) => linesOf(path).map((line) => JSON.parse(line))

describe('the audit log', () => {
  const devnet = useDevnet()
  let proxy, path, env, to

  beforeEach(async () => {
    proxy = await startProxy(devnet.rpcUrl())
    path = join(tempFolder(), 'audit.jsonl')
    env = {...devnet.env, ACTIONS_AUDIT_LOG: path, BASE_SEPOLIA_RPC_URL: `${proxy.url}/v2/s3cr3t-token`}
    to = stranger()
  })
  afterEach(() => proxy.close())

  it('adds refusals, dry runs and writes to a version 1 log, with the same fields and no secret', async () => {
    copyFileSync(FIXTURE, path)
    const old = entriesOf(path)
    let onDisk
    proxy.intercept = (call) => void (isSend(call) && (onDisk = entriesOf(path).at(-1).event))
    await fails(pay(to, '1000000000'), 5, 'insufficient_balance', {env})
    await succeeds(`${pay(to)} --dry-run`, {env})
    const {hash} = await succeeds(`${pay(to)} --idempotency-key invoice-1`, {env})

    const added = entriesOf(path).slice(old.length)
    expect(onDisk).to.equal('sending')
    expect(added.map(({event}) => event)).to.deep.equal(['refused', 'simulated', 'simulated', 'sending', 'outcome'])
    expect(added.at(-1)).to.include({
      hash,
      id: added[2].id,
      idempotencyKey: 'invoice-1',
      signer: devnet.signer,
      status: 'confirmed',
      v: 1,
    })
    for (const [index, entry] of old.entries()) expect(added[index]).to.include.keys(Object.keys(entry))

    proxy.intercept = () => ({status: 500})
    await fails(pay(to), 4, 'rpc_http_error', {env})
    await fails(pay(to, '1', 'NOTHING'), 2, 'unknown_asset', {env})
    expect(entriesOf(path).at(-1).flags.asset).to.equal('NOTHING')
    expect(readFileSync(path, 'utf8')).not.to.include('s3cr3t').and.not.include(devnet.env.PRIVATE_KEY.slice(2))
  })

  it('sends nothing when it cannot be written', async () => {
    const options = {env: {...env, ACTIONS_AUDIT_LOG: tempFolder()}}
    await fails(pay(to), 3, 'audit_log_unwritable', options)
    expect(proxy.calls.filter(isSend)).to.be.empty
    expect((await succeeds(`${pay(to)} --dry-run`, options)).warnings.join()).to.include('audit log')
  })

  describe('that is no ordinary file', () => {
    const into = (ACTIONS_AUDIT_LOG) => ({env: {...env, ACTIONS_AUDIT_LOG}})
    const idleReader = (pipe) => openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK)
    // Its lines are longer than a pipe's buffer.
    const longCall = () => `wallet send --chain base-sepolia --to ${to} --data 0x${'ab'.repeat(20_000)}`

    it('sends nothing where the line would be lost: to a pipe with no reader, or to a device', async () => {
      for (const [log, cause] of [
        [namedPipe(), 'nothing reads'],
        ['/dev/null', 'keeps no record'],
      ]) {
        expect((await fails(pay(to), 3, 'audit_log_unwritable', into(log))).error).to.include(cause)
      }
      expect(proxy.calls.filter(isSend)).to.be.empty
    })

    it('gives every line to a reader that leaves at the first end of file', async () => {
      const pipe = namedPipe()
      const reader = spawn('cat', [pipe], {timeout: 60_000})
      const [read, result] = await Promise.all([text(reader.stdout), succeeds(longCall(), into(pipe))])
      const events = read
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line).event)
      expect([events, result.warnings?.join() ?? '']).to.deep.equal([['simulated', 'sending', 'outcome'], ''])
    })

    it('sends nothing, and does not hang, when the reader has stopped reading', async () => {
      const pipe = namedPipe()
      const reader = idleReader(pipe)
      const {error} = await fails(longCall(), 3, 'audit_log_unwritable', into(pipe)).finally(() => closeSync(reader))
      expect(error).to.include('stopped reading')
      expect(proxy.calls.filter(isSend)).to.be.empty
    })

    it('reports the payment, with a warning, when the reader leaves after the send', async () => {
      const pipe = namedPipe()
      const reader = idleReader(pipe)
      proxy.intercept = (call) => void (isSend(call) && closeSync(reader))
      const {status, warnings} = await succeeds(pay(to), into(pipe))
      expect(status).to.equal('confirmed')
      expect(warnings.join()).to.include("lacks this write's result")
    })
  })

  it('records a doubt as a doubt, beside the config that names it', async () => {
    const ACTIONS_CONFIG = configWith({auditLog: 'logs/audit.jsonl'})
    proxy.intercept = (call) => (isSend(call) ? 'hang' : undefined)
    const {details} = await fails(`${pay(to)} --timeout 6`, 7, 'outcome_unknown', {
      env: {...env, ACTIONS_AUDIT_LOG: '', ACTIONS_CONFIG},
    })
    const file = join(dirname(ACTIONS_CONFIG), 'logs/audit.jsonl')
    expect(entriesOf(file).at(-1)).to.include({event: 'outcome', hash: details.hash, status: 'unknown'})
    expect(statSync(file).mode & 0o077).to.equal(0)
  })

  it('keeps long lines of parallel processes apart, after a torn one', async () => {
    writeFileSync(path, '{"v":1,"event":"sen')
    const args = `wallet send --chain base-sepolia --to ${to} --data 0x${'ab'.repeat(20_000)} --dry-run`
    await Promise.all([1, 2, 3, 4].map(() => succeeds(args, {env})))
    const [torn, ...lines] = linesOf(path).filter(Boolean)
    expect(torn).to.equal('{"v":1,"event":"sen')
    expect(new Set(lines.map((line) => JSON.parse(line).id)).size).to.equal(4)
  })
})
