import {
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  allowedLendMarkets,
  allowedSwapMarkets,
  type Asset,
  type Chain,
  type DoctorHook,
  isActionsError,
  type PluginFindings,
  sameAddress,
} from '@actions-cli/core'
import {PERMIT2} from '@actions-cli/protocols/uniswap/deployments'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import {contractNames, findContract} from '../onchain/deployments.js'
import {
  expectToken,
  type MarketParams,
  readMarketParams,
  readReserve,
  readVaultAsset,
  underlyingOf,
} from '../onchain/lenders.js'
import {expectPool} from '../onchain/pools.js'

type Problems = NonNullable<PluginFindings['problems']>

async function verifyReserve(chain: Chain, asset: Asset, written: string | undefined): Promise<void> {
  const reserve = await readReserve(chain, asset)
  if (sameAddress(written, reserve)) return
  const message = `The reserve of ${asset.metadata.symbol} is ${reserve}, not ${written}.`
  throw refusal('asset_mismatch', message, 'Remove the market and add it again.')
}

async function verifyLend(chain: Chain, {address, asset, provider}: AllowedLendMarket): Promise<void> {
  if (provider === 'aave') return verifyReserve(chain, asset, address)
  expectToken(chain, asset, [await readVaultAsset(chain, address)], "The vault's asset")
}

async function verifyBorrow(chain: Chain, market: AllowedBorrowMarket): Promise<void> {
  const {aave, borrowAsset, collateralAsset, marketParams} = market
  if (market.kind === 'aave-v3') {
    await Promise.all([
      verifyReserve(chain, collateralAsset, aave?.collateralReserve),
      verifyReserve(chain, borrowAsset, aave?.debtReserve),
    ])
    return
  }
  const actual = await readMarketParams(chain, market.marketId)
  for (const [name, value] of Object.entries(actual)) {
    if (sameAddress(String(marketParams?.[name as keyof MarketParams]), String(value))) continue
    throw refusal('market_mismatch', `Its ${name} is ${value} on the chain.`, 'Remove the market and add it again.')
  }
  expectToken(chain, borrowAsset, [actual.loanToken], 'Its loan token')
  const collateral = [actual.collateralToken, await underlyingOf(chain, actual.collateralToken)]
  expectToken(chain, collateralAsset, collateral, 'Its collateral')
}

/** A failure of the network says nothing about the market, so it ends the check. */
async function problemsOf(name: string, verifying: Promise<void>): Promise<Problems> {
  try {
    await verifying
    return []
  } catch (error) {
    if (!isActionsError(error) || error.code === 'network') throw error
    return [{reason: error.reason, message: `${name}: ${error.message}`, fix: error.hint ?? 'Remove the market.'}]
  }
}

/** Names the contracts of the protocols in use on a chain, and compares each market with the chain. */
const doctorHook: DoctorHook = async ({actions: {config}, chain}) => {
  const isHere = ({chainId}: {chainId: number}): boolean => chainId === chain.id
  const lend = allowedLendMarkets(config).filter(isHere)
  const swap = allowedSwapMarkets(config).filter(isHere)
  const borrow = allowedBorrowMarkets(config).filter(isHere)
  const providers = new Set([...lend, ...swap, ...borrow].map(({provider}) => provider))

  const contracts: PluginFindings['contracts'] = providers.has('uniswap')
    ? {permit2: chain.settings.contracts?.permit2 ?? PERMIT2}
    : {}
  for (const name of [...providers].flatMap(contractNames)) {
    const address = findContract(chain, name)
    if (address) contracts[name] = address
  }
  const problems = await Promise.all([
    ...lend.map((market) => problemsOf(market.name, verifyLend(chain, market))),
    ...swap.map((market) => problemsOf('Swap market', expectPool(chain, market.provider, market.assets, market))),
    ...borrow.map((market) => problemsOf(market.name, verifyBorrow(chain, market))),
  ])
  return {contracts, problems: problems.flat()}
}

export default doctorHook
