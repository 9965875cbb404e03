// What a swap did, from its logs. A replay has nothing else to go by.
import {
  type Asset,
  type ExecutedSwap,
  isActionsError,
  type Log,
  sameAddress,
  transfersIn,
  type WalletContext,
} from '@actions-cli/core'
import type {Address} from 'viem'
import type {SwapOrder} from './order.js'

export interface Executed extends Partial<ExecutedSwap> {
  provider?: string
}

/** What an address gained of a token, by the token's own transfers. Nothing for ETH, which leaves no log. */
function gained(logs: Log[], owner: Address, {address, type}: Asset, chainId: number): bigint {
  let sum = 0n
  for (const {amount, from, to, token} of type === 'native' ? [] : transfersIn(logs)) {
    if (!sameAddress(token, address[chainId])) continue
    if (sameAddress(to, owner)) sum += amount
    if (sameAddress(from, owner)) sum -= amount
  }
  return sum
}

const positive = (amount: bigint): bigint | undefined => (amount > 0n ? amount : undefined)

/** The venue that knows the swap as its own. A plan says which to ask; on a replay each that has a route is asked. */
function fromEvents(context: WalletContext, order: SwapOrder, logs: Log[], planned?: string): Executed {
  const {assetIn, assetOut, chainId, paths, pools} = order
  const providers = planned ? [planned] : [...new Set(paths.map((path) => path[0]![0]!.market.provider))]
  const venues = providers.map((provider) => {
    const own = pools.filter(({market}) => market.provider === provider)
    return {markets: own.map(({market}) => market), provider, venue: own[0]!.venue}
  })
  function claimsIn(part: Log[]): Executed[] {
    return venues.flatMap(({markets, provider, venue}) => {
      try {
        const swap = venue.executed?.(part, {assetIn, assetOut, chain: context.chain(chainId), markets})
        return swap ? [{...swap, provider}] : []
      } catch (error) {
        // A config may list a pair for a chain on which its venue has no contracts.
        if (isActionsError(error) && error.reason === 'no_deployment') return []
        throw error
      }
    })
  }
  const claims = claimsIn(logs)
  if (claims.length === 1) return claims[0]!
  // A recipient that is paid ETH can then swap on another venue, so the earliest swap is the wallet's.
  for (let end = 1; claims.length > 1 && end <= logs.length; end++) {
    const earliest = claimsIn(logs.slice(0, end))[0]?.provider
    const own = claims.find(({provider}) => provider === earliest)
    if (own) return own
  }
  const silent = venues.length === 1 ? venues : venues.filter(({venue}) => !venue.executed)
  return {provider: silent.length === 1 ? silent[0]!.provider : undefined}
}

/** A token can keep part of a transfer, so what it says moved counts over what the pools say they paid. */
export function executedSwap(context: WalletContext, order: SwapOrder, logs: Log[], planned?: string): Executed {
  const {amount, assetIn, assetOut, chainId, exact, recipient} = order
  const swap = fromEvents(context, order, logs, planned)
  const asked = typeof amount === 'bigint' && logs.length > 0 ? {[exact]: amount} : {}
  return {
    ...swap,
    amountInRaw: positive(-gained(logs, context.wallet.address, assetIn, chainId)) ?? swap.amountInRaw ?? asked.in,
    amountOutRaw: positive(gained(logs, recipient.address, assetOut, chainId)) ?? swap.amountOutRaw ?? asked.out,
  }
}
