import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fails, REPOSITORY, succeeds, useDevnet} from '@actions-cli/testkit'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'

const PAYEE = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'
const PAY = `wallet transfer --asset USDC_DEMO --to ${PAYEE} --dry-run --amount`

describe('an owner with ACTIONS_SAFE set and ACTIONS_ACCOUNT unset', () => {
  const devnet = useDevnet()
  const isWarned = ({warnings = []}) =>
    warnings.some((warning) => warning.includes('ACTIONS_SAFE is set and was not used'))
  let owned, env, agent

  before(async () => {
    owned = await newSafe(devnet, {USDC_DEMO: '500'})
    agent = await newAgent(devnet, owned, '--chain base-sepolia --allow lend --cap USDC_DEMO=100/day')
    await devnet.fund(owned.owner.address, {USDC_DEMO: '7'})
    env = {...owned.ownerEnv, ACTIONS_ACCOUNT: undefined}
  })

  it('is warned by a write, its refusal and a read that use the personal wallet', async () => {
    expect(await succeeds(`${PAY} 1`, {env})).to.satisfy(isWarned)
    expect((await fails(`${PAY} 100`, 5, 'insufficient_balance', {env})).details).to.satisfy(isWarned)
    expect(await succeeds('wallet portfolio', {env})).to.satisfy(isWarned)
    expect((await succeeds('wallet balance', {env}))[0]).to.satisfy(isWarned)
  })

  it('is not warned where the account was chosen, or the command reads the Safe anyway', async () => {
    const results = [
      await succeeds(`${PAY} 1 --account smart`, {env}),
      await succeeds(`${PAY} 1`, {env: {...env, ACTIONS_ACCOUNT: 'smart'}}),
      await succeeds(`${PAY} 1`, {env: {...env, ACTIONS_SAFE: ''}}),
      await succeeds(`wallet portfolio --address ${PAYEE}`, {env}),
      await succeeds('wallet limits --chain base-sepolia', {env: {...agent.env, ACTIONS_ACCOUNT: undefined}}),
      await succeeds('safe revoke --chain base-sepolia --all --dry-run', {env}),
    ]
    expect(results.filter(isWarned)).to.deep.equal([])
  })

  it("empties the Safe, and not the personal wallet, with the manual's emergency lines alone", async () => {
    const page = readFileSync(join(REPOSITORY, 'docs/guides/stop.md'), 'utf8')
    const blocks = [...page.matchAll(/^```sh\n([^]*?)^```/gm)].map(([, lines]) => lines).join('')
    const before = await devnet.balanceOf(PAYEE, 'USDC_DEMO')
    for (const line of blocks.trim().split('\n'))
      await succeeds(line.replace(/^actions | --pretty/g, '').replace('"<your address>"', PAYEE), {env})
    const held = await Promise.all(
      [owned.safe, owned.owner.address, PAYEE].map((owner) => devnet.balanceOf(owner, 'USDC_DEMO')),
    )
    expect(held).to.deep.equal([0n, 7_000_000n, before + 500_000_000n])
  })
})
