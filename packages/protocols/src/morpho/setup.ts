import {
  type AllowedBorrowMarket,
  type BorrowMarketFlags,
  type Chain,
  type FoundBorrowMarket,
  type FoundLendMarket,
  type LendMarketFlags,
  type Lookup,
  parseAddress,
  sameAddress,
  type Setup,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import type {Address, Hex} from 'viem'
import {expectToken, refusal, required} from '../shared/refusals.js'
import {vaultAbi, vaultV2Abi} from './abi.js'
import {blueOn} from './loan.js'
import type {MarketParams} from './math.js'

/** The asset of an ERC-4626 vault. Undefined for any other address. */
function underlyingOf(chain: Chain, address: Address): Promise<Address | undefined> {
  return chain.tryRead({abi: vaultAbi, address, functionName: 'asset'})
}

/** Whether it is a MetaMorpho vault on this chain's Morpho, or a Vault V2, which is tied to none. */
export async function isMorphoVault(chain: Chain, address: Address): Promise<boolean> {
  const morpho = blueOn(chain).address
  const [own, liquidityAdapter, adapters] = await Promise.all([
    chain.tryRead({abi: vaultAbi, address, functionName: 'MORPHO'}),
    chain.tryRead({abi: vaultV2Abi, address, functionName: 'liquidityAdapter'}),
    chain.tryRead({abi: vaultV2Abi, address, functionName: 'adaptersLength'}),
  ])
  return sameAddress(own, morpho) || (liquidityAdapter !== undefined && adapters !== undefined)
}

async function readVaultAsset(chain: Chain, address: Address): Promise<Address> {
  const [asset, isVault] = await Promise.all([underlyingOf(chain, address), isMorphoVault(chain, address)])
  if (asset && isVault) return asset
  const message = `${address} is not a MetaMorpho vault or a Morpho Vault V2 on ${chain.settings.shortname}.`
  throw refusal('not_a_vault', message, 'Check the address and the chain.')
}

async function readMarketParams(chain: Chain, marketId: Hex): Promise<MarketParams> {
  const params = await chain.read({...blueOn(chain), args: [marketId], functionName: 'idToMarketParams'})
  if (params.loanToken !== ZERO_ADDRESS) return params
  const message = `Morpho on ${chain.settings.shortname} has no market ${marketId}.`
  throw refusal('market_not_found', message, 'Check the id and the chain.')
}

async function findVault(
  {assetAt, assetNamed, chain, nameOf}: Lookup,
  flags: LendMarketFlags,
): Promise<FoundLendMarket> {
  const address = parseAddress(required(flags.address, '--address', 'morpho'), '--address')
  const [token, name, expected] = await Promise.all([
    readVaultAsset(chain, address),
    nameOf(address),
    flags.asset === undefined ? undefined : assetNamed(flags.asset, '--asset'),
  ])
  if (expected) expectToken(chain, expected, [token], "The vault's asset")
  const asset = expected ?? (await assetAt(token))
  return {address, asset, name: name || `Morpho ${asset.metadata.symbol}`}
}

async function findMarket({assetAt, assetNamed, chain}: Lookup, flags: BorrowMarketFlags): Promise<FoundBorrowMarket> {
  const marketId = required(flags['market-id'], '--market-id', 'morpho').trim().toLowerCase() as Hex
  if (!/^0x[\da-f]{64}$/.test(marketId)) {
    throw refusal('invalid_flag', '--market-id is not a market id.', 'An id is 0x and 64 hexadecimal digits.')
  }
  const marketParams = await readMarketParams(chain, marketId)
  const {collateralToken, loanToken} = marketParams
  const [underlying, isVault] = await Promise.all([
    underlyingOf(chain, collateralToken),
    isMorphoVault(chain, collateralToken),
  ])
  const [collateralAsset, borrowAsset] = await Promise.all([
    // A Morpho vault's shares are counted in the vault's asset.
    assetNamed(flags.collateral ?? ((isVault && underlying) || collateralToken), '--collateral'),
    flags['borrow-asset'] === undefined ? assetAt(loanToken) : assetNamed(flags['borrow-asset'], '--borrow-asset'),
  ])
  expectToken(chain, collateralAsset, [collateralToken, underlying], "The market's collateral")
  expectToken(chain, borrowAsset, [loanToken], "The market's loan token")
  return {kind: 'morpho-blue', marketId, collateralAsset, borrowAsset, marketParams}
}

async function verifyMarket(chain: Chain, market: AllowedBorrowMarket): Promise<void> {
  const {borrowAsset, collateralAsset, marketParams} = market
  const actual = await readMarketParams(chain, market.marketId)
  for (const [name, value] of Object.entries(actual)) {
    if (sameAddress(String(marketParams?.[name as keyof MarketParams]), String(value))) continue
    throw refusal('market_mismatch', `Its ${name} is ${value} on the chain.`, 'Remove the market and add it again.')
  }
  expectToken(chain, borrowAsset, [actual.loanToken], 'Its loan token')
  const collateral = [actual.collateralToken, await underlyingOf(chain, actual.collateralToken)]
  expectToken(chain, collateralAsset, collateral, 'Its collateral')
}

export const setup: Setup = {
  lend: {
    find: findVault,
    verify: async (chain, {address, asset}) =>
      expectToken(chain, asset, [await readVaultAsset(chain, address)], "The vault's asset"),
  },
  borrow: {find: findMarket, verify: verifyMarket},
}
