import {fails, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {pay, stranger} from '../helpers.js'

describe('shared control', () => {
  const devnet = useDevnet()
  const on = (args) => `wallet ${args} --chain base-sepolia`
  const signers = async (env) => (await succeeds(on('signers'), {env})).signers.map(({address}) => address)
  let agent, user

  beforeEach(async () => {
    const funds = {signer: {ETH: '1'}, wallet: {USDC_DEMO: '10'}}
    agent = await devnet.newWallet(funds)
    user = await devnet.newWallet(funds)
  })

  it("lets a cosigner's key move the funds, until it is removed", async () => {
    const created = await succeeds(on(`create --cosigner ${user.signer}`), {env: agent.env})
    expect(created.wallet).not.to.equal(agent.address)
    expect(created.env).to.deep.equal({ACTIONS_COSIGNERS: user.signer, ACTIONS_WALLET_ADDRESS: created.wallet})
    const [asAgent, asUser] = [agent, user].map(({env}) => ({...env, ...created.env}))
    expect(await signers(asUser)).to.deep.equal([agent.signer, user.signer])

    await devnet.fund(created.wallet, {ETH: '1', USDC_DEMO: '10'})
    const to = stranger()
    await succeeds(pay(to), {env: asUser})
    await succeeds(on(`remove-signer --signer ${user.signer}`), {env: asAgent})
    await fails(pay(to), 3, 'not_a_signer', {env: asUser})
    expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(1_000_000n)

    const elsewhere = pay(to, '0.5', 'ETH').replace('base', 'op')
    await fails(elsewhere, 3, 'wallet_not_deployed', {env: asUser})
    expect(await succeeds(elsewhere, {env: asAgent})).to.include({wallet: created.wallet})
  })

  it('hands a wallet over, and never removes the last signer', async () => {
    expect(await succeeds(on('signers'), {env: agent.env})).to.deep.include({
      deployed: false,
      signers: [{address: agent.signer, index: 0}],
    })
    await fails(on(`remove-signer --signer ${agent.signer}`), 2, 'last_signer', {env: agent.env})
    await succeeds(on(`add-signer --signer ${user.signer}`), {env: agent.env})
    await fails(on(`add-signer --signer ${user.signer}`), 2, 'already_a_signer', {env: agent.env})

    const env = {...user.env, ACTIONS_WALLET_ADDRESS: agent.address}
    await succeeds(on(`remove-signer --signer ${agent.signer}`), {env})
    expect(await signers(env)).to.deep.equal([user.signer])
    await fails(on(`remove-signer --signer ${agent.signer}`), 2, 'unknown_signer', {env})
    await fails(on(`remove-signer --signer ${user.signer}`), 2, 'last_signer', {env})
    await fails(pay(stranger()), 3, 'not_a_signer', {env: agent.env})
  })

  it('finds a signer far down a long list', async () => {
    const cosigners = [...Array.from({length: 8}, stranger), user.signer].map((address) => `--cosigner ${address}`)
    const {env, wallet} = await succeeds(on(`create ${cosigners.join(' ')}`), {env: agent.env})
    await devnet.fund(wallet, {USDC_DEMO: '1'})
    await succeeds(pay(stranger()), {env: {...user.env, ...env}})
    expect(await devnet.balanceOf(wallet, 'USDC_DEMO')).to.equal(0n)
  })

  it('creates a wallet for each index, once', async () => {
    const {wallet} = await succeeds(on('create --wallet-index 7'), {env: agent.env})
    expect(await devnet.base.getCode({address: wallet})).to.be.a('string')
    expect(await succeeds('wallet address --wallet-index 7', {env: agent.env})).to.include({address: wallet})
    await fails(on('create --wallet-index 7'), 2, 'wallet_exists', {env: agent.env})
  })

  it('refuses signers that make no sense', async () => {
    const {env} = agent
    await fails(on(`create --cosigner ${agent.signer}`), 2, 'invalid_cosigner', {env})
    await fails(on(`add-signer --signer ${agent.address}`), 2, 'invalid_signer', {env})
    await fails(on('signers --account eoa'), 2, 'needs_smart_wallet', {env})
  })
})
