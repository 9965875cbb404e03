import {
  ActionsError,
  type AllowedLendMarket,
  type Chain,
  marketMismatch,
  parseAddress,
  sameAddress,
  type Setup,
  tokenOn,
} from '@actions-cli/core'
import {type Address, erc20Abi, erc4626Abi} from 'viem'

async function assetOf(chain: Chain, vault: Address): Promise<Address> {
  const asset = await chain.tryRead({abi: erc4626Abi, address: vault, functionName: 'asset'})
  if (asset) return asset
  const message = `${vault} is not an ERC-4626 vault on ${chain.settings.shortname}.`
  throw new ActionsError('validation', 'not_a_vault', message, {hint: 'Check the address and the chain.'})
}

/** A wrong token or wrong decimals in the config would make every amount wrong. */
export async function verifyVault(chain: Chain, market: AllowedLendMarket): Promise<void> {
  const token = tokenOn(market.asset, chain.id)
  const [held, decimals] = await Promise.all([
    assetOf(chain, market.address),
    token === 'native' ? undefined : chain.tryRead({abi: erc20Abi, address: token, functionName: 'decimals'}),
  ])
  if (!sameAddress(held, token)) throw marketMismatch(market, `the vault takes ${held}, and its asset is ${token}`)
  if (decimals !== market.asset.metadata.decimals) throw marketMismatch(market, `${token} has ${decimals} decimals`)
}

export const setup: Setup = {
  lend: {
    async find({assetAt, chain, nameOf}, flags) {
      const address = parseAddress(flags.address ?? '', '--address')
      const [token, name] = await Promise.all([assetOf(chain, address), nameOf(address)])
      const asset = await assetAt(token)
      return {address, asset, name: name || `Vault of ${asset.metadata.symbol}`}
    },
    verify: verifyVault,
  },
}
