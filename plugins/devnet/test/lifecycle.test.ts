import {execFileSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'

import {fails, runCli, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {parseEther} from 'viem'

import {answers, until, useDataFolders} from './support.js'

const recordFile = ({env}) => join(env.ACTIONS_DATA_DIR, 'devnet.json')
const readRecord = (options) => JSON.parse(readFileSync(recordFile(options), 'utf8'))
const answering = ({chains}) => Promise.all(chains.map(({rpcUrl}) => answers(rpcUrl)))
const silent = async (devnet) => !(await answering(devnet)).includes(true)

describe('devnet up, status, env and down', () => {
  const devnet = useDevnet()
  const newFolder = useDataFolders()
  const shared = (env = {}) => ({env: {ACTIONS_DATA_DIR: devnet.env.ACTIONS_DATA_DIR, ...env}})

  it('starts both chains with a funded key whose wallet is not deployed', async () => {
    expect([await devnet.base.getChainId(), await devnet.op.getChainId()]).to.deep.equal([84532, 11155420])
    const {address, signer} = await succeeds('wallet address', {env: devnet.env})
    expect([address, signer]).to.deep.equal([devnet.wallet, devnet.signer])
    for (const owner of [address, signer]) {
      expect(await devnet.balanceOf(owner, 'ETH', 11155420)).to.equal(parseEther('100'))
      expect(await devnet.balanceOf(owner, 'USDC_DEMO')).to.equal(10_000_000_000n)
      expect(await devnet.balanceOf(owner, 'OP_DEMO')).to.equal(parseEther('10000'))
    }
    expect(await devnet.base.getCode({address})).to.equal(undefined)
    expect(statSync(recordFile(shared())).mode & 0o777).to.equal(0o600)
  })

  it('reports the running devnet on a second up, and says which flags came too late', async () => {
    const again = await succeeds('devnet up --bundler', {env: devnet.env})
    expect(again.chains).to.deep.equal(devnet.chains)
    expect(again.env.PRIVATE_KEY).to.equal(devnet.env.PRIVATE_KEY)
    expect(again.warnings.join()).to.include('--bundler had no effect')
  })

  it('shows the status without the key', async () => {
    const {chains, signer, wallet} = devnet
    expect(await succeeds('devnet status', shared())).to.deep.equal({chains, running: true, signer, wallet})
  })

  it('prints exports that a shell applies, and unsets what would lead elsewhere', async () => {
    const stale = {ACTIONS_KEYSTORE: '/key.json', OPTIMISM_SEPOLIA_BUNDLER_URL: 'http://127.0.0.1:1'}
    const {stdout} = await runCli('devnet env', shared(stale))
    const applied = execFileSync('/bin/sh', ['-c', `${stdout}\nexport -p`], {encoding: 'utf8', env: stale})
    for (const name of ['PRIVATE_KEY', 'BASE_SEPOLIA_RPC_URL', 'OP_SEPOLIA_RPC_URL']) {
      expect(applied.replace(/["']/g, '')).to.include(`${name}=${devnet.env[name]}\n`)
    }
    expect(applied).not.to.match(/KEYSTORE|BUNDLER/)
  })

  it('says so when nothing is running', async () => {
    const options = newFolder()
    expect(await succeeds('devnet status', options)).to.deep.equal({chains: [], running: false})
    expect(await succeeds('devnet down', options)).to.deep.equal({stopped: false})
    await fails('devnet env', 3, 'devnet_not_running', options)
  })

  it("gives parallel ups one devnet, never on the user's key, and down stops only that one", async () => {
    const ownKey = `0x${'42'.repeat(32)}`
    const options = newFolder({PRIVATE_KEY: ownKey})
    writeFileSync(recordFile(options), '{"chains": [')
    const [first, second] = await Promise.all([succeeds('devnet up', options), succeeds('devnet up', options)])
    expect(second).to.deep.equal(first)
    expect(first.env.PRIVATE_KEY)
      .to.match(/^0x[\da-f]{64}$/)
      .and.not.equal(ownKey)

    expect(await succeeds('devnet down', options)).to.deep.equal({stopped: true})
    expect(await answering(first)).to.deep.equal([false, false])
    expect(readdirSync(options.env.ACTIONS_DATA_DIR)).to.deep.equal([])
    expect(await answering(devnet)).to.deep.equal([true, true])
  })

  it('leaves alone a node that has taken over the port and the process id in a record', async () => {
    const options = newFolder()
    const record = readRecord(shared())
    const chains = record.chains.map((chain) => ({...chain, node: {...chain.node, instanceId: '0x01'}}))
    writeFileSync(recordFile(options), JSON.stringify({...record, chains}))
    expect((await succeeds('devnet status', options)).running).to.equal(false)
    expect(await succeeds('devnet down', options)).to.deep.equal({stopped: false})
    expect(existsSync(recordFile(options))).to.equal(false)
    expect(await answering(devnet)).to.deep.equal([true, true])
  })

  it('stops as a whole when a node dies, starts afresh, and stops when its record goes', async () => {
    const options = newFolder()
    const first = await succeeds('devnet up', options)
    process.kill(readRecord(options).chains[0].node.pid, 'SIGKILL')
    await until(() => silent(first))

    const second = await succeeds('devnet up', options)
    expect(second.wallet).not.to.equal(first.wallet)
    expect(await answering(second)).to.deep.equal([true, true])
    rmSync(recordFile(options))
    await until(() => silent(second))
  })

  it('stops nodes whose supervisor was killed', async function () {
    if (process.platform !== 'linux') this.skip()
    const options = newFolder()
    const started = await succeeds('devnet up', options)
    const status = readFileSync(`/proc/${readRecord(options).chains[0].node.pid}/status`, 'utf8')
    process.kill(Number(/PPid:\s+(\d+)/.exec(status)[1]), 'SIGKILL')
    await succeeds('devnet down', options)
    expect(await answering(started)).to.deep.equal([false, false])
  })

  it('names a data folder that it cannot write to', async () => {
    const env = {ACTIONS_DATA_DIR: join(tempFile('a file'), 'data')}
    expect((await fails('devnet up', 3, 'data_folder_unwritable', {env})).hint).to.include('ACTIONS_DATA_DIR')
  })
})
