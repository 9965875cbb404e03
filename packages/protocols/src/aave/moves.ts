import {
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  allowedLendMarkets,
  type LoggedWrite,
  sameAddress,
  transfersIn,
} from '@actions-cli/core'
import {type Address, type Log, parseEventLogs} from 'viem'
import {aavePoolAbi} from './abi.js'
import {aaveOn} from './reserve.js'
import {sidesOf} from './sides.js'

/** How the owner's deposit and debt in one reserve changed. */
function movesIn({chain, logs, owner}: LoggedWrite, token: Address): {debt: bigint; deposit: bigint} {
  const aave = aaveOn(chain)
  const own = logs.filter(({address}) => sameAddress(address, aave.contract('aavePool'))) as Log[]
  // The gateway takes the owner's aTokens, and withdraws them as its own.
  const isOwners = (user: Address): boolean =>
    sameAddress(user, owner) ||
    (sameAddress(user, aave.contract('aaveWethGateway')) &&
      transfersIn(logs).some(({from, to}) => sameAddress(from, owner) && sameAddress(to, user)))
  const moves = {debt: 0n, deposit: 0n}
  for (const {args, eventName} of parseEventLogs({abi: aavePoolAbi, logs: own})) {
    if (!sameAddress(args.reserve, token) || !isOwners('onBehalfOf' in args ? args.onBehalfOf : args.user)) continue
    const side = eventName === 'Supply' || eventName === 'Withdraw' ? 'deposit' : 'debt'
    moves[side] += eventName === 'Supply' || eventName === 'Borrow' ? args.amount : -args.amount
  }
  return moves
}

/** A reserve can be in several markets. Its move is listed once: under the write's own market, or else the first. */
function isListedUnder(id: string, ids: string[], {market}: LoggedWrite): boolean {
  return sameAddress(id, ids.find((candidate) => sameAddress(candidate, market)) ?? ids[0])
}

function pairsWith({chain, context}: LoggedWrite, side: 'collateralReserve' | 'debtReserve', token: Address): string[] {
  return allowedBorrowMarkets(context.config)
    .filter(({aave, chainId}) => chainId === chain.id && sameAddress(aave?.[side], token))
    .map(({marketId}) => marketId)
}

function depositUnder(id: string, token: Address, write: LoggedWrite): bigint {
  const lent = allowedLendMarkets(write.context.config)
    .filter(({address, chainId}) => chainId === write.chain.id && sameAddress(address, token))
    .map(({address}) => address)
  const ids = [...lent, ...pairsWith(write, 'collateralReserve', token)]
  return isListedUnder(id, ids, write) ? movesIn(write, token).deposit : 0n
}

export function depositMoved({address}: AllowedLendMarket, write: LoggedWrite): bigint {
  return depositUnder(address, address, write)
}

export function positionMoved(
  market: AllowedBorrowMarket,
  write: LoggedWrite,
): {debt: bigint; collateralShares: bigint} {
  const {collateral, debt} = sidesOf(market)
  const listsDebt = isListedUnder(market.marketId, pairsWith(write, 'debtReserve', debt.token), write)
  return {
    collateralShares: depositUnder(market.marketId, collateral.token, write),
    debt: listsDebt ? movesIn(write, debt.token).debt : 0n,
  }
}
