import {spawnSync} from 'node:child_process'
import {closeSync, existsSync, mkdirSync, openSync, readdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {
  BINARY,
  DEAD_URL,
  fails,
  isolatedEnv,
  runCli,
  succeeds,
  tempFile,
  tempFolder,
  useDevnet,
} from '@actions-cli/testkit'
import {expect} from 'chai'
import {demoConfig} from '../../cli/src/demo/config.js'
import {KEYS, pay, stranger} from './helpers.js'

const env = {PRIVATE_KEY: KEYS[0]}

describe("people's machines", () => {
  // What Node does for a user that /etc/passwd does not have.
  const nameless = `const os = require('node:os')
    const missing = () => { throw Object.assign(new Error('uv_os_get_passwd returned ENOENT'), {code: 'ERR_SYSTEM_ERROR'}) }
    Object.assign(os, {userInfo: missing, homedir: () => process.env.HOME ?? missing()})`

  it('runs for a user with no name, shell or home, and reads no config from the temporary folder', async () => {
    const TMPDIR = tempFolder()
    mkdirSync(join(TMPDIR, '.config/actions'), {recursive: true})
    writeFileSync(join(TMPDIR, '.config/actions/config.json'), 'planted')
    const NODE_OPTIONS = `--require ${tempFile(nameless, 'nameless.cjs')}`
    for (const HOME of [undefined, '']) {
      expect(await succeeds('assets', {env: {HOME, NODE_OPTIONS, TMPDIR}})).not.to.be.empty
    }
  })

  it('expands a tilde in a flag and in the name of a folder', async () => {
    const HOME = tempFolder()
    const cwd = tempFolder()
    writeFileSync(join(HOME, 'config.json'), JSON.stringify({chains: [demoConfig.chains[0]]}))
    expect(await succeeds('chains --config=~/config.json', {cwd, env: {HOME}})).to.have.length(1)
    expect(await succeeds('chains', {cwd, env: {ACTIONS_CONFIG_DIR: '~', HOME}})).to.have.length(1)
    await runCli('skill --install ~/skills', {cwd, env: {HOME}})
    expect([existsSync(join(HOME, 'skills/actions/SKILL.md')), readdirSync(cwd)]).to.deep.equal([true, []])
  })

  it('says that --max is how to send all', async () => {
    expect((await fails(pay(stranger(), 'all'), 2, 'invalid_amount', {env})).hint).to.include('--max')
  })
})

describe('output', () => {
  const devnet = useDevnet()

  function toFullDisk(args) {
    const full = openSync('/dev/full', 'w')
    const options = {encoding: 'utf8', env: isolatedEnv(devnet.env), stdio: ['ignore', full, 'pipe']}
    const {status, stderr} = spawnSync(process.execPath, [BINARY, ...args.split(' ')], options)
    closeSync(full)
    return {status, ...(args.includes('--pretty') ? {stderr} : JSON.parse(stderr))}
  }

  it('that cannot be written is a failure, and exit 7 with the hash after a send', async function () {
    if (!existsSync('/dev/full')) this.skip()
    const payee = stranger()
    for (const args of ['wallet address', '--help', `${pay(payee)} --dry-run`]) {
      expect(toFullDisk(args), args).to.include({reason: 'output_failed', status: 4})
    }
    const forPerson = toFullDisk(`${pay(payee)} --dry-run --pretty`)
    expect([forPerson.status, forPerson.stderr.split(' ')[0]]).to.deep.equal([4, 'Error:'])
    const {details, status} = toFullDisk(`${pay(payee)} --fields status`)
    expect([status, await devnet.balanceOf(payee, 'USDC_DEMO')]).to.deep.equal([7, 1_000_000n])
    expect(await succeeds(`wallet status --hash ${details.hash}`, {env: devnet.env})).to.include({status: 'confirmed'})
  })

  it('keeps an outage through --fields and --brief', async () => {
    const down = {env: {...devnet.env, OP_SEPOLIA_RPC_URL: DEAD_URL}}
    const [market] = await succeeds('lend markets --fields name', down)
    expect(market).to.have.all.keys('name', 'warnings')
    for (const trim of ['--fields totalBalanceFormatted', '--brief']) {
      const [ether] = await succeeds(`wallet balance ${trim}`, down)
      expect(ether.unavailable[0].chainId, trim).to.equal(11_155_420)
    }
  })

  it('is brief about a write, and keeps what moves', async () => {
    const preview = await succeeds(`${pay(stranger(), '1.5')} --dry-run --brief`, {env: devnet.env})
    expect(preview.assetChanges).to.deep.equal([{symbol: 'USDC_DEMO', amountFormatted: '-1.5'}])
    expect(preview.calls[0]).to.have.all.keys('description')
    expect(preview).to.include({status: 'simulated'}).and.include.keys('recipient', 'fee')
  })
})
