import type {Address, Hex} from 'viem'
import {newestBlock} from '../../chain/blocks.js'
import type {Chain} from '../../chain/client.js'
import {hex, type Receipt, record} from '../../chain/replies.js'
import type {Rpc} from '../../chain/rpc.js'
import type {Past} from '../../chain/search.js'
import type {Context} from '../../context.js'
import {isBuiltIn, senderOf, type Wallet} from '../../keys/wallet.js'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {isActionsError, toActionsError} from '../../values/errors.js'
import type {Status} from '../../write/result.js'
import {fetchReceipt, transactionCount} from '../../write/send/transaction.js'
import {stateOf, watchWallet} from '../past/holdings.js'
import {openReader} from '../past/reader.js'
import {peersThatUsed} from '../peers.js'
import {bundlerRpc} from '../smart/bundler-rpc.js'
import {isKeyUsed, operationsIn, operationsSentIn, type Ran} from '../smart/history.js'
import {findByHash, findByKey} from '../smart/history-search.js'
import {nonceKey} from '../smart/operation.js'
import {type Inquiry, ofOperation, ofTransaction} from './mined.js'

async function carriedBy(rpc: Rpc, carrier: Hex | undefined, matches: (ran: Ran) => boolean): Promise<Ran | undefined> {
  const receipt = carrier && (await fetchReceipt(rpc, carrier).catch(() => undefined))
  return receipt && operationsIn(receipt).find(matches)
}

async function ofUsedKey(inquiry: Inquiry, wallet: Address, key: bigint): Promise<Status> {
  const {carrier, chain, context} = inquiry
  const {rpc} = await chain.connection()
  const found =
    (await carriedBy(rpc, carrier, ({nonce, sender}) => nonce === key << 64n && sameAddress(sender, wallet))) ??
    (await findByKey(rpc, wallet, key).catch(() => undefined))
  if (found) return ofOperation(inquiry, found)
  context.warn('This write has run, and its outcome is out of reach on this RPC. Do not send it anew.')
  return {status: 'pending', chainId: chain.id, executed: true}
}

/** A second copy of an operation reverts the transaction that carries it, though the first has moved the funds. */
async function ofOtherCopy(inquiry: Inquiry, receipt: Receipt): Promise<Status | undefined> {
  const {chain, context} = inquiry
  const {rpc} = await chain.connection()
  const [op, ...others] = receipt.success ? [] : await operationsSentIn(rpc, receipt.transactionHash)
  if (!op || others.length > 0 || BigInt.asUintN(64, op.nonce) !== 0n) return undefined
  const key = op.nonce >> 64n
  if (!(await isKeyUsed(chain.at(await newestBlock(rpc)), op.sender, key))) return undefined
  context.warn('This transaction reverted, and another one ran its operation. The status is that of the operation.')
  return ofUsedKey(inquiry, op.sender, key)
}

function signerOf({wallet}: Inquiry): Address | undefined {
  return wallet?.signer === ZERO_ADDRESS ? undefined : wallet?.signer
}

/** No node looks up an unmined operation inside a transaction, so any unmined one from the signer may be it. */
async function isWaiting(rpc: Rpc, signer: Address | undefined): Promise<boolean> {
  if (!signer) return false
  const mined = await transactionCount(rpc, signer, 'latest')
  return (await transactionCount(rpc, signer, 'pending')) > mined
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

function unmined({chain, context}: Inquiry, known: boolean, signerWaits: boolean): Status {
  if (!known && signerWaits) context.warn('The signer has a transaction that is not mined yet, which may be this one.')
  return known || signerWaits ? {status: 'pending', chainId: chain.id} : {status: 'not_found'}
}

/** The wallet's balances and counters, which are read only if the RPC's logs do not settle it. */
function stateToSearch({chain, context, wallet}: Inquiry): Parameters<typeof findByHash>[3] {
  if (!wallet) return undefined
  let opening: Promise<Past<string>> | undefined
  const open = async (): Promise<Past<string>> =>
    stateOf(watchWallet(await openReader({...context, wallet}, chain)), true)
  return {sender: (wallet.sender ?? wallet).address, state: async (block) => (await (opening ??= open()))(block)}
}

/** Looks for a transaction or an operation. */
export async function statusOfHash(inquiry: Inquiry, hash: Hex): Promise<Status> {
  const {carrier, chain, context} = inquiry
  const {rpc} = await chain.connection()
  const isKnown = (): Promise<boolean> =>
    rpc.read({method: 'eth_getTransactionByHash', params: [hash], parse: (found) => found !== null && !!record(found)})
  // Mempools come first, so that something mined between the two questions is still found.
  const [inMempool, signerWaits, atBundler] = await Promise.all([
    isKnown().catch(toActionsError),
    isWaiting(rpc, signerOf(inquiry)),
    askBundler(context, chain, hash).catch(toActionsError),
  ])
  const [receipt, head] = await Promise.all([fetchReceipt(rpc, hash).catch(toActionsError), newestBlock(rpc)])
  if (receipt && !isActionsError(receipt))
    return (await ofOtherCopy(inquiry, receipt)) ?? ofTransaction(inquiry, receipt)

  const isIt = (ran: Ran): boolean => ran.hash === hash
  const bundle = isActionsError(atBundler) ? undefined : atBundler.transactionHash
  const carried = (await carriedBy(rpc, carrier, isIt)) ?? (await carriedBy(rpc, bundle, isIt))
  if (carried) return ofOperation(inquiry, carried)
  if (inMempool === true) return {...unmined(inquiry, true, signerWaits), hash}
  const {found, obstacle, readFrom} = await findByHash(rpc, hash, head, stateToSearch(inquiry))
  if (found) return ofOperation(inquiry, found)

  // Without any one of these answers, "not found" could be wrong.
  if (isActionsError(atBundler)) throw atBundler
  if (atBundler.known) return {...unmined(inquiry, true, signerWaits), hash}
  for (const answer of [inMempool, receipt]) if (isActionsError(answer)) throw answer
  // The first answers may have come from a node that was behind.
  const status = {...unmined(inquiry, await isKnown(), signerWaits), hash}
  if (readFrom === 0n || status.status === 'pending') return status
  const reach = readFrom > head ? 'No logs could be read' : `Only blocks ${readFrom} to ${head} could be searched`
  context.warn(
    `${reach} on ${chain.settings.shortname}, so the write may have run. Do not send it anew: ask with its --idempotency-key or --transaction-hash, or use another RPC.${obstacle ? ` ${obstacle.message}` : ''}`,
  )
  return {status: 'pending', chainId: chain.id, hash, complete: false}
}

/** Looks for the operation that used an idempotency key. */
export async function statusOfKey(inquiry: Inquiry & {wallet: Wallet}, idempotencyKey: string): Promise<Status> {
  const {chain, context} = inquiry
  const {address} = senderOf(inquiry.wallet)
  const key = nonceKey(idempotencyKey)
  const {rpc} = await chain.connection()
  const signerWaits = await isWaiting(rpc, signerOf(inquiry))
  const [isUsed, head] = await Promise.all([isKeyUsed(chain, address, key), newestBlock(rpc)])
  // The first answer may have come from a node that was behind.
  if (isUsed || (await isKeyUsed(chain.at(head), address, key))) return ofUsedKey(inquiry, address, key)
  const {wallet} = inquiry
  if (!isBuiltIn(wallet.account)) {
    const [peer] = await peersThatUsed({...context, wallet}, chain, key)
    context.warn(
      peer
        ? `This key was used by ${peer}, which also acts for the wallet. Check that it is the write that you mean.`
        : 'A key belongs to the smart wallet that sent it. One that no longer acts for this wallet was not asked.',
    )
    if (peer)
      return ofUsedKey({...inquiry, wallet: {...wallet, sender: {...senderOf(wallet), address: peer}}}, peer, key)
  }
  if (chain.settings.bundler) {
    context.warn('A bundler cannot be asked by key, and may still hold this write. Repeat it only with the same key.')
  }
  return unmined(inquiry, false, signerWaits)
}
