/// <reference types="mocha" />
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

import {
  type Abi,
  type Address,
  type Chain,
  createTestClient,
  erc20Abi,
  type Hex,
  http,
  isAddress,
  pad,
  parseAbi,
  parseUnits,
  type PublicActions,
  publicActions,
  type TestClient,
  type TransactionReceipt,
  type Transport,
  type WalletActions,
  walletActions,
} from 'viem'
import {generatePrivateKey, type PrivateKeyAccount, privateKeyToAccount} from 'viem/accounts'

import {addresses, BASE_SEPOLIA, OP_SEPOLIA, tokensOn} from '../../../plugins/devnet/src/addresses.js'
import {credit} from '../../../plugins/devnet/src/services/faucet.js'
import {connect} from '../../../plugins/devnet/src/services/rpc.js'
import {succeeds} from './cli.js'

export {addresses, BASE_SEPOLIA, OP_SEPOLIA}

const CHAIN_IDS = [BASE_SEPOLIA, OP_SEPOLIA]
const DEFAULT_FUNDS = {ETH: '100', WETH: '10000', USDC: '10000', USDC_DEMO: '10000', OP_DEMO: '10000', USDT: '10000'}
const factoryAbi = parseAbi(['function getAddress(bytes[] owners, uint256 nonce) view returns (address)'])

export type DevnetClient = PublicActions<Transport, Chain> &
  TestClient<'anvil', Transport, Chain> &
  WalletActions<Chain>
export type DevnetSymbol = keyof typeof DEFAULT_FUNDS
/** Decimal amounts by symbol. */
export type Funds = Partial<Record<DevnetSymbol, string>>

export interface TestWallet {
  /** The smart wallet, not yet deployed. */
  address: Address
  signer: Address
  privateKey: Hex
  account: PrivateKeyAccount
  /** The devnet's environment, with this key. */
  env: Record<string, string>
}

export interface ContractCall {
  address: Address
  abi: Abi
  functionName: string
  args?: readonly unknown[]
  value?: bigint
}

interface Started {
  env: Record<string, string>
  wallet: Address
  signer: Address
  chains: {chainId: number; shortname: string; rpcUrl: string; bundlerUrl?: string; paymasterUrl?: string}[]
}

/** A running devnet. Its fields are set by the time that the suite's tests and later `before` hooks run. */
export class Devnet {
  readonly addresses = addresses
  /** The key, the chains' URLs and the ACTIONS_DATA_DIR that holds the devnet's record. */
  env!: Started['env']
  wallet!: Address
  signer!: Address
  chains!: Started['chains']

  get base(): DevnetClient {
    return this.client(BASE_SEPOLIA)
  }

  get op(): DevnetClient {
    return this.client(OP_SEPOLIA)
  }

  rpcUrl(chainId: number = BASE_SEPOLIA): string {
    return this.chains.find((chain) => chain.chainId === chainId)!.rpcUrl
  }

  client(chainId: number): DevnetClient {
    const url = this.rpcUrl(chainId)
    const chain: Chain = {
      id: chainId,
      name: 'devnet',
      nativeCurrency: {decimals: 18, name: 'Ether', symbol: 'ETH'},
      rpcUrls: {default: {http: [url]}},
      contracts: {multicall3: {address: addresses.multicall3}},
    }
    const transport = http(url, {timeout: 60_000})
    return createTestClient({cacheTime: 0, chain, mode: 'anvil', pollingInterval: 20, transport})
      .extend(publicActions)
      .extend(walletActions)
  }

  /** In base units. `asset` is a symbol or any token's address. */
  async balanceOf(owner: Address, asset: Address | DevnetSymbol, chainId: number = BASE_SEPOLIA): Promise<bigint> {
    const client = this.client(chainId)
    if (asset === 'ETH') return client.getBalance({address: owner})
    const address = isAddress(asset) ? asset : tokensOn(chainId).find(({symbol}) => symbol === asset)?.address
    if (!address) throw new Error(`Chain ${chainId} has no ${asset}.`)
    return client.readContract({abi: erc20Abi, address, args: [owner], functionName: 'balanceOf'})
  }

  /** Adds to balances on one chain, or on each that has the asset. */
  fund(owner: Address, funds: Funds, chainId?: number): Promise<void> {
    return this.fundAll([[owner, funds]], chainId ? [chainId] : CHAIN_IDS)
  }

  private async fundAll(owners: [Address, Funds][], chainIds: number[]): Promise<void> {
    const onChain = (id: number): Promise<void> => {
      const assets = [{address: 'native' as const, decimals: 18, symbol: 'ETH'}, ...tokensOn(id)]
      const credits = owners.flatMap(([owner, funds]) =>
        assets.flatMap(({address, decimals, symbol}) => {
          const amount = funds[symbol as DevnetSymbol]
          return amount ? [{amount: parseUnits(amount, decimals), owner, token: address}] : []
        }),
      )
      return credit(connect(this.rpcUrl(id)), credits)
    }
    await Promise.all(chainIds.map(onChain))
  }

  /** A fresh key. Each of its two addresses gets what is listed for it, or else 100 ETH and 10,000 of each token. */
  async newWallet(funds: {wallet?: Funds; signer?: Funds} = {}): Promise<TestWallet> {
    const privateKey = generatePrivateKey()
    const account = privateKeyToAccount(privateKey)
    const address = await this.base.readContract({
      abi: factoryAbi,
      address: addresses.walletFactory,
      args: [[pad(account.address)], 0n],
      functionName: 'getAddress',
    })
    const {signer = DEFAULT_FUNDS, wallet = DEFAULT_FUNDS} = funds
    await this.fundAll(
      [
        [address, wallet],
        [account.address, signer],
      ],
      CHAIN_IDS,
    )
    return {account, address, env: {...this.env, PRIVATE_KEY: privateKey}, privateKey, signer: account.address}
  }

  /** Sends a call from any address, such as `addresses.admin`, which pays the gas. Fails if it reverts. */
  async sendAs(from: Address, call: ContractCall, chainId: number = BASE_SEPOLIA): Promise<TransactionReceipt> {
    const client = this.client(chainId)
    await client.impersonateAccount({address: from})
    const estimate = await client.estimateContractGas({...call, account: from})
    // Interest that accrues after the estimate costs more gas.
    const hash = await client.writeContract({...call, account: from, gas: estimate * 2n})
    const receipt = await client.waitForTransactionReceipt({hash})
    if (receipt.status !== 'success') throw new Error(`${call.functionName} reverted.`)
    return receipt
  }

  /** Moves both chains' clocks forward, for the rest of the suite, and mines a block on each. */
  async warp(seconds: number): Promise<void> {
    for (const client of CHAIN_IDS.map((id) => this.client(id))) {
      await client.increaseTime({seconds})
      await client.mine({blocks: 1})
    }
  }
}

/** Gives a mocha `describe` a private devnet, which the real binary starts. */
export function useDevnet({bundler = false}: {bundler?: boolean} = {}): Devnet {
  const devnet = new Devnet()
  let dataDir: string
  // The devnet stops when its record goes, so this ends it, even after a run that skips the `after` hook.
  const removeDataDir = (): void => rmSync(dataDir, {force: true, recursive: true})

  before('start the devnet', async () => {
    dataDir = mkdtempSync(join(tmpdir(), 'actions-devnet-'))
    process.once('exit', removeDataDir)
    const env = {ACTIONS_DATA_DIR: dataDir}
    const started: Started = await succeeds(['devnet', 'up', ...(bundler ? ['--bundler'] : [])], {env})
    Object.assign(devnet, started, {env: {...started.env, ...env}})
  })

  after('stop the devnet', () => {
    process.off('exit', removeDataDir)
    removeDataDir()
  })

  return devnet
}
