import type {Address, Hex} from 'viem'
import type {Chain} from '../../chain/client.js'
import {hex, type Receipt, record} from '../../chain/replies.js'
import type {Rpc} from '../../chain/rpc.js'
import type {Context} from '../../context.js'
import {isActionsError, toActionsError} from '../../values/errors.js'
import type {Wallet} from '../../keys/wallet.js'
import {summarize} from '../../write/report/report.js'
import type {Status} from '../../write/result.js'
import {revertError} from '../../write/simulate/revert.js'
import {bundlerRpc} from '../smart/bundler-rpc.js'
import {findByHash, findByKey, isKeyUsed, operationsIn, operationsSentIn, type Ran} from '../smart/history.js'
import {nonceKey} from '../smart/operation.js'
import {fetchReceipt, transactionCount} from '../../write/send/transaction.js'

function ofOperation(chain: Chain, {fee, hash, receipt, revertData}: Ran): Status {
  const failure = revertData && revertError(revertData, 'did')
  const status = failure ? 'reverted' : 'confirmed'
  const transactions = [summarize(chain, receipt)]
  return {
    status,
    chainId: chain.id,
    hash,
    userOpHash: hash,
    transactions,
    fee,
    reason: failure?.reason,
    error: failure?.message,
  }
}

/** A bundle succeeds even when an operation in it fails, so the wallet's own operation decides. */
function ofTransaction(chain: Chain, receipt: Receipt, wallet: Wallet | undefined): Status {
  const operations = operationsIn(receipt)
  const own =
    operations.find(({sender}) => sender === wallet?.address) ??
    operations.find(({revertData}) => revertData) ??
    operations[0]
  if (own) return ofOperation(chain, own)
  return {
    status: receipt.success ? 'confirmed' : 'reverted',
    chainId: chain.id,
    hash: receipt.transactionHash,
    transactions: [summarize(chain, receipt)],
    fee: {amountRaw: receipt.fee, payer: 'signer'},
  }
}

async function ofUsedKey(context: Context, chain: Chain, wallet: Address, key: bigint): Promise<Status> {
  const {rpc} = await chain.connection()
  const found = (await findByKey(rpc, wallet, key).catch(() => undefined))?.found
  if (found) return ofOperation(chain, found)
  context.warn('This write has run, and its outcome is out of reach on this RPC. Do not send it anew.')
  return {status: 'pending', chainId: chain.id, executed: true}
}

/** A second copy of an operation reverts the transaction that carries it, though the first has moved the funds. */
async function ofOtherCopy(context: Context, chain: Chain, receipt: Receipt): Promise<Status | undefined> {
  const {rpc} = await chain.connection()
  const [op, ...others] = receipt.success ? [] : await operationsSentIn(rpc, receipt.transactionHash)
  if (!op || others.length > 0 || BigInt.asUintN(64, op.nonce) !== 0n) return undefined
  const key = op.nonce >> 64n
  if (!(await isKeyUsed(chain, op.sender, key))) return undefined
  context.warn('This transaction reverted, and another one ran its operation. The status is that of the operation.')
  return ofUsedKey(context, chain, op.sender, key)
}

/** No node looks up an unmined operation inside a transaction, so any unmined one from the signer may be it. */
async function signerIsWaiting(rpc: Rpc, wallet: Wallet | undefined): Promise<boolean> {
  if (!wallet) return false
  const mined = await transactionCount(rpc, wallet.signer, 'latest')
  return (await transactionCount(rpc, wallet.signer, 'pending')) > mined
}

interface Sighting {
  known: boolean
  transactionHash?: Hex
}

async function askBundler(context: Context, chain: Chain, hash: Hex): Promise<Sighting> {
  if (!chain.settings.bundler) return {known: false}
  const bundler = bundlerRpc(chain, context.signal)
  const params = [hash]
  const sighting = await bundler.read({
    method: 'eth_getUserOperationByHash',
    params,
    parse(result): Sighting {
      const transactionHash = result === null ? undefined : record(result).transactionHash
      return {known: result !== null, transactionHash: transactionHash ? hex(transactionHash) : undefined}
    },
  })
  if (sighting.known) return sighting
  // Alto answers the standard method only once an operation is mined.
  const state = await bundler
    .read({method: 'pimlico_getUserOperationStatus', params, parse: (result) => String(record(result).status)})
    .catch(() => 'not_found')
  return {known: ['included', 'not_submitted', 'queued', 'submitted'].includes(state)}
}

function unmined(context: Context, chain: Chain, known: boolean, signerWaits: boolean): Status {
  if (!known && signerWaits) context.warn('The signer has a transaction that is not mined yet, which may be this one.')
  return known || signerWaits ? {status: 'pending', chainId: chain.id} : {status: 'not_found'}
}

/** Looks for a transaction or an operation. The wallet, where there is one, makes the answer sharper. */
export async function statusOfHash(context: Context, chain: Chain, hash: Hex, wallet?: Wallet): Promise<Status> {
  const {rpc} = await chain.connection()
  // Mempools come first, so that something mined between the two questions is still found.
  const [inMempool, signerWaits, atBundler] = await Promise.all([
    rpc.read({
      method: 'eth_getTransactionByHash',
      params: [hash],
      parse: (result) => result !== null && !!record(result),
    }),
    signerIsWaiting(rpc, wallet),
    askBundler(context, chain, hash).catch(toActionsError),
  ])
  const receipt = await fetchReceipt(rpc, hash)
  if (receipt) return (await ofOtherCopy(context, chain, receipt)) ?? ofTransaction(chain, receipt, wallet)
  const {complete, found} = await findByHash(rpc, hash)
  if (found) return ofOperation(chain, found)

  // Without the bundler's answer, "not found" could be wrong.
  if (isActionsError(atBundler)) throw atBundler
  const bundle = atBundler.transactionHash && (await fetchReceipt(rpc, atBundler.transactionHash))
  const bundled = bundle && operationsIn(bundle).find((operation) => operation.hash === hash)
  if (bundled) return ofOperation(chain, bundled)
  if (!complete)
    context.warn(`The ${chain.settings.shortname} RPC serves only recent logs: an older operation would not be found.`)
  return {...unmined(context, chain, inMempool || atBundler.known, signerWaits), hash}
}

/** Looks for the operation that used an idempotency key. */
export async function statusOfKey(
  context: Context,
  chain: Chain,
  idempotencyKey: string,
  wallet: Wallet,
): Promise<Status> {
  const key = nonceKey(idempotencyKey)
  const {rpc} = await chain.connection()
  const signerWaits = await signerIsWaiting(rpc, wallet)
  if (await isKeyUsed(chain, wallet.address, key)) return ofUsedKey(context, chain, wallet.address, key)
  if (chain.settings.bundler) {
    context.warn('A bundler cannot be asked by key, and may still hold this write. Repeat it only with the same key.')
  }
  return unmined(context, chain, false, signerWaits)
}
