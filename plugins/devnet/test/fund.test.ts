import {addresses, BASE_SEPOLIA, fails, OP_SEPOLIA, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {erc20Abi, parseEther} from 'viem'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'

describe('devnet fund', () => {
  const devnet = useDevnet()
  const fund = (flags) => succeeds(`devnet fund ${flags}`, {env: devnet.env})
  const onBoth = (owner, asset) =>
    Promise.all([BASE_SEPOLIA, OP_SEPOLIA].map((id) => devnet.balanceOf(owner, asset, id)))
  let to
  beforeEach(() => (to = privateKeyToAddress(generatePrivateKey())))

  it('funds each chain that has the asset', async () => {
    const funded = {amountFormatted: '1.5', amountRaw: '1500000', balanceFormatted: '1.5', balanceRaw: '1500000'}
    expect(await fund(`--to ${to.toLowerCase()} --asset usdc --amount 1.5`)).to.deep.equal({
      to,
      chains: [BASE_SEPOLIA, OP_SEPOLIA].map((chainId) => ({...funded, chainId, symbol: 'USDC'})),
    })
    expect(await onBoth(to, 'USDC')).to.deep.equal([1_500_000n, 1_500_000n])
  })

  it('funds one chain, to the last wei', async () => {
    await fund(`--to ${to} --asset ETH --amount 1.234567890123456789 --chain optimism-sepolia`)
    expect(await onBoth(to, 'ETH')).to.deep.equal([0n, 1_234_567_890_123_456_789n])
  })

  it("adds to the devnet's wallet by default, and takes a token's address", async () => {
    await fund(`--asset ${addresses.baseSepolia.USDC_DEMO} --amount 5`)
    expect(await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')).to.equal(10_005_000_000n)
  })

  it('finds the starting funds already there before the first mined block', async () => {
    const args = {abi: erc20Abi, address: addresses.baseSepolia.USDC, blockNumber: 0n, functionName: 'balanceOf'}
    for (const address of [devnet.wallet, devnet.signer]) {
      expect(await devnet.op.getBalance({address, blockNumber: 0n})).to.equal(parseEther('100'))
      expect(await devnet.base.readContract({...args, args: [address]})).to.equal(10_000_000_000n)
    }
  })

  it('pays by transactions, even several at once', async () => {
    const wallet = await devnet.newWallet({signer: {}, wallet: {}})
    const payments = ['ETH --amount 2', 'USDC --amount 3', 'USDC --amount 4', 'WETH --amount 5']
    await Promise.all(payments.map((words) => fund(`--to ${wallet.address} --chain base-sepolia --asset ${words}`)))
    expect(await onBoth(wallet.address, 'USDC')).to.deep.equal([7_000_000n, 0n])
    const logs = await devnet.base.getContractEvents({
      abi: erc20Abi,
      args: {to: wallet.address},
      eventName: 'Transfer',
      fromBlock: 0n,
    })
    expect(logs.map(({args}) => args.value)).to.have.members([3_000_000n, 4_000_000n, parseEther('5')])

    await fund(`--to ${to} --chain base-sepolia --asset ETH --amount 1`)
    const {transactions} = await devnet.base.getBlock({includeTransactions: true})
    expect(transactions.map(({to, value}) => [to, value])).to.deep.equal([[to.toLowerCase(), parseEther('1')]])
  })

  it('pays on a node that mines only when it is told to', async () => {
    await devnet.base.setAutomine(false)
    await fund(`--to ${to} --chain base-sepolia --asset USDT --amount 1`).finally(() => devnet.base.setAutomine(true))
    expect(await devnet.balanceOf(to, 'USDT')).to.equal(1_000_000n)
  })

  it('writes the balance of a contract that refuses the payment, and warns', async () => {
    const {warnings} = await fund(`--to ${addresses.multicall3} --chain base-sepolia --asset ETH --amount 1`)
    expect(await devnet.balanceOf(addresses.multicall3, 'ETH')).to.equal(parseEther('1'))
    expect(warnings).to.have.length(1)
    expect(warnings[0]).to.include('did not deliver 1 ETH')
  })

  const refusals = [
    ['--asset USDC --amount 1.0000001', 'invalid_amount'],
    [`--asset USDC --amount 1${'0'.repeat(71)}`, 'invalid_amount'],
    ['--asset USDX --amount 1', 'unknown_asset'],
    ['--asset OP_DEMO --amount 1 --chain-id 11155420', 'unknown_asset'],
    [`--asset ${addresses.entryPoint} --amount 1`, 'unknown_asset'],
    ['--asset USDC --amount 1 --chain base', 'unknown_chain'],
  ]
  for (const [flags, reason] of refusals) {
    it(`refuses ${flags.slice(0, 60)}`, async () => {
      await fails(`devnet fund --to ${to} ${flags}`, 2, reason, {env: devnet.env})
      expect(await onBoth(to, 'USDC')).to.deep.equal([0n, 0n])
    })
  }

  it('refuses a token whose balances are computed', async () => {
    const aaveWeth = '0x23e4E76D01B2002BE436CE8d6044b0aA2f68B68a'
    await fails(`devnet fund --to ${to} --asset ${aaveWeth} --amount 1`, 5, 'unfundable_token', {env: devnet.env})
    expect(await devnet.balanceOf(to, aaveWeth, OP_SEPOLIA)).to.equal(0n)
  })
})
