import {
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  allowedLendMarkets,
  type Chain,
  type Context,
  healthOf,
  sameAddress,
  type Statement,
  type StatementEntry,
} from '@actions-cli/core'
import type {Address, Hex} from 'viem'
import {assetAt} from '../shared/token.js'
import {toAssets} from '../shared/vault.js'
import {vaultAbi} from './abi.js'
import {blueOn, hasMorpho, loan, readMarket} from './loan.js'
import {rateToApy, suppliedAssets} from './math.js'
import {enteredMarkets, marketById, namedMarkets, namedVaults, otherVaults, type Vault} from './places.js'
import {isMorphoVault} from './setup.js'

const UNCHECKED =
  "Only the config's Morpho markets and vaults were read. Finding others takes an RPC that searches the logs of the whole chain."

async function inVault(chain: Chain, {address, asset, name}: Vault, owner: Address): Promise<StatementEntry[]> {
  const shares = await chain.tryRead({abi: vaultAbi, address, args: [owner], functionName: 'balanceOf'})
  if (!shares) return []
  return [{kind: 'deposit', ledger: address, asset, amount: await toAssets(chain, address, shares), market: name}]
}

/** Any contract can log a deposit, and claim to owe the account a fortune. */
async function inOtherVault(
  context: Context,
  chain: Chain,
  address: Address,
  owner: Address,
): Promise<StatementEntry[]> {
  const vault = {abi: vaultAbi, address}
  const [isVault, token, shares] = await Promise.all([
    isMorphoVault(chain, address),
    chain.tryRead({...vault, functionName: 'asset'}),
    chain.tryRead({...vault, args: [owner], functionName: 'balanceOf'}),
  ])
  if (!isVault || !token || !shares) return []
  const [asset, amount = 0n] = await Promise.all([
    assetAt(context, chain, token),
    chain.tryRead({...vault, args: [shares], functionName: 'convertToAssets'}),
  ])
  return [{kind: 'deposit', ledger: address, asset, amount, market: `the vault ${address}`, unverified: true}]
}

/** An account can also lend to a market directly, which no command of ours does. */
async function lentTo(chain: Chain, market: AllowedBorrowMarket, shares: bigint): Promise<StatementEntry[]> {
  const totals = await readMarket(chain, market)
  const {borrowAsset: asset, marketId, name} = market
  const [amount, apy] = [suppliedAssets(totals, shares), rateToApy(totals.supplyRate)]
  const remedy = 'It was lent to the market directly, which no command does. Withdraw it with the app that lent it.'
  return [{kind: 'deposit', ledger: `supply in ${marketId}`, asset, amount, market: name, apy, remedy}]
}

async function loanIn(chain: Chain, market: AllowedBorrowMarket, owner: Address): Promise<StatementEntry[]> {
  const [{borrowAmount, collateralAmount, exposure}, {borrowRate}] = await Promise.all([
    loan.readStanding(chain, market, owner),
    readMarket(chain, market),
  ])
  const {borrowAsset, collateralAsset, marketId, name} = market
  return [
    {
      kind: 'deposit',
      ledger: `collateral in ${marketId}`,
      ...{asset: collateralAsset, amount: collateralAmount, market: name, collateral: true},
      apy: loan.collateralVault(market) ? undefined : 0,
    },
    {
      kind: 'loan',
      ledger: `debt in ${marketId}`,
      ...{asset: borrowAsset, amount: borrowAmount, market: name, apy: rateToApy(borrowRate)},
      healthFactor: exposure && healthOf(exposure).healthFactor,
    },
  ]
}

async function inMarket(context: Context, chain: Chain, id: Hex, owner: Address): Promise<StatementEntry[]> {
  const {borrowShares, collateral, supplyShares} = await chain.read({
    ...blueOn(chain),
    args: [id, owner],
    functionName: 'position',
  })
  const isAllowed = allowedBorrowMarkets(context.config).some(
    ({chainId, marketId}) => chainId === chain.id && sameAddress(marketId, id),
  )
  const hasOtherLoan = !isAllowed && collateral + borrowShares > 0n
  if (!hasOtherLoan && supplyShares === 0n) return []
  const market = await marketById(context, chain, id)
  const lists = await Promise.all([
    supplyShares > 0n ? lentTo(chain, market, supplyShares) : [],
    hasOtherLoan ? loanIn(chain, market, owner) : [],
  ])
  return lists.flat()
}

/** What the allowed markets do not show. Morpho keeps no totals for an account, so the check is the search of its logs. */
export async function statement(context: Context, chain: Chain, owner: Address): Promise<Statement | undefined> {
  if (!hasMorpho(chain)) return undefined
  const [entered, others] = await Promise.all([enteredMarkets(chain, owner), otherVaults(context, chain, owner)])
  const ids = [...namedMarkets(context, chain).map(({marketId}) => marketId), ...(entered ?? [])]
  const allowed = allowedLendMarkets(context.config).filter(({chainId}) => chainId === chain.id)
  const isShown = (vault: Address): boolean => allowed.some(({address}) => sameAddress(address, vault))
  const lists = await Promise.all([
    ...[...new Set(ids.map((id) => id.toLowerCase() as Hex))].map((id) => inMarket(context, chain, id, owner)),
    ...namedVaults(context, chain).map(async (vault) => (isShown(vault.address) ? [] : inVault(chain, vault, owner))),
    ...(others ?? []).map(async (vault) => (isShown(vault) ? [] : inOtherVault(context, chain, vault, owner))),
  ])
  return {
    entries: lists.flat().filter(({amount}) => amount > 0n),
    check: entered && others ? {status: 'agrees'} : {status: 'unchecked', detail: UNCHECKED},
  }
}
