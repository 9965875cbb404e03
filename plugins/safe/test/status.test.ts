import {succeeds, useDevnet} from '@actions-cli/testkit'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'

const PAYEE = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'

describe("the status of a Safe's write", () => {
  const devnet = useDevnet()
  const pay = (key) => `wallet transfer --asset USDC_DEMO --amount 3 --to ${PAYEE} --idempotency-key ${key}`
  const status = (key) => `wallet status --chain base-sepolia --idempotency-key ${key}`
  let safe
  before(async () => (safe = await newSafe(devnet, {USDC_DEMO: '100'})))

  it("is found by an owner under the agent's key", async () => {
    const terms = `--chain base-sepolia --allow transfer --recipient ${PAYEE} --cap USDC_DEMO=10/day`
    const agent = await newAgent(devnet, safe, terms)
    const {hash} = await succeeds(pay('by-agent'), agent)
    const found = await succeeds(status('by-agent'), {env: safe.ownerEnv})
    expect(found).to.include({hash, status: 'confirmed', wallet: safe.safe})
    expect([found.assetChanges[0].amountFormatted, found.warnings.length]).to.deep.equal(['-3', 1])
    expect(found.warnings[0]).to.include(agent.address)
  })

  it('says so when it is asked about the wrong account', async () => {
    const env = safe.ownerEnv
    await succeeds(pay('by-owner'), {env})
    expect((await succeeds(`${status('by-owner')} --account smart`, {env})).warnings.join()).to.include('--account')
    const right = await succeeds(status('by-owner'), {env})
    expect([right.assetChanges[0].amountFormatted, right.warnings]).to.deep.equal(['-3', undefined])
  })
})
