import {existsSync, readFileSync} from 'node:fs'

import {addresses, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {concat, encodeFunctionData, erc20Abi, getAddress, http, pad, parseAbi, parseEventLogs} from 'viem'
import {
  createBundlerClient,
  createPaymasterClient,
  entryPoint06Address,
  toCoinbaseSmartAccount,
} from 'viem/account-abstraction'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'

import {failure} from './support.js'

const abi = parseAbi([
  'function getAddress(bytes[] owners, uint256 nonce) view returns (address)',
  'function createAccount(bytes[] owners, uint256 nonce) returns (address)',
  'function execute(address target, uint256 value, bytes data)',
  'function addOwnerAddress(address owner)',
  'function removeOwnerAtIndex(uint256 index, bytes owner)',
  'function ownerAtIndex(uint256 index) view returns (bytes)',
  'function ownerCount() view returns (uint256)',
  'function nextOwnerIndex() view returns (uint256)',
  'function isOwnerAddress(address account) view returns (bool)',
  'event AddOwner(uint256 indexed index, bytes owner)',
  'event RemoveOwner(uint256 indexed index, bytes owner)',
  'error AlreadyOwner(bytes owner)',
  'error LastOwner()',
  'error NoOwnerAtIndex(uint256 index)',
  'error Unauthorized()',
  'error WrongOwnerAtIndex(uint256 index, bytes expectedOwner, bytes actualOwner)',
])

const stranger = () => privateKeyToAddress(generatePrivateKey())
const owner = (address) => pad(address.toLowerCase())

describe('the stand-in smart wallet', () => {
  const devnet = useDevnet({bundler: true})

  async function viemAccount(wallet, {sponsored = false, chain = devnet.chains[0]} = {}) {
    const client = devnet.client(chain.chainId)
    const account = await toCoinbaseSmartAccount({client, owners: [wallet.account], version: '1.1'})
    const paymaster = sponsored ? createPaymasterClient({transport: http(chain.paymasterUrl)}) : undefined
    const bundler = createBundlerClient({account, client, paymaster, transport: http(chain.bundlerUrl)})
    const send = async (operation) =>
      bundler.waitForUserOperationReceipt({hash: await bundler.sendUserOperation(operation), pollingInterval: 50})
    return {account, send}
  }

  async function deployedWallet() {
    const {address, signer} = await devnet.newWallet()
    const args = [[owner(signer)], 0n]
    await devnet.sendAs(signer, {abi, address: addresses.walletFactory, args, functionName: 'createAccount'})
    return {
      address,
      signer,
      read: (functionName, ...args) => devnet.base.readContract({abi, address, args, functionName}),
      write: (from, functionName, ...args) => devnet.sendAs(from, {abi, address, args, functionName}),
    }
  }

  it("has Coinbase's addresses on both chains", async () => {
    for (const client of [devnet.base, devnet.op]) {
      const [first, second] = await client.getAddresses()
      const addressOf = (signer, nonce) =>
        client.readContract({
          abi,
          address: addresses.walletFactory,
          args: [[pad(signer)], nonce],
          functionName: 'getAddress',
        })
      expect(await addressOf(first, 0n)).to.equal('0x3Fb567EcF2dc0cBf475a0CB92685Bc0cD0D155BF')
      expect(await addressOf(second, 1n)).to.equal('0x340Ef4aD8df029c32d4b6E3eDd01518E48b2afB2')
    }
  })

  it("is deployed and driven by viem's account through the bundler", async () => {
    const wallet = await devnet.newWallet()
    const {account, send} = await viemAccount(wallet)
    const to = stranger()
    expect(account.address).to.equal(wallet.address)
    expect(await account.isDeployed()).to.equal(false)

    const transfer = {abi: erc20Abi, args: [to, 7n], functionName: 'transfer', to: addresses.baseSepolia.USDC}
    const batch = await account.encodeCalls([
      {to, value: 5n},
      {data: encodeFunctionData(transfer), to: transfer.to},
    ])
    await send({callData: concat([batch, '0xc0ffee'])})
    await send({calls: [{to, value: 1n}]})

    expect(await devnet.balanceOf(to, 'ETH')).to.equal(6n)
    expect(await devnet.balanceOf(to, 'USDC')).to.equal(7n)
    expect(await account.isDeployed()).to.equal(true)
  })

  it('is sponsored on each chain while it has no ETH', async () => {
    const wallet = await devnet.newWallet({signer: {}, wallet: {USDC: '1'}})
    for (const [index, {USDC}] of [addresses.baseSepolia, addresses.opSepolia].entries()) {
      const chain = devnet.chains[index]
      const {send} = await viemAccount(wallet, {chain, sponsored: true})
      await send({calls: [{abi: erc20Abi, args: [wallet.signer, 3n], functionName: 'transfer', to: USDC}]})
      expect(await devnet.balanceOf(wallet.signer, 'USDC', chain.chainId)).to.equal(3n)
    }
  })

  it('refuses a wrong signature and the reserved nonce key', async () => {
    const wallet = await devnet.newWallet()
    const {account, send} = await viemAccount(wallet)
    const calls = [{to: stranger(), value: 1n}]
    expect(await failure(send({calls, signature: await account.getStubSignature()}))).to.include(
      'signature check failed',
    )
    expect(await failure(send({calls, nonce: 8453n << 64n}))).to.include('AA23')
    expect(await account.isDeployed()).to.equal(false)
  })

  it('verifies messages that its owner signed', async () => {
    const {account} = await viemAccount(await devnet.newWallet())
    const signed = {address: account.address, signature: await account.signMessage({message: 'yes'})}
    expect(await devnet.base.verifyMessage({...signed, message: 'yes'})).to.equal(true)
    expect(await devnet.base.verifyMessage({...signed, message: 'no'})).to.equal(false)
  })

  it('adds and removes owners without reusing an index', async () => {
    const {read, signer, write} = await deployedWallet()
    const {signer: second} = await devnet.newWallet()
    const added = await write(signer, 'addOwnerAddress', second)
    const removed = await write(second, 'removeOwnerAtIndex', 0n, owner(signer))

    const events = parseEventLogs({abi, logs: [...added.logs, ...removed.logs]})
    expect(events.map(({args, eventName}) => [eventName, args.index, args.owner])).to.deep.equal([
      ['AddOwner', 1n, owner(second)],
      ['RemoveOwner', 0n, owner(signer)],
    ])
    expect([await read('ownerCount'), await read('nextOwnerIndex')]).to.deep.equal([1n, 2n])
    expect([await read('ownerAtIndex', 0n), await read('isOwnerAddress', signer)]).to.deep.equal(['0x', false])
    expect(await failure(write(signer, 'execute', signer, 1n, '0x'))).to.include('Unauthorized')
  })

  it("fails with Coinbase's errors", async () => {
    const {signer, write} = await deployedWallet()
    expect(await failure(write(signer, 'removeOwnerAtIndex', 0n, owner(signer)))).to.include('LastOwner')
    expect(await failure(write(signer, 'addOwnerAddress', signer))).to.include('AlreadyOwner')
    await write(signer, 'addOwnerAddress', stranger())
    expect(await failure(write(signer, 'removeOwnerAtIndex', 1n, owner(signer)))).to.include('WrongOwnerAtIndex')
    expect(await failure(write(signer, 'removeOwnerAtIndex', 2n, owner(signer)))).to.include('NoOwnerAtIndex')
  })

  it('receives ETH once it is deployed', async () => {
    const {address} = await deployedWallet()
    const before = await devnet.balanceOf(address, 'ETH')
    const [account] = await devnet.base.getAddresses()
    const hash = await devnet.base.sendTransaction({account, to: address, value: 9n})
    await devnet.base.waitForTransactionReceipt({hash})
    expect(await devnet.balanceOf(address, 'ETH')).to.equal(before + 9n)
  })

  it('is served by a bundler whose URLs are in the environment', async () => {
    const [base, op] = devnet.chains
    expect(devnet.env).to.include({
      BASE_SEPOLIA_BUNDLER_URL: base.bundlerUrl,
      OP_SEPOLIA_PAYMASTER_URL: op.paymasterUrl,
    })
    const supported = await createBundlerClient({transport: http(op.bundlerUrl)}).getSupportedEntryPoints()
    expect(supported.map((address) => getAddress(address))).to.deep.equal([entryPoint06Address])
  })

  it("is sponsored after the chain's clock has run ahead of the paymaster's", async () => {
    await devnet.warp(400 * 86_400)
    const wallet = await devnet.newWallet({signer: {}, wallet: {USDC: '1'}})
    await succeeds(
      `wallet transfer --asset USDC --amount 1 --to ${wallet.signer} --chain base-sepolia --timeout 30`,
      wallet,
    )
    expect(await devnet.balanceOf(wallet.signer, 'USDC')).to.equal(1_000_000n)
  })

  it('listens on loopback only', function () {
    if (!existsSync('/proc/net/tcp')) this.skip()
    const sockets = ['tcp', 'tcp6'].map((name) => `/proc/net/${name}`).filter(existsSync)
    const table = sockets.map((file) => readFileSync(file, 'utf8')).join('')
    for (const url of devnet.chains.flatMap((chain) => [chain.rpcUrl, chain.bundlerUrl, chain.paymasterUrl])) {
      const port = Number(new URL(url).port).toString(16).toUpperCase().padStart(4, '0')
      const hosts = [...table.matchAll(new RegExp(`(\\w+):${port} 0+:0000 0A`, 'g'))].map(([, host]) => host)
      expect([...new Set(hosts)], url).to.deep.equal(['0100007F'])
    }
  })
})
