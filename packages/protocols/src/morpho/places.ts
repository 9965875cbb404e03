// Morpho cannot list an account's markets, and each vault is a contract of its own. So the places to look in are those
// that the config names, and those that the chain's logs show the account to have entered.
import {
  type AllowedBorrowMarket,
  assetsByToken,
  type Chain,
  type Context,
  everLogged,
  type LendMarketConfig,
  type MarketLists,
  sameAddress,
} from '@actions-cli/core'
import {type Address, checksumAddress, type Hex, pad, toEventSelector} from 'viem'
import {assetAt} from '../shared/token.js'
import {blueOn, loan} from './loan.js'

/** A loan needs collateral first, so these two find every market. Both name the account in their last topic. */
const ENTERED = ['Supply(bytes32,address,address,uint256,uint256)', 'SupplyCollateral(bytes32,address,address,uint256)']
const DEPOSITED = 'Deposit(address,address,uint256,uint256)'

export type Vault = Pick<LendMarketConfig, 'address' | 'asset' | 'name'>

/** Blocked markets too: the wallet may have used one before it was blocked. */
function named<Market extends {chainId: number}>(chain: Chain, lists: MarketLists<Market> = {}): Market[] {
  return [...(lists.marketAllowlist ?? []), ...(lists.marketBlocklist ?? [])].filter(
    ({chainId}) => chainId === chain.id,
  )
}

export function namedMarkets({config}: Context, chain: Chain): AllowedBorrowMarket[] {
  return named(chain, config.borrow?.morpho).map((market) => ({...market, provider: 'morpho'}))
}

/** The vaults that the config names, as lend markets or as collateral. */
export function namedVaults(context: Context, chain: Chain): Vault[] {
  const asCollateral = namedMarkets(context, chain).flatMap((market) => {
    const address = market.marketParams && loan.collateralVault(market)
    return address ? [{address, asset: market.collateralAsset, name: `the vault ${address}`}] : []
  })
  const all = [...named(chain, context.config.lend?.morpho), ...asCollateral]
  return all.filter(({address}, index) => all.findIndex((other) => sameAddress(other.address, address)) === index)
}

/** The ids of the markets that the account has ever entered. Undefined where the RPC will not search for them. */
export async function enteredMarkets(chain: Chain, owner: Address): Promise<Hex[] | undefined> {
  const topics = [ENTERED.map((event) => toEventSelector(event)), null, null, pad(owner)]
  const logs = await everLogged(chain, {address: blueOn(chain).address, topics})
  return logs?.flatMap((log) => log.topics[1] ?? [])
}

/** The contracts outside the config that say that the account has deposited in them. Undefined as above. */
export async function otherVaults(context: Context, chain: Chain, owner: Address): Promise<Address[] | undefined> {
  const logs = await everLogged(chain, {topics: [toEventSelector(DEPOSITED), null, pad(owner)]})
  const known = [...namedVaults(context, chain).map(({address}) => address), ...assetsByToken(context, chain).keys()]
  const found = logs?.map(({address}) => checksumAddress(address))
  return found && [...new Set(found)].filter((address) => !known.some((other) => sameAddress(other, address)))
}

/** A market as the config has it, or else as Morpho does. */
export async function marketById(context: Context, chain: Chain, marketId: Hex): Promise<AllowedBorrowMarket> {
  const configured = namedMarkets(context, chain).find((market) => sameAddress(market.marketId, marketId))
  if (configured) return configured
  const marketParams = await chain.read({...blueOn(chain), args: [marketId], functionName: 'idToMarketParams'})
  const {collateralToken, loanToken} = marketParams
  const vault = namedVaults(context, chain).find(({address}) => sameAddress(address, collateralToken))
  const [collateralAsset, borrowAsset] = await Promise.all([
    vault?.asset ?? assetAt(context, chain, collateralToken),
    assetAt(context, chain, loanToken),
  ])
  const name = `Morpho market ${marketId}`
  return {
    kind: 'morpho-blue',
    provider: 'morpho',
    chainId: chain.id,
    name,
    marketId,
    marketParams,
    collateralAsset,
    borrowAsset,
  }
}
