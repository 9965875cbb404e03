import {type Address, type Hex, keccak256} from 'viem'
import {signTransaction} from 'viem/accounts'
import {hex, quantity, type Receipt, receipt} from '../../chain/replies.js'
import {isRpcError, type RpcError} from '../../chain/rpc-errors.js'
import type {Rpc} from '../../chain/rpc.js'
import type {ActionsError} from '../../values/errors.js'
import type {Job} from '../account.js'
import {deliver, type Delivery} from './delivery.js'
import {cannotPayGas} from '../plan/funds.js'
import type {GasPrice} from './gas-price.js'

const NONCE_MINED = /nonce (is )?too low|nonce has already been used/i
const NONCE_QUEUED = /replacement.*underpriced|replacement fee too low/i
const OTHER_REFUSALS =
  /insufficient funds|underpriced|less than block base fee|fee cap|intrinsic gas|gas limit|txpool is full|invalid (sender|chain)|oversized/i
const METHOD_NOT_FOUND = -32_601

export interface Unsigned extends GasPrice {
  to: Address
  data: Hex
  value: bigint
  gas: bigint
}

/** A transaction from the signer, whose hash is known before it is sent. */
export interface Signed {
  hash: Hex
  nonce: number
  send(): Promise<Delivery>
}

export async function transactionCount(rpc: Rpc, address: Address, block: 'latest' | 'pending' | Hex): Promise<number> {
  return Number(await rpc.read({method: 'eth_getTransactionCount', params: [address, block], parse: quantity}))
}

export function fetchReceipt(rpc: Rpc, hash: Hex): Promise<Receipt | undefined> {
  return rpc.read({method: 'eth_getTransactionReceipt', params: [hash], parse: receipt})
}

/**
 * `queued`: another transaction waits with the nonce. `mined`: some transaction has used it, perhaps
 * this very one, since a gateway that retries by itself passes on the answer to its second copy.
 */
export function nonceConflict(error: ActionsError): 'mined' | 'queued' | undefined {
  if (!isRpcError(error)) return undefined
  if (NONCE_MINED.test(error.rpc.message)) return 'mined'
  return NONCE_QUEUED.test(error.rpc.message) ? 'queued' : undefined
}

function isRefusal(error: RpcError): boolean {
  return Boolean(nonceConflict(error)) || OTHER_REFUSALS.test(error.rpc.message) || error.rpc.code === METHOD_NOT_FOUND
}

/** Signs with the signer's next nonce, and at least `minNonce`, in case the RPC lags. */
export async function signNext(job: Job, unsigned: Unsigned, minNonce = 0): Promise<Signed> {
  const {chain, rpc, signer} = job
  const nonce = Math.max(await transactionCount(rpc, signer.address, 'pending'), minNonce)
  const transaction = {...unsigned, chainId: chain.id, nonce, type: 'eip1559' as const}
  const bytes = await signTransaction({privateKey: signer.privateKey, transaction})
  return {
    hash: keccak256(bytes),
    nonce,
    async send() {
      const delivery = await deliver(
        job,
        rpc,
        {method: 'eth_sendRawTransaction', params: [bytes], parse: hex},
        isRefusal,
      )
      const unfunded = delivery.state === 'refused' && /insufficient funds/i.test(delivery.error.message)
      return unfunded ? {error: cannotPayGas(chain, signer.address), state: 'refused'} : delivery
    },
  }
}
