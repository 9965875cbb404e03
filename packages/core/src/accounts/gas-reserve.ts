import type {Chain} from '../chain/client.js'
import type {WalletContext} from '../context.js'
import {storageGas} from '../write/send/gas-limit.js'
import {l1FeeBound, nodeGasPrice} from '../write/send/gas-price.js'
import {bundlerGasPrice, bundlerRpc} from './smart/bundler-rpc.js'

// Generous for one action, in transactions that write one new storage slot. A smart wallet's covers its deployment.
const STORAGE_WRITES = {eoa: 11n, smart: 33n}
const TRANSACTION_BYTES = 2000

/** Enough of the chain's own coin to pay for one write. */
export async function gasReserve({signal, wallet}: WalletContext, chain: Chain): Promise<bigint> {
  const {rpc} = await chain.connection()
  const isPlain = wallet.account === 'eoa'
  const [{maxFeePerGas}, storage, l1Fee] = await Promise.all([
    isPlain ? nodeGasPrice(rpc) : bundlerGasPrice(bundlerRpc(chain, signal), rpc),
    storageGas(rpc),
    l1FeeBound(chain, TRANSACTION_BYTES),
  ])
  return STORAGE_WRITES[isPlain ? 'eoa' : 'smart'] * storage * maxFeePerGas + l1Fee
}
