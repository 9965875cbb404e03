import {createHash} from 'node:crypto'
import {ActionsError, type Intent, keyHasRun, type Standing, type WalletContext} from '@actions-cli/core'
import type {Loan} from '../markets.js'

/** A position, with what lets only one write act on it: two runs that see it get the same key, or the same nonce. */
export type Claim = Pick<Intent<unknown>, 'idempotencyKey' | 'nonce'> & {standing: Standing}

const KEYS_AT_ONCE = 16
const MAX_LOOKS = 20

async function claimNonce(context: WalletContext, {market, protocol}: Loan): Promise<Claim> {
  const chain = context.chain(market.chainId)
  const {address} = context.wallet
  // Both are read at one block, so the nonce is used up by any write that the position does not show.
  const block = (await chain.request({method: 'eth_blockNumber'})) as string
  const standing = await protocol.readStanding(chain.at(BigInt(block)), market, address)
  return {nonce: Number(await chain.request({method: 'eth_getTransactionCount', params: [address, block]})), standing}
}

/**
 * The key is made from the position without its interest. One that has run while the position is still the same
 * was a write that reverted, or was undone, so the next in line is taken.
 */
async function claimKey(context: WalletContext, {market, protocol}: Loan): Promise<Claim> {
  const chain = context.chain(market.chainId)
  const {wallet} = context
  const ledger = (await protocol.ledger?.(chain, market)) ?? {}
  const readRevision = async (): Promise<string> =>
    (await protocol.revision?.(chain, market, wallet.address, ledger)) ?? ''
  let [revision, first] = [await readRevision(), 0]
  for (let look = 0; look < MAX_LOOKS; look++) {
    const position = createHash('sha256')
      .update(`${wallet.address} ${market.marketId} ${revision}`.toLowerCase())
      .digest('hex')
    const keys = Array.from({length: KEYS_AT_ONCE}, (_, index) => `protect-${position.slice(0, 32)}-${first + index}`)
    // One request, and so one block.
    const [standing, current, ...used] = await Promise.all([
      protocol.readStanding(chain, market, wallet.address),
      readRevision(),
      ...keys.map((key) => keyHasRun(chain, wallet, key)),
    ])
    const idempotencyKey = keys.find((_, index) => !used[index])
    if (current === revision && idempotencyKey) return {idempotencyKey, standing}
    first = current === revision ? first + KEYS_AT_ONCE : 0
    revision = current
  }
  const message = 'The position keeps changing, or every write on it has reverted.'
  throw new ActionsError('onchain', 'cannot_protect', message, {
    hint: 'Repay debt or deposit collateral with the command for that.',
  })
}

export function claim(context: WalletContext, loan: Loan): Promise<Claim> {
  return (context.wallet.account === 'eoa' ? claimNonce : claimKey)(context, loan)
}
