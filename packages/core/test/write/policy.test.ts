import {fails, startProxy, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {encodeFunctionData, erc20Abi, erc4626Abi, maxUint256, parseAbi} from 'viem'
import {configWith, isSend, pay, stranger, withoutSimulation} from '../helpers.js'

describe('the policy', () => {
  const devnet = useDevnet()
  const friend = stranger()
  let proxy
  const under = (policy) => ({
    env: {...devnet.env, ACTIONS_CONFIG: configWith({policy}), BASE_SEPOLIA_RPC_URL: proxy.url},
  })
  const raw = (functionName, args) =>
    `wallet send --chain base-sepolia --to ${devnet.addresses.baseSepolia.USDC_DEMO} --data ${encodeFunctionData({abi: erc20Abi, args, functionName})}`

  async function refuses(args, policy, rule, reason) {
    const sent = proxy.calls.filter(isSend).length
    const failure = await fails(args, 6, reason, under(policy))
    expect(failure.details.rule).to.equal(rule)
    expect(failure.error).to.include(`policy.${rule}`)
    expect(proxy.calls.filter(isSend)).to.have.length(sent)
  }

  beforeEach(async () => (proxy = await startProxy(devnet.rpcUrl())))
  afterEach(() => proxy.close())

  it('allows reads and no writes when read-only', async () => {
    await succeeds('wallet balance', under({readOnly: true}))
    await refuses(`${pay(friend)} --dry-run`, {readOnly: true}, 'readOnly', 'read_only')
  })

  it('limits an operation to the last base unit, from either account', async () => {
    const policy = {maxPerOperation: {usdc_demo: '5'}}
    await succeeds(pay(friend, '5'), under(policy))
    for (const args of [
      pay(friend, '5.000001'),
      `${pay(friend, '6')} --account eoa`,
      `wallet transfer --asset USDC_DEMO --max --to ${friend}`,
    ]) {
      await refuses(args, policy, 'maxPerOperation', 'amount_over_limit')
    }
  })

  it('holds raw calls to the limit, by their simulated outflow and their approvals', async () => {
    const policy = {allowRawCalls: true, maxPerOperation: {ETH: '1', USDC_DEMO: '5'}}
    await succeeds(raw('transfer', [friend, 5_000_000n]), under(policy))
    for (const args of [
      raw('transfer', [friend, 5_000_001n]),
      raw('approve', [friend, 5_000_001n]),
      `wallet send --chain base-sepolia --to ${friend} --value 1.1`,
    ]) {
      await refuses(args, policy, 'maxPerOperation', 'amount_over_limit')
    }
    proxy.intercept = withoutSimulation
    await refuses(raw('transfer', [friend, 1n]), policy, 'maxPerOperation', 'amount_over_limit')
  })

  it('counts all that a batch pays out or approves, and an approval that is drawn on once', async () => {
    const policy = {allowRawCalls: true, maxPerOperation: {USDC_DEMO: '5'}}
    const token = devnet.addresses.baseSepolia.USDC_DEMO
    const lend = 'wallet lend open --market gauntlet-usdc --amount'
    const vault = (await succeeds(`${lend} 50`, {env: devnet.env})).market.address
    const call = (to, abi, functionName, ...args) => ({data: encodeFunctionData({abi, args, functionName}), to})
    const batch = (...calls) => `wallet send-batch --chain base-sepolia --calls ${tempFile(calls)}`
    const payOut = (amount) => call(token, erc20Abi, 'transfer', friend, amount)

    const withdraw = call(vault, erc4626Abi, 'withdraw', 40_000_000n, devnet.wallet, devnet.wallet)
    const approve = call(token, erc20Abi, 'approve', friend, 3_000_000n)
    for (const args of [batch(withdraw, payOut(40_000_000n)), batch(approve, payOut(3_000_000n))]) {
      await refuses(args, policy, 'maxPerOperation', 'amount_over_limit')
    }
    const {calls} = await succeeds(`${lend} 5 --dry-run`, {env: devnet.env})
    await succeeds(batch(...calls), under(policy))
  })

  it('pays only listed recipients, in whatever case they are written', async () => {
    const policy = {allowRawCalls: true, allowSignerChanges: true, recipients: [friend.toLowerCase()]}
    await succeeds(pay(`0x${friend.slice(2).toUpperCase()}`), under(policy))
    await succeeds('wallet lend open --market gauntlet-usdc --amount 1', under(policy))
    const other = stranger()
    for (const args of [
      pay(other),
      raw('transfer', [other, 1n]),
      raw('approve', [other, 1n]),
      `wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1 --recipient ${other}`,
      `wallet add-signer --chain base-sepolia --signer ${other}`,
      `wallet create --chain base-sepolia --cosigner ${other}`,
    ]) {
      await refuses(args, policy, 'recipients', 'recipient_not_allowed')
    }
    await refuses(pay(friend), {recipients: []}, 'recipients', 'recipient_not_allowed')
  })

  it('limits the fee', async () => {
    await succeeds(pay(friend), under({maxFee: '0.1'}))
    await refuses(pay(friend), {maxFee: '0.000000001'}, 'maxFee', 'fee_too_high')
  })

  it('limits the price impact', async () => {
    const swap = 'wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 5000'
    await refuses(swap, {maxPriceImpact: 0.000_001}, 'maxPriceImpact', 'price_impact_too_high')
  })

  it('keeps raw calls, signer changes and unlimited approvals off until they are allowed', async () => {
    await refuses(raw('transfer', [friend, 1n]), {}, 'allowRawCalls', 'raw_calls_not_allowed')
    await refuses(
      `wallet add-signer --chain base-sepolia --signer ${friend}`,
      {},
      'allowSignerChanges',
      'signer_changes_not_allowed',
    )
    await refuses(
      'wallet lend open --market gauntlet-usdc --amount 1 --approval-mode max',
      {},
      'allowMaxApproval',
      'max_approval_not_allowed',
    )
  })

  it('does not let raw calls stand in for the other two', async () => {
    const policy = {allowRawCalls: true}
    await refuses(raw('approve', [friend, maxUint256 - 1n]), policy, 'allowMaxApproval', 'max_approval_not_allowed')
    const data = encodeFunctionData({abi: parseAbi(['function addOwnerAddress(address)']), args: [friend]})
    await refuses(
      `wallet send --chain base-sepolia --to ${devnet.wallet} --data ${data}`,
      policy,
      'allowSignerChanges',
      'signer_changes_not_allowed',
    )
  })
})
