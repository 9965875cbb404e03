import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {text} from 'node:stream/consumers'
import {DEAD_URL, isolatedEnv, REPOSITORY, runCli, startProxy, tempFolder, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {mockEthereum} from '../../../plugins/ens/test/mock-ens.js'
import {builtCommands} from '../../../scripts/binary.js'
import {expectToMatch} from './support/schemas.js'

const PAYEE = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'
const commands = builtCommands()

/** A shell in an empty folder, with `actions` on its path, a devnet and a stand-in for ENS. */
function useShell() {
  const devnet = useDevnet()
  let ethereum
  before(async () => {
    const names = {'ens.eth': {address: PAYEE, texts: {url: 'https://ens.invalid'}}, 'example.eth': {address: PAYEE}}
    ethereum = await startProxy(DEAD_URL, mockEthereum({names, reverse: {[PAYEE]: 'ens.eth'}}))
  })
  after(() => ethereum.close())

  /** Checks that the line succeeds, and that what it prints matches its command's schema. */
  async function run(line, HOME, extra = {}) {
    const PATH = `${join(REPOSITORY, 'bin')}:${process.env.PATH}`
    const env = isolatedEnv({...devnet.env, HOME, MAINNET_RPC_URL: ethereum.url, PATH, ...extra})
    const shell = spawn('bash', ['-c', line], {cwd: HOME, env, stdio: ['ignore', 'pipe', 'pipe']})
    const [stdout, stderr, [exitCode]] = await Promise.all([
      text(shell.stdout),
      text(shell.stderr),
      once(shell, 'exit'),
    ])
    expect({exitCode, stderr}, line).to.deep.equal({exitCode: 0, stderr: ''})
    const command = commands.findLast(({command}) => `${line} `.startsWith(`actions ${command} `))
    if (command?.output === 'json' && !/--(pretty|fields|help)/.test(line)) {
      expectToMatch(command.result, JSON.parse(stdout), line)
    }
  }
  return {devnet, run}
}

describe('the examples in --help', () => {
  const {devnet, run} = useShell()
  // They need a tarball or a plugin's folder, not the devnet: plugins.test.ts runs each.
  const ELSEWHERE = /^plugins /

  const lent = ['wallet lend open --market gauntlet-usdc --amount 100']
  const borrowed = ['wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 500']
  const NEEDS = [
    [/^config (add|remove|set)/, ['config init --preset demo']],
    [/^wallet lend (close|position)/, lent],
    [/^wallet borrow (?!open)/, borrowed],
    [
      /^wallet remove-signer/,
      ['wallet add-signer --chain base-sepolia --signer 0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC'],
    ],
    [/^wallet status/, [`wallet transfer --asset USDC_DEMO --amount 1 --to ${PAYEE} --idempotency-key invoice-42`]],
  ]

  for (const {command, examples} of commands.filter(({command}) => !ELSEWHERE.test(command))) {
    it(`run for ${command}`, async () => {
      expect(examples.some((example) => example.startsWith(`actions ${command}`))).to.be.true
      const home = tempFolder()
      const snapshots = await Promise.all(
        [devnet.base, devnet.op].map(async (client) => [client, await client.snapshot()]),
      )
      const own = /^devnet (up|down)/.test(command) ? {ACTIONS_DATA_DIR: tempFolder()} : undefined
      try {
        for (const step of NEEDS.find(([pattern]) => pattern.test(command))?.[1] ?? [])
          await run(`actions ${step}`, home)
        for (const example of examples) {
          await run(example, home, own)
          if (own) await run('actions devnet down', home, own)
        }
      } finally {
        await Promise.all(snapshots.map(([client, id]) => client.revert({id})))
      }
    })
  }

  it('are shown, and every level of help lists what is under it in 80 columns', async () => {
    const topics = commands.flatMap(({command}) =>
      command.split(' ').map((_, end, words) => words.slice(0, end).join(' ')),
    )
    for (const topic of new Set(topics)) {
      const {stdout} = await runCli(`${topic} --help`)
      const words = commands.filter(({command}) => command.startsWith(topic && `${topic} `))
      for (const {command} of words) expect(stdout, topic).to.include(command.slice(topic.length).trim().split(' ')[0])
      expect(stdout.split('\n').filter((line) => line.length > 80)).to.deep.equal([])
    }
    expect((await runCli('wallet lend open --help')).stdout).to.include(
      '$ actions wallet lend open --market gauntlet-usdc',
    )
  })
})

describe('the examples in', () => {
  const under = (folder, file = '') => readdirSync(join(REPOSITORY, folder)).map((name) => join(folder, name, file))
  // The reference repeats those of --help.
  const pages = ['README.md', 'skill.md', ...under('docs'), ...under('plugins', 'README.md')].filter(
    (page) => page.endsWith('.md') && page !== 'docs/commands.md',
  )
  for (const page of pages) {
    const blocks = readFileSync(join(REPOSITORY, page), 'utf8').matchAll(/^```sh\n([^]*?)^```/gm)
    const lines = [...blocks].flatMap(([, block]) => block.split('\n')).filter((line) => /^(actions|eval) /.test(line))
    if (lines.length === 0 && page.includes('/')) continue

    describe(page, () => {
      const {run} = useShell()
      it('run in order', async () => {
        expect(lines).not.to.be.empty
        const home = tempFolder()
        for (const line of lines) await run(line, home)
      })
    })
  }
})
