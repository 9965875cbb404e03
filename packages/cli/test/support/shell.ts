import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {text} from 'node:stream/consumers'
import {
  DEAD_URL,
  isolatedEnv,
  REPOSITORY,
  startProxy,
  succeeds,
  tempFile,
  tempFolder,
  useDevnet,
} from '@actions-cli/testkit'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'
import {mockEthereum} from '../../../../plugins/ens/test/mock-ens.js'
import {expectToMatch} from './schemas.js'

const PAYEE = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'

/** Opens shells in empty folders, with `actions` on their path, a devnet and a stand-in for ENS. */
export function useShells(commands) {
  const devnet = useDevnet()
  let ethereum
  before(async () => {
    const names = {'ens.eth': {address: PAYEE, texts: {url: 'https://ens.invalid'}}, 'example.eth': {address: PAYEE}}
    ethereum = await startProxy(DEAD_URL, mockEthereum({names, reverse: {[PAYEE]: 'ens.eth'}}))
  })
  after(() => ethereum.close())

  /** A line must succeed, unless it ends in `# exit N`, and match its command's schema. Exports reach later lines. */
  function open(extra = {}, own = devnet.env) {
    const {HOME = tempFolder()} = extra
    const noted = new Map([['your address', PAYEE]])
    const PATH = `${join(REPOSITORY, 'bin')}:${process.env.PATH}`
    const env = isolatedEnv({...own, HOME, MAINNET_RPC_URL: ethereum.url, PATH, ...extra})
    const exported = tempFile('', 'exported.sh')
    return async (written) => {
      const line = written.replace(/<(?:\w+'s )?([\w ]+)>/g, (name, label) => noted.get(label.toLowerCase()) ?? name)
      const script = `source '${exported}'\n${line}\ncode=$?; export -p > '${exported}'; exit $code`
      const shell = spawn('bash', ['-c', script], {
        cwd: HOME,
        // After the first line the file has it all, less what a line has unset.
        env: readFileSync(exported).length > 0 ? {PATH} : env,
        stdio: ['ignore', 'pipe', 'pipe'],
      })
      const [stdout, stderr, [exitCode]] = await Promise.all([
        text(shell.stdout),
        text(shell.stderr),
        once(shell, 'exit'),
      ])
      const refusal = /# exit (\d)\b/.exec(line)
      if (refusal) return void expect(exitCode, `${line}\n${stderr}`).to.equal(Number(refusal[1]))
      expect({exitCode, stderr}, line).to.deep.equal({exitCode: 0, stderr: ''})
      // A reader notes the addresses of what they make, and types one where a later line has `<Safe>` or its like.
      if (/^actions (key|safe) create/.test(line)) {
        for (const [, label, address] of stdout.matchAll(/^([\w ]+?) +(0x\w{40})$/gm))
          noted.set(label.toLowerCase(), address)
      }
      const command = commands.findLast(({command}) => `${line} `.startsWith(`actions ${command} `))
      if (command?.output === 'json' && !/--(pretty|fields|help|brief|csv)| [>|] /.test(line)) {
        expectToMatch(command.result, JSON.parse(stdout), line)
      }
    }
  }

  /** Opens a shell that has only what this reader of a page would have. docs/internals/testing.md lists the readers. */
  async function openAs(reader, extra) {
    if (reader === 'newcomer') return open(extra, {})
    if (reader === 'holder') return open(extra)
    const owned = await newSafe(devnet, {USDC_DEMO: '500'})
    const agent = await newAgent(devnet, owned, '--chain base-sepolia --allow lend --cap USDC_DEMO=100/day')
    if (reader === 'agent') return open(extra, agent.env)
    expect(reader).to.equal('owner')
    const HOME = tempFolder()
    const proposal = await succeeds('wallet lend open --market gauntlet-usdc --amount 300 --propose', agent)
    writeFileSync(join(HOME, 'proposal.json'), JSON.stringify(proposal))
    return open({...extra, HOME}, {...owned.ownerEnv, ACTIONS_ACCOUNT: undefined})
  }

  /** Undoes what `work` did to the chains. */
  async function thenReverting(work) {
    const snapshots = await Promise.all([devnet.base, devnet.op].map(async (node) => [node, await node.snapshot()]))
    try {
      await work()
    } finally {
      await Promise.all(snapshots.map(([node, id]) => node.revert({id})))
    }
  }
  return {open, openAs, thenReverting}
}
