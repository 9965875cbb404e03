import {spawn} from 'node:child_process'
import {readdirSync} from 'node:fs'
import {setTimeout as sleep} from 'node:timers/promises'
import {
  BINARY,
  DEAD_URL,
  failureOf,
  fails,
  isolatedEnv,
  runCli,
  startCli,
  startProxy,
  succeeds,
  tempFolder,
} from '@actions-cli/testkit'
import {expect} from 'chai'
import {privateKeyToAddress} from 'viem/accounts'
import {configWith, KEYS, pay, stranger} from './helpers.js'

const env = {PRIVATE_KEY: KEYS[0]}

describe('the process rules', () => {
  const refusals = [
    ['walet address', 'unknown_command', 'Did you mean `actions wallet address`?'],
    ['wallet balanse', 'unknown_command', '`actions wallet balance`'],
    ['balance', 'unknown_command', '`actions wallet balance`'],
    ['nothing --help', 'unknown_command', 'actions --help'],
    ['wallet', 'missing_command', 'actions wallet --help'],
    ['--brief wallet address', 'missing_command', 'actions --help'],
    ['wallet balance --chian base', 'unknown_flag', 'Did you mean --chain?'],
    ['swap quote --amount 1', 'unknown_flag', 'Did you mean --amount-in or --amount-out?'],
    ['wallet send --asset USDC --amount 5', 'unknown_flag', 'use `actions wallet transfer`'],
    ['wallet transfer --to-chain base', 'unknown_flag', 'takes a bridge'],
    ['wallet swap execute --destination-chain=base', 'unknown_flag', 'takes a bridge'],
    ['wallet transfer --amount-usd 50', 'unknown_flag', 'no flag takes dollars'],
    ['wallet transfer --asset USDC_DEMO --amount 1 --to op-sepolia', 'invalid_address', 'takes a bridge'],
    [
      `wallet transfer --asset USDC_DEMO --amount 1 --to oeth:${privateKeyToAddress(KEYS[1])}`,
      'invalid_address',
      'takes a bridge',
    ],
    ['wallet balance --chain', 'invalid_flag', 'wallet balance --help'],
    ['wallet balance --chain base-sepolia --chain-id 84532', 'conflicting_flags', '--help'],
    ['wallet balance extra', 'unexpected_argument', '--help'],
    ['wallet address --account multisig', 'invalid_flag', '--help'],
    ['wallet transfer --asset ETH', 'missing_flag', '--help'],
    ['wallet address --timeout soon', 'invalid_timeout', 'above 0'],
    ['wallet address --fields adress', 'unknown_field', '"address"'],
  ]
  for (const [args, reason, hint] of refusals) {
    it(`refuses \`${args}\` in one short document`, async () => {
      const failure = await fails(args, 2, reason, {env})
      expect(failure.hint).to.include(hint)
      expect(JSON.stringify(failure).length).to.be.below(400)
    })
  }

  it('does not invite a payment on this chain from whoever pays the wallet itself', async () => {
    const {address} = await succeeds('wallet address', {env})
    const {hint} = await fails(pay(address), 2, 'invalid_recipient', {env})
    expect(hint).to.include('takes a bridge').and.not.include('payee')
  })

  it('says that amounts are in tokens, in every flag that takes one', async () => {
    const [to, base] = [stranger(), '--chain base-sepolia']
    const swap = '--in ETH --out OP_DEMO'
    const flags = [
      [`wallet transfer ${base} --asset ETH --to ${to} --amount $50`, 'ETH'],
      [`wallet send ${base} --to ${to} --value 50gwei`, 'ETH'],
      [`wallet wrap ${base} --amount €50`, 'ETH'],
      ['wallet lend open --market aave-eth --amount 50usd', 'ETH'],
      ['wallet borrow open --market aave-eth-usdc --borrow-amount 1 --collateral-amount 50$', 'ETH'],
      [`swap quote ${swap} --amount-out $50`, 'OP_DEMO'],
      [`wallet swap execute ${swap} --amount-in 1 --min-out $50`, 'OP_DEMO'],
    ]
    for (const [args, symbol] of flags) {
      expect((await fails(args, 2, 'invalid_amount', {env})).hint, args).to.include(`50 means 50 ${symbol}.`)
    }
  })

  it('tells a failure in sentences under --pretty, on stderr and with the same exit code', async () => {
    const failures = {'wallet balanse': 2, 'wallet balance --chian base': 2, 'wallet balance --config /nothing': 3}
    for (const [args, code] of Object.entries(failures)) {
      const {exitCode, stderr, stdout} = await runCli(`${args} --pretty`, {env})
      expect([exitCode, stdout]).to.deep.equal([code, ''])
      expect(stderr).to.match(new RegExp(`^Error: [^{}]*\\nExit ${code}, [a-z_]+\\n$`))
    }
    await fails('wallet balance -- --pretty', 2, 'unexpected_argument', {env})
  })

  it('accepts --json anywhere', async () => {
    const expected = await succeeds('wallet address', {env})
    for (const args of ['--json wallet address', 'wallet --json address', 'wallet address --json']) {
      expect(await succeeds(args, {env})).to.deep.equal(expected)
    }
  })

  it('keeps only the fields asked for, through lists', async () => {
    expect(await succeeds('wallet address --fields signer,account', {env})).to.have.all.keys('signer', 'account')
    expect((await succeeds('assets --fields metadata.symbol'))[0]).to.deep.equal({metadata: {symbol: 'USDC_DEMO'}})
  })

  it('checks --fields before a write does anything', async () => {
    await fails(`${pay(stranger())} --fields hsah`, 2, 'unknown_field', {env})
  })

  it('prints help and the version with no environment', async () => {
    for (const [args, text] of [
      ['', 'TOPICS'],
      ['--help', 'wallet'],
      ['help wallet', 'wallet balance'],
      ['wallet transfer --to x -h', '--idempotency-key'],
      ['--version', 'actions-cli/'],
    ]) {
      const run = await runCli(args)
      expect([run.exitCode, run.stderr]).to.deep.equal([0, ''])
      expect(run.stdout).to.include(text)
    }
  })

  it('writes no file and no debug log', async () => {
    const HOME = tempFolder()
    await succeeds('wallet address', {cwd: HOME, env: {...env, DEBUG: '*', HOME}})
    expect(readdirSync(HOME)).to.deep.equal([])
  })

  it('refuses the key as an argument without repeating it', async () => {
    const run = await runCli(`wallet status --hash ${KEYS[0]}`, {env})
    expect(failureOf(run).reason).to.equal('key_in_arguments')
    expect((await runCli(KEYS[0], {env})).stderr + run.stderr).not.to.include(KEYS[0].slice(2, 20))
  })

  it('gives a slow reader the whole of a large result', async () => {
    const allow = Array.from({length: 1500}, (_, index) => ({
      address: {84_532: `0x${(index + 1).toString().padStart(40, '0')}`},
      metadata: {decimals: 18, name: `Token ${index}`, symbol: `T${index}`},
      type: 'erc20',
    }))
    const args = [BINARY, 'assets', '--config', configWith({assets: {allow}})]
    const child = spawn(process.execPath, args, {env: isolatedEnv()})
    let text = ''
    for await (const chunk of child.stdout) {
      text += chunk
      await sleep(200)
    }
    expect(text.length).to.be.above(2 * 65_536)
    expect(JSON.parse(text)).to.have.length(1500)
  })

  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    it(`turns ${signal} during a read into an error document`, async () => {
      const proxy = await startProxy(DEAD_URL, () => (cli.child.kill(signal), 'hang'))
      const cli = startCli('wallet balance --chain base-sepolia', {env: {...env, BASE_SEPOLIA_RPC_URL: proxy.url}})
      expect(failureOf(await cli.done)).to.include({exitCode: 4, reason: 'interrupted'})
      await proxy.close()
    })
  }
})
