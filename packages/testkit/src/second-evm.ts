/// <reference types="mocha" />
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {createRequire} from 'node:module'
import type {AddressInfo} from 'node:net'
import {join} from 'node:path'

import type * as Edr from '@nomicfoundation/edr'
import {type Address, createPublicClient, encodeFunctionData, type Hex, hexToBytes, http, pad} from 'viem'
import {parseAbi, parseEther, type PublicClient, toHex, zeroAddress} from 'viem'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'

import {addresses, BASE_SEPOLIA} from '../../../plugins/devnet/src/addresses.js'
import {stateFile} from '../../../plugins/devnet/src/services/anvil.js'
import {connect, type Rpc} from '../../../plugins/devnet/src/services/rpc.js'
import {REPOSITORY, tempFolder} from './cli.js'

const BLOCK_GAS_LIMIT = 60_000_000n
/** The OP Stack's record of L1. Its slot 1 is L1's base fee. */
export const L1_BLOCK = '0x4200000000000000000000000000000000000015'
// EDR starts with these where the fee formula does not read them, which makes the L1 fee zero.
const L1_FEE_SCALARS = (5227n << 96n) | (1_014_213n << 64n)
const abi = parseAbi([
  'function getAddress(bytes[] owners, uint256 nonce) view returns (address)',
  'function mint(address to, uint256 amount)',
])

/**
 * Ethereum's next fork, in which new storage costs about five times as much; or an OP Stack chain at Isthmus. Under
 * `amsterdam` this EDR mines no transaction above EIP-7825's cap, and under `uncapped` it has that fork with no cap at all.
 */
export type Rules = 'amsterdam' | 'op' | 'uncapped'

interface Dump {
  accounts: Record<Address, {balance: Hex; code: Hex; nonce: number; storage: Record<Hex, Hex>}>
}

/** Hardhat's node with the devnet's Base Sepolia state. It has no `eth_simulateV1`. */
export interface SecondEvm {
  url: string
  client: PublicClient
  rpc: Rpc
  /** A fresh key whose own address has 10 ETH. It and its undeployed smart wallet each have 10,000 USDC_DEMO. */
  newWallet(): Promise<{address: Address; signer: Address; env: Record<string, string>}>
}

let context: Promise<Edr.EdrContext> | undefined

/** A process has one context, in which each kind of chain is registered once. */
async function openContext(edr: typeof Edr): Promise<Edr.EdrContext> {
  const opened = new edr.EdrContext()
  await opened.registerProviderFactory(edr.L1_CHAIN_TYPE, edr.l1ProviderFactory())
  await opened.registerProviderFactory(edr.OP_CHAIN_TYPE, edr.opProviderFactory())
  return opened
}

async function createProvider(edr: typeof Edr, rules: Rules): Promise<Edr.Provider> {
  const dump = JSON.parse(readFileSync(stateFile(join(REPOSITORY, 'plugins/devnet'), BASE_SEPOLIA), 'utf8')) as Dump
  const devnet = Object.entries(dump.accounts).map(([address, {balance, code, nonce, storage}]) => ({
    address: hexToBytes(address as Address),
    balance: BigInt(balance),
    code: code === '0x' ? undefined : hexToBytes(code),
    nonce: BigInt(nonce),
    storage: Object.entries(storage).map(([index, value]) => ({index: BigInt(index), value: BigInt(value)})),
  }))
  const [chainType, hardfork, predeploys] =
    rules === 'op'
      ? [edr.OP_CHAIN_TYPE, edr.opHardforkToString(edr.OpHardfork.Isthmus), edr.opGenesisState(edr.OpHardfork.Isthmus)]
      : [
          edr.L1_CHAIN_TYPE,
          edr.l1HardforkToString(edr.L1Hardfork.Amsterdam),
          edr.l1GenesisState(edr.L1Hardfork.Amsterdam),
        ]
  const config: Edr.ProviderConfig = {
    allowBlocksWithSameTimestamp: true,
    allowUnlimitedContractSize: false,
    bailOnCallFailure: true,
    bailOnTransactionFailure: false,
    chainId: BigInt(BASE_SEPOLIA),
    coinbase: new Uint8Array(20).fill(0xc0),
    defaultTransactionGasLimit: rules === 'op' ? BLOCK_GAS_LIMIT : 50_000_000n,
    genesisState: [...predeploys, ...devnet],
    hardfork,
    initialBaseFeePerGas: 1_000_000_000n,
    minGasPrice: 0n,
    mining: {autoMine: true, blockGasLimit: BLOCK_GAS_LIMIT, memPool: {order: edr.MineOrdering.Priority}},
    network: {
      genesisBlockGasLimit: BLOCK_GAS_LIMIT,
      genesisBlockTime: BigInt(Math.floor(Date.now() / 1000)),
    },
    networkId: BigInt(BASE_SEPOLIA),
    observability: {},
    ownedAccounts: [],
    precompileOverrides: [],
    transactionGasCap: rules === 'uncapped' ? false : undefined,
  }
  const logger = {decodeConsoleLogInputsCallback: () => [], enable: false, printLineCallback() {}}
  const opened = await (context ??= openContext(edr))
  return opened.createProvider(chainType, config, logger, {subscriptionCallback() {}}, new edr.ContractDecoder())
}

async function newWallet({client, rpc, url}: SecondEvm): ReturnType<SecondEvm['newWallet']> {
  const privateKey = generatePrivateKey()
  const signer = privateKeyToAddress(privateKey)
  const args = [[pad(signer)], 0n] as const
  const address = await client.readContract({abi, address: addresses.walletFactory, args, functionName: 'getAddress'})
  await rpc('hardhat_setBalance', signer, toHex(parseEther('10')))
  await rpc('hardhat_impersonateAccount', addresses.admin)
  for (const owner of [address, signer]) {
    const data = encodeFunctionData({abi, args: [owner, 10_000_000_000n], functionName: 'mint'})
    await rpc('eth_sendTransaction', {
      data,
      from: addresses.admin,
      gas: '0x100000',
      to: addresses.baseSepolia.USDC_DEMO,
    })
  }
  return {address, env: {ACTIONS_DATA_DIR: tempFolder(), BASE_SEPOLIA_RPC_URL: url, PRIVATE_KEY: privateKey}, signer}
}

/** Gives a mocha `describe` the node, on a loopback port of this process. Skips the suite where it cannot run. */
export function useSecondEvm(rules: Rules): SecondEvm {
  const evm = {newWallet: () => newWallet(evm)} as SecondEvm
  const server = createServer().unref()

  before('start the second EVM', async function () {
    let edr: typeof Edr
    try {
      edr = createRequire(import.meta.url)('@nomicfoundation/edr') as typeof Edr
    } catch (error) {
      const why = (error as Error).message.split('\n')[0]
      process.stdout.write(`      Skipped: EDR does not load on ${process.platform}-${process.arch}. ${why}\n`)
      return this.skip()
    }
    const provider = await createProvider(edr, rules)
    server.on('request', async (request, response) => {
      const {id, method, params = []} = JSON.parse(Buffer.concat(await request.toArray()).toString())
      const {data} = await provider.handleRequest(JSON.stringify({method, params}))
      const reply = typeof data === 'string' ? JSON.parse(data) : data
      response.setHeader('content-type', 'application/json').end(JSON.stringify({...reply, id, jsonrpc: '2.0'}))
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    evm.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
    evm.client = createPublicClient({cacheTime: 0, transport: http(evm.url, {timeout: 60_000})})
    evm.rpc = connect(evm.url)
    // EDR charges the L1 fee even for a read, whose default sender this is.
    await evm.rpc('hardhat_setBalance', zeroAddress, toHex(parseEther('1000')))
    if (rules === 'op') await evm.rpc('hardhat_setStorageAt', L1_BLOCK, '0x3', pad(toHex(L1_FEE_SCALARS)))
  })

  after('stop the second EVM', () => server.close().closeAllConnections())

  return evm
}
