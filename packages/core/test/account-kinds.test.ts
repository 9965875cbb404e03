import {fileURLToPath} from 'node:url'
import {fails, runCli, succeeds, tempFolder, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {pad, parseAbi, parseEther} from 'viem'
import {pay, stranger} from './helpers.js'

const factoryAbi = parseAbi([
  'function createAccount(bytes[] owners, uint256 nonce)',
  'function getAddress(bytes[] owners, uint256 nonce) view returns (address)',
])

describe("wallets other than the key's own", () => {
  const devnet = useDevnet()
  let wallet, pocket, env

  before(async () => {
    wallet = await devnet.newWallet({signer: {ETH: '1'}, wallet: {ETH: '3', USDC_DEMO: '7'}})
    const factory = {abi: factoryAbi, address: devnet.addresses.walletFactory, args: [[pad(wallet.address)], 0n]}
    pocket = await devnet.base.readContract({...factory, functionName: 'getAddress'})
    await devnet.sendAs(devnet.addresses.admin, {...factory, functionName: 'createAccount'})
    await devnet.fund(pocket, {ETH: '5'})
    env = {...wallet.env, ACTIONS_DATA_DIR: tempFolder(), POCKET: pocket}
    const linked = await runCli(
      ['plugins', 'link', fileURLToPath(new URL('fixtures/plugin-account', import.meta.url))],
      {env},
    )
    expect(linked).to.include({exitCode: 0})
  })

  it("moves the funds of a plugin's kind of account, with the smart wallet's nonces", async () => {
    expect(await succeeds('wallet address --account pocket', {env})).to.deep.equal({
      account: 'pocket',
      address: pocket,
      sender: wallet.address,
      signer: wallet.signer,
    })
    const to = stranger()
    const args = `${pay(to, '2', 'ETH')} --idempotency-key rent`
    const first = await succeeds(`${args} --account pocket`, {env})
    const again = await succeeds(args, {env: {...env, ACTIONS_ACCOUNT: 'pocket'}})
    expect(first).to.include({status: 'confirmed', wallet: pocket})
    expect(again).to.include({hash: first.hash, replayed: true})
    for (const {assetChanges} of [first, again]) expect(assetChanges[0]).to.include({amountFormatted: '-2'})
    const held = await Promise.all([to, pocket, wallet.address].map((owner) => devnet.balanceOf(owner, 'ETH')))
    expect(held).to.deep.equal(['2', '3', '3'].map((text) => parseEther(text)))

    const status = await succeeds('wallet status --idempotency-key rent --account pocket', {env})
    expect(status).to.include({hash: first.hash, status: 'confirmed'})
    // The same words, for other funds.
    await fails(args, 2, 'idempotency_key_reused', {env})
  })

  it('lists the kinds for one that is unknown, and refuses a proposal that nobody could run', async () => {
    const {hint} = await fails('wallet address --account purse', 2, 'invalid_flag', {env})
    expect(hint).to.include('pocket')
    await fails(`${pay(stranger(), '1', 'ETH')} --propose --account pocket`, 2, 'cannot_propose', {env})
    await fails(`${pay(stranger())} --propose`, 2, 'cannot_propose', {env})
  })

  it('reads any address with no key, and writes to none', async () => {
    const keyless = {env: {...env, PRIVATE_KEY: '', ACTIONS_KEYSTORE: ''}}
    const balances = await succeeds(`wallet balance --chain base-sepolia --address ${wallet.address}`, keyless)
    expect(balances).to.deep.equal(await succeeds('wallet balance --chain base-sepolia', {env}))
    expect(JSON.stringify(balances)).to.include('"7000000"')
    expect(await succeeds(`wallet address --address ${pocket.toLowerCase()}`, keyless)).to.deep.equal({
      account: 'smart',
      address: pocket,
    })
    await fails('wallet balance', 3, 'missing_key', keyless)
    await fails('wallet balance --address 0x123', 2, 'invalid_address', keyless)
    await fails(`wallet balance --address ${pocket} --wallet-index 1`, 2, 'conflicting_flags', keyless)
    await fails(`${pay(stranger())} --address ${pocket}`, 2, 'unknown_flag', {env})
  })
})
