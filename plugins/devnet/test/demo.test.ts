import {readdirSync, readFileSync} from 'node:fs'

import {DEAD_URL, failureOf, runCli, startCli, succeeds, tempFile, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'

import {until} from './support.js'

/** A process's state and parent, from Linux's /proc. Undefined once it has ended. */
function parentOf(pid) {
  try {
    const [, state, parent] = /.*\) (\S) (\d+)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))
    return state === 'Z' ? undefined : Number(parent)
  } catch {
    return undefined
  }
}

function descendants(pid) {
  const children = readdirSync('/proc')
    .map(Number)
    .filter((other) => other && parentOf(other) === pid)
  return [...children, ...children.flatMap(descendants)]
}

describe('devnet demo', () => {
  it("swaps, lends, withdraws and caps an agent, whatever the user's own settings are, and writes nothing", async () => {
    const HOME = tempFolder()
    const broken = tempFile('not a config')
    const {steps, wallet} = await succeeds('devnet demo', {
      env: {
        HOME,
        ACTIONS_ACCOUNT: 'eoa',
        ACTIONS_CONFIG: broken,
        ACTIONS_CONFIG_DIR: broken.replace(/config\.json$/, ''),
        ACTIONS_KEYSTORE: broken,
        BASE_SEPOLIA_BUNDLER_URL: DEAD_URL,
        PRIVATE_KEY: 'not a key',
      },
    })
    const [balances, quote, swap, open, position, close, {safe}, , , deposit, limits, refusal] = steps.map(
      ({result}) => result,
    )
    expect(balances.find(({asset}) => asset.metadata.symbol === 'USDC_DEMO').totalBalanceFormatted).to.equal('10000')
    expect(swap.amountOutRaw).to.equal(quote.amountOutRaw)
    for (const write of [swap, open, close]) expect(write).to.include({status: 'confirmed', wallet})
    expect(Number(position.balanceFormatted)).to.be.closeTo(1000, 0.01)
    expect(Number(close.amountRaw)).to.be.closeTo(1e9, 1e4)
    expect(deposit).to.include({amountRaw: '60000000', status: 'confirmed', wallet: safe})
    expect(limits.caps).to.have.length(1)
    expect(limits.caps[0]).to.include({limitFormatted: '100', remainingFormatted: '40'})
    expect(refusal).to.include({code: 'policy', reason: 'cap_exceeded'})
    expect(steps.slice(8).map(({by}) => by)).to.deep.equal(['owner', 'agent', 'agent', 'agent'])
    expect(readdirSync(HOME)).to.deep.equal([])
  })

  it('tells a person each command and what it did', async () => {
    const {exitCode, stdout} = await runCli('devnet demo --pretty')
    expect(exitCode).to.equal(0)
    expect(stdout.match(/^\$ actions /gm)).to.have.length(12)
    expect(stdout).to.match(/lend open .*\n {2}confirmed: .*-1000 USDC_DEMO/)
    expect(stdout).to.match(/lend open .*\n {2}refused: .*40 USDC_DEMO left/)
  })

  for (const signal of ['SIGINT', 'SIGKILL']) {
    it(`leaves no process behind after ${signal}`, async function () {
      if (process.platform !== 'linux') this.skip()
      const {child, done} = startCli('devnet demo')
      let started
      // The supervisor, two nodes and a step.
      await until(() => (started = descendants(child.pid)).length >= 4)
      child.kill(signal)
      const run = await done
      if (signal === 'SIGINT') expect(failureOf(run).reason).to.equal('interrupted')
      await until(() => started.every((pid) => parentOf(pid) === undefined))
    })
  }
})
