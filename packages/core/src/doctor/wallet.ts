import {parseAbi} from 'viem'
import {sameAddress} from '../values/address.js'
import {describeAmount} from '../values/amount.js'
import type {Chain} from '../chain/client.js'
import {readOwnership} from '../accounts/smart/owners.js'
import {ENTRY_POINT} from '../keys/smart-address.js'
import type {Wallet} from '../keys/wallet.js'
import {storageGas} from '../write/send/gas-limit.js'
import {l1FeeBound, nodeGasPrice} from '../write/send/gas-price.js'
import {type Check, flag, pass} from './check.js'

// About what a first write needs, in transactions that write one new storage slot, and in bytes.
const ONE_WRITE = {storage: 13n, bytes: 1500}
const depositAbi = parseAbi(['function balanceOf(address) view returns (uint256)'])

export async function checkSigner(chain: Chain, wallet: Wallet): Promise<Check[]> {
  if (wallet.account === 'eoa') return []
  const {deployed, owners} = await readOwnership(chain, wallet)
  if (owners.some(({address}) => sameAddress(address, wallet.signer))) {
    return [pass('signer', deployed ? 'The key signs for the wallet.' : 'The first write deploys the wallet.')]
  }
  const fix = `Have one of its signers run \`actions wallet add-signer --signer ${wallet.signer}\`.`
  const message = `${wallet.signer} is not a signer of ${wallet.address}.`
  return [flag('signer', 'fail', {reason: 'not_a_signer', message, fix})]
}

export async function checkGas(chain: Chain, wallet: Wallet): Promise<Check> {
  const {bundler, coin, paymasterUrl, shortname} = chain.settings
  const bundled = wallet.account === 'smart' && bundler !== undefined
  if (bundled && paymasterUrl) return pass('gas', 'The paymaster pays for gas.')

  const payer = bundled ? wallet.address : wallet.signer
  const {rpc} = await chain.connection()
  const [balance, deposit = 0n, {maxFeePerGas}, storage, l1Fee] = await Promise.all([
    chain.balanceOf('native', payer),
    bundled ? chain.tryRead({abi: depositAbi, address: ENTRY_POINT, args: [payer], functionName: 'balanceOf'}) : 0n,
    nodeGasPrice(rpc),
    storageGas(rpc),
    l1FeeBound(chain, ONE_WRITE.bytes),
  ])
  const [held, needed] = [balance + deposit, ONE_WRITE.storage * storage * maxFeePerGas + l1Fee]
  const message = `${payer} pays for gas, and holds ${describeAmount(held, {metadata: coin})}.`
  if (held > 0n && held >= needed) return pass('gas', message)
  const fix = `Send at least ${describeAmount(needed, {metadata: coin})} to ${payer} on ${shortname}, or use a bundler with a paymaster.`
  return flag('gas', held === 0n ? 'fail' : 'warn', {reason: 'insufficient_gas_funds', message, fix})
}
