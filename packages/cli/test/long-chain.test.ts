import {resultOf, useDevnet} from '@actions-cli/testkit'
import {busyWeek} from '@actions-cli/testkit/busy-week'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {startLongChain} from '@actions-cli/testkit/long-chain'
import {startServer} from '@actions-cli/testkit/servers'
import {expect} from 'chai'

describe('on a chain of 70 million blocks, five to a second', () => {
  const devnet = useDevnet()
  let week
  before(async () => (week = await busyWeek(devnet)))

  async function ask(kind, placements, command) {
    const chain = await startLongChain(devnet.rpcUrl(), placements)
    const server = await startServer(kind, chain.url)
    try {
      const env = {...week.wallet.env, BASE_SEPOLIA_RPC_URL: server.url}
      const result = resultOf(await runInProcess(`${command} --chain base-sepolia`, {env}))
      return {...result, requests: server.calls.length}
    } finally {
      await Promise.all([server.close(), chain.close()])
    }
  }

  for (const kind of ['fiveHundredBlocks', 'thousandBlocks', 'noLogs']) {
    describe(`through ${kind}`, () => {
      it('lists a week of 20 entries in at most 600 requests', async () => {
        const {complete, entries, requests} = await ask(kind, week.busy, 'wallet history --since 7d')
        expect([entries.map(({hash}) => hash), complete]).to.eql([week.hashes, true])
        expect(requests).to.be.at.most(600)
      })

      it('clears an idle week in at most 20', async () => {
        const {complete, entries, requests} = await ask(kind, week.idle, 'wallet history --since 7d')
        expect([entries, complete]).to.eql([[], true])
        expect(requests).to.be.at.most(20)
      })

      it('finds a write from two weeks ago by its key, and one from this week by its hash', async () => {
        const byKey = await ask(kind, week.idle, 'wallet status --idempotency-key 0')
        expect(byKey).to.include({hash: week.hashes.at(-1), status: 'confirmed'})
        const byHash = await ask(kind, week.busy, `wallet status --hash ${week.hashes.at(-1)}`)
        expect(byHash).to.include({hash: week.hashes.at(-1), status: 'confirmed'})
      })
    })
  }
})
