import {setTimeout as sleep} from 'node:timers/promises'

import {
  type Abi,
  type Address,
  createPublicClient,
  createTestClient,
  decodeFunctionResult,
  encodeDeployData,
  encodeFunctionData,
  getContractError,
  type Hex,
  http,
  maxUint256,
  parseAbi,
  parseEther,
  type PublicClient,
  type TestClient,
  toHex,
  type BaseError,
} from 'viem'

import {addresses, type DevnetChainId} from '../../src/addresses.js'
import type {Artifact} from './artifacts.js'

const GAS = 25_000_000n
const tokenAbi = parseAbi([
  'function mint(address, uint256)',
  'function approve(address, uint256)',
  'function deposit()',
])

/** Gathers a protocol's bytecode, which may take a compiler a while, and returns the step that deploys it. */
export type Protocol = () => Promise<(chain: Deployer) => Promise<void>>

export interface Contract {
  address: Address
  abi: Abi
}

/** Acts as one account, by default `addresses.admin`, on a node that is being prepared. Every transaction must succeed. */
export class Deployer {
  readonly reader: PublicClient
  readonly node: TestClient<'anvil'>
  private readonly libraries = new Map<Artifact, Address>()

  constructor(
    readonly id: DevnetChainId,
    private readonly url: string,
    private readonly sender: Address = addresses.admin,
  ) {
    const transport = http(url, {retryCount: 0, timeout: 120_000})
    this.reader = createPublicClient({transport})
    this.node = createTestClient({mode: 'anvil', transport})
  }

  /** Acts as another address, even a contract's. */
  async as(sender: Address): Promise<Deployer> {
    await this.node.setBalance({address: sender, value: parseEther('1')})
    return new Deployer(this.id, this.url, sender)
  }

  /** Deploys wherever the admin's nonce leads. */
  async deploy({abi, bytecode}: Artifact, args: unknown[] = []): Promise<Contract> {
    const address = await this.send({data: encodeDeployData({abi, bytecode, args})})
    if (!address) throw new Error('A deployment created no contract.')
    return {address, abi}
  }

  /** Deploys at a chosen address, by running the init code there: once for its result, once for its storage. */
  async place(address: Address, {abi, bytecode}: Artifact, args: unknown[] = []): Promise<Contract> {
    await this.node.setCode({address, bytecode: encodeDeployData({abi, bytecode, args})})
    await this.node.setNonce({address, nonce: 1})
    const {data: runtimeCode} = await this.reader.call({account: this.sender, to: address})
    if (!runtimeCode) throw new Error(`The constructor at ${address} returned no code.`)
    await this.send({to: address})
    await this.node.setCode({address, bytecode: runtimeCode})
    return {address, abi}
  }

  /** Deploys the libraries that a contract needs, and theirs, and writes their addresses into its bytecode. */
  async link(contract: Artifact, available: Record<string, Artifact>): Promise<Artifact> {
    let bytecode: string = contract.bytecode
    for (const [name, slots] of Object.values(contract.linkReferences ?? {}).flatMap((file) => Object.entries(file))) {
      const library = available[name]
      if (!library) throw new Error(`The library ${name} is missing.`)
      const address = this.libraries.get(library) ?? (await this.deploy(await this.link(library, available))).address
      this.libraries.set(library, address)
      for (const {start} of slots) {
        const offset = 2 + start * 2
        bytecode = bytecode.slice(0, offset) + address.slice(2) + bytecode.slice(offset + 40)
      }
    }
    return {abi: contract.abi, bytecode: bytecode as Hex}
  }

  /** Sends a call, and returns what the function returns. */
  async write(contract: Contract, functionName: string, args: unknown[] = [], value = 0n): Promise<unknown> {
    const result = await this.read(contract, functionName, args, value)
    await this.send({to: contract.address, data: encodeFunctionData({abi: contract.abi, functionName, args}), value})
    return result
  }

  async read({address, abi}: Contract, functionName: string, args: unknown[] = [], value = 0n): Promise<unknown> {
    const call = {account: this.sender, to: address, data: encodeFunctionData({abi, functionName, args}), value}
    const {data = '0x'} = await this.reader.call(call).catch((error: BaseError) => {
      throw getContractError(error, {abi, address, args, functionName})
    })
    return decodeFunctionResult({abi, functionName, args, data})
  }

  /** Gives the admin `amount` more of a token (WETH too), and lets `spender` take any of it. */
  async provide(token: Address, amount: bigint, spender: Address): Promise<void> {
    const contract = {address: token, abi: tokenAbi}
    if (token === addresses.baseSepolia.WETH) await this.write(contract, 'deposit', [], amount)
    else await this.write(contract, 'mint', [addresses.admin, amount])
    await this.write(contract, 'approve', [spender, 0n])
    await this.write(contract, 'approve', [spender, maxUint256])
  }

  async fundAdmin(): Promise<void> {
    await this.node.setBalance({address: addresses.admin, value: parseEther('100000000')})
  }

  /** Returns the address of the contract that the transaction created, if any. */
  async send({to, data, value = 0n}: {to?: Address; data?: Hex; value?: bigint}): Promise<Address | undefined> {
    const hash = await this.node.request<{Method: string; Parameters: unknown[]; ReturnType: Hex}>({
      method: 'eth_sendTransaction',
      params: [{from: this.sender, to, data, value: toHex(value), gas: toHex(GAS)}],
    })
    for (;;) {
      const receipt = await this.reader.request({method: 'eth_getTransactionReceipt', params: [hash]})
      if (receipt?.status === '0x1') return receipt.contractAddress ?? undefined
      if (receipt) throw new Error(`A transaction to ${to ?? 'a new contract'} reverted on chain ${this.id}.`)
      await sleep(2)
    }
  }
}
