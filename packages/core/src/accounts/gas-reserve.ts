import type {Chain} from '../chain/client.js'
import type {WalletContext} from '../context.js'
import {l1FeeBound, nodeGasPrice} from '../write/send/gas-price.js'
import {bundlerGasPrice, bundlerRpc} from './smart/bundler-rpc.js'

// Generous limits for one action; a smart wallet's covers its deployment too.
const GAS = {eoa: 800_000n, smart: 2_500_000n}
const TRANSACTION_BYTES = 2000

/** Enough of the chain's own coin to pay for one write. */
export async function gasReserve({signal, wallet}: WalletContext, chain: Chain): Promise<bigint> {
  const {rpc} = await chain.connection()
  const [{maxFeePerGas}, l1Fee] = await Promise.all([
    wallet.account === 'eoa' ? nodeGasPrice(rpc) : bundlerGasPrice(bundlerRpc(chain, signal), rpc),
    l1FeeBound(chain, TRANSACTION_BYTES),
  ])
  return GAS[wallet.account === 'eoa' ? 'eoa' : 'smart'] * maxFeePerGas + l1Fee
}
