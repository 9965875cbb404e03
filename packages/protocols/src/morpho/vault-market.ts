import {ActionsError, type AllowedLendMarket, type Chain, type Context, type LendMarketState} from '@actions-cli/core'
import type {Address} from 'viem'
import {VaultLens} from '../generated/VaultLens.js'
import {throughLens} from '../shared/lens.js'
import {vaultAbi} from './abi.js'
import {type Earnings, readMetaMorpho, readVaultV2, type View} from './investments.js'
import {rateToApy, WAD, YEAR} from './math.js'

function viewOf(chain: Chain, vault: Address): View {
  return {...throughLens(chain, VaultLens, vault), now: chain.timestamp()}
}

/** Undefined for a vault that is not Morpho's. */
export async function readEarnings(
  chain: Chain,
  vault: Address,
  view: View = viewOf(chain, vault),
): Promise<Earnings | undefined> {
  const [first, second] = await Promise.all([readMetaMorpho(view, vault), readVaultV2(view, vault), view.now])
  return first ?? second
}

/** What a lender earns in a year, after fees. */
export function netApy({managementFee = 0n, performanceFee, rate}: Earnings): number {
  return rateToApy((rate * (WAD - performanceFee)) / WAD - managementFee)
}

export async function readVaultMarket(context: Context, market: AllowedLendMarket): Promise<LendMarketState> {
  const {address, chainId, name} = market
  const chain = context.chain(chainId)
  const view = viewOf(chain, address)
  const vault = {abi: vaultAbi, address}
  const [totalShares, owner, curator, earnings] = await Promise.all([
    view.read({...vault, functionName: 'totalSupply'}),
    view.tryRead({...vault, functionName: 'owner'}),
    view.tryRead({...vault, functionName: 'curator'}),
    readEarnings(chain, address, view),
  ])
  if (!earnings || !owner || !curator) {
    const message = `${address} is neither a MetaMorpho vault nor a Morpho Vault V2, so its APY is unknown.`
    throw new ActionsError('config', 'unsupported_vault', message, {
      hint: 'Positions, deposits and withdrawals work on any ERC-4626 vault.',
    })
  }

  const {liquidity, managementFee, rate, totalAssets, unknownAdapters = []} = earnings
  for (const adapter of unknownAdapters) {
    context.warn(
      `${name} invests through ${adapter}, an adapter of an unknown kind. Its APY and liquidity leave that out.`,
    )
  }
  const performanceFee = Number(earnings.performanceFee) / 1e18
  return {
    supply: {totalAssets, totalShares},
    liquidity,
    apy: {
      total: netApy(earnings),
      native: rateToApy(rate),
      totalRewards: 0,
      performanceFee,
      ...(managementFee !== undefined && {managementFee: Number(managementFee * YEAR) / 1e18}),
    },
    metadata: {owner, curator, fee: performanceFee, lastUpdate: Number(await view.now)},
  }
}
