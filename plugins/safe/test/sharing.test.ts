import {fails, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'

const OP = '--chain op-sepolia'
const warned = ({warnings = []}) => warnings.join(' ')

describe('an owner and an agent of one Safe', () => {
  const devnet = useDevnet()
  const payee = privateKeyToAddress(generatePrivateKey())
  const terms = `${OP} --allow lend,transfer --recipient ${payee} --cap ETH=1/day`
  const pay = (key, amount = '0.1') =>
    `wallet transfer ${OP} --asset ETH --amount ${amount} --to ${payee} --idempotency-key ${key}`
  let owned, agent, owner

  before(async () => {
    owned = await newSafe(devnet, {ETH: '10'}, {chain: 'op-sepolia'})
    agent = await newAgent(devnet, owned, terms)
    owner = {env: owned.ownerEnv}
  })

  it("do not repeat each other's write under one key", async () => {
    const {hash} = await succeeds(pay('a'), agent)
    expect((await fails(pay('a'), 7, 'already_executed', owner)).details).to.include({hash, sender: agent.address})
    await fails(`${pay('a')} --propose`, 7, 'already_executed', agent)

    // Other arguments are another write, whoever else has used the same words as a key.
    await succeeds(pay('a', '0.2'), owner)
    await succeeds(pay('b'), owner)
    await fails(pay('b'), 7, 'already_executed', agent)
    expect(await devnet.balanceOf(payee, 'ETH', 11_155_420)).to.equal(4n * 10n ** 17n)
  })

  it('are told when a loan makes the grant unsafe, until it is made again', async () => {
    const RISK = 'brink of liquidation'
    expect(warned(await succeeds(`safe show ${OP}`, owner))).to.equal('')
    const proposed = await succeeds(
      'wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 500 --propose',
      agent,
    )
    expect(warned(proposed)).to.include(RISK)
    expect(warned(await succeeds(`safe execute --file ${tempFile(proposed)}`, owner))).to.include(RISK)
    expect(warned(await succeeds(`safe show ${OP}`, owner))).to.include(RISK)
    const {details} = await fails(`doctor ${OP}`, 3, 'checks_failed', agent)
    expect(details.checks.map(({reason}) => reason)).to.include('unsafe_grant')
    await succeeds(`safe grant --agent ${agent.address} --expires 7d ${terms}`, owner)
    expect(warned(await succeeds(`safe show ${OP}`, owner))).to.equal('')
  })

  it('are told of a grant that is of no use', async () => {
    const args = `safe grant ${OP} --agent ${agent.signer} --expires 7d --allow wrap --cap ETH=1/day --cap USDC=5/day --idempotency-key g`
    const made = await succeeds(args, owner)
    expect(warned(made)).to.include('spends USDC').and.include(agent.address)
    expect(made.summary.at(-1)).not.to.include('USDC')
    await succeeds(`safe revoke ${OP} --agent ${agent.address}`, owner)
    const {hint} = await fails(`wallet limits ${OP}`, 6, 'no_grant', agent)
    expect(hint).to.include("key's own address").and.not.include('--propose')
    await succeeds(`safe revoke ${OP} --all`, owner)
    expect(warned(await succeeds(args, owner))).to.include('revoked')
  })
})
