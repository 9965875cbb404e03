import {type Asset, type BorrowMarketConfig, type Chain, sameAddress, tokenOn, ZERO_ADDRESS} from '@actions-cli/core'
import {aaveGatewayAbi, aavePoolAbi} from '@actions-cli/protocols/aave/abi'
import {morphoAbi, vaultAbi} from '@actions-cli/protocols/morpho/abi'
import {type Address, encodeAbiParameters, type Hex, keccak256} from 'viem'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import {requireContract} from './deployments.js'

export type MarketParams = NonNullable<BorrowMarketConfig['marketParams']>

/** The asset of an ERC-4626 vault. Undefined for any other address. */
export function underlyingOf(chain: Chain, address: Address): Promise<Address | undefined> {
  return chain.tryRead({abi: vaultAbi, address, functionName: 'asset'})
}

/** Whether it is a MetaMorpho vault on this chain's Morpho. */
export async function isMorphoVault(chain: Chain, address: Address): Promise<boolean> {
  const morpho = requireContract(chain, 'morpho')
  return sameAddress(await chain.tryRead({abi: vaultAbi, address, functionName: 'MORPHO'}), morpho)
}

export async function readVaultAsset(chain: Chain, address: Address): Promise<Address> {
  const [asset, isVault] = await Promise.all([underlyingOf(chain, address), isMorphoVault(chain, address)])
  if (asset && isVault) return asset
  const message = `${address} is not a MetaMorpho vault on ${chain.settings.shortname}.`
  throw refusal('not_a_vault', message, 'Check the address and the chain.')
}

export async function readMarketParams(chain: Chain, marketId: Hex): Promise<MarketParams> {
  const address = requireContract(chain, 'morpho')
  const params = await chain.read({abi: morphoAbi, address, args: [marketId], functionName: 'idToMarketParams'})
  if (params.loanToken !== ZERO_ADDRESS) return params
  const message = `Morpho on ${chain.settings.shortname} has no market ${marketId}.`
  throw refusal('market_not_found', message, 'Check the id and the chain.')
}

/** The Aave reserve that holds an asset: the token itself, or WETH for ETH. */
export async function readReserve(chain: Chain, asset: Asset): Promise<Address> {
  const token = tokenOn(asset, chain.id)
  const address = requireContract(chain, 'aavePool')
  const reserve =
    token === 'native'
      ? await chain.read({
          abi: aaveGatewayAbi,
          address: requireContract(chain, 'aaveWethGateway'),
          functionName: 'getWETHAddress',
        })
      : token
  const {aToken} = await chain.read({abi: aavePoolAbi, address, args: [reserve], functionName: 'getReserveData'})
  if (aToken !== ZERO_ADDRESS) return reserve
  const message = `Aave on ${chain.settings.shortname} has no reserve for ${asset.metadata.symbol}.`
  throw refusal('market_not_found', message, 'Choose an asset that Aave lists.')
}

/** Aave has no id for a pair of reserves. This is the one that the Actions SDK gives it. */
export function aaveMarketId(chainId: number, collateral: Address, debt: Address): Hex {
  const types = [{type: 'uint256'}, {type: 'address'}, {type: 'address'}] as const
  return keccak256(encodeAbiParameters(types, [BigInt(chainId), collateral, debt]))
}

/** Refuses an asset that is none of the tokens which the chain allows in its place. */
export function expectToken(chain: Chain, asset: Asset, actual: (Address | undefined)[], role: string): void {
  const token = tokenOn(asset, chain.id)
  if (actual.some((address) => sameAddress(address, token))) return
  const message = `${role} is ${actual[0]}, not ${asset.metadata.symbol} (${token}).`
  throw refusal('asset_mismatch', message, 'Check the market, or name the asset that it really has.')
}
