import {type Address, type Hex, keccak256} from 'viem'
import {signTransaction} from 'viem/accounts'
import {hex, quantity, type Receipt, receipt, record} from '../../chain/replies.js'
import type {Rpc} from '../../chain/rpc.js'
import type {Job} from '../account.js'
import {cannotPayGas} from '../plan/funds.js'
import {deliver, type Delivery} from './delivery.js'
import type {GasPrice} from './gas-price.js'
import {forget, remember} from './outbox.js'
import {isRefusal, isUnfunded} from './refusals.js'

export interface Unsigned extends GasPrice {
  to: Address
  data: Hex
  value: bigint
  gas: bigint
  nonce: number
}

export interface Transaction extends Unsigned {
  hash: Hex
}

/** A transaction from the signer, whose hash is known before it is sent. */
export interface Signed extends Transaction {
  send(): Promise<Delivery>
}

/** A transaction as a node shows it. One that deploys a contract has `0x` for its target. */
export function parseTransaction(value: unknown): Transaction {
  const fields = record(value)
  return {
    data: hex(fields.input),
    gas: quantity(fields.gas),
    hash: hex(fields.hash),
    maxFeePerGas: quantity(fields.maxFeePerGas ?? fields.gasPrice),
    maxPriorityFeePerGas: quantity(fields.maxPriorityFeePerGas ?? fields.gasPrice),
    nonce: Number(quantity(fields.nonce)),
    to: hex(fields.to ?? '0x'),
    value: quantity(fields.value),
  }
}

export async function transactionCount(rpc: Rpc, address: Address, block: 'latest' | 'pending' | Hex): Promise<number> {
  return Number(await rpc.read({method: 'eth_getTransactionCount', params: [address, block], parse: quantity}))
}

export function fetchReceipt(rpc: Rpc, hash: Hex): Promise<Receipt | undefined> {
  return rpc.read({method: 'eth_getTransactionReceipt', params: [hash], parse: receipt})
}

export async function sign(job: Job, unsigned: Unsigned): Promise<Signed> {
  const {chain, rpc, signer} = job
  const transaction = {...unsigned, chainId: chain.id, type: 'eip1559' as const}
  const bytes = await signTransaction({privateKey: signer.privateKey, transaction})
  const sent = {...unsigned, hash: keccak256(bytes)}
  let mayBeOut = false
  return {
    ...sent,
    async send() {
      if (!mayBeOut) remember(job, sent)
      const request = {method: 'eth_sendRawTransaction', params: [bytes], parse: hex}
      const delivery = await deliver(job, rpc, request, isRefusal)
      mayBeOut ||= delivery.state !== 'refused'
      if (!mayBeOut) forget(job, sent)
      const unfunded = delivery.state === 'refused' && isUnfunded(delivery.error)
      return unfunded ? {error: cannotPayGas(chain, signer.address), state: 'refused'} : delivery
    },
  }
}
