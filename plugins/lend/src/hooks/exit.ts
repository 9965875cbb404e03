import {
  type AllowedLendMarket,
  describeAmount,
  type ExitHook,
  formatAmount,
  isActionsError,
  shareTokenOf,
  smaller,
  type WalletContext,
  type WayOut,
} from '@actions-cli/core'
import {type Lending, loadLenders} from '../lenders.js'
import {marketArguments, onChains} from '../markets.js'

async function wayOut(context: WalletContext, market: AllowedLendMarket, lending: Promise<Lending>): Promise<WayOut[]> {
  const {asset, name} = market
  const close = ['lend', 'close', ...marketArguments(market)]
  const all = [...close, '--max']
  try {
    const {protocol, provider} = await lending
    const [{balance, shares}, record, ...limits] = await Promise.all([
      provider.getPosition(market, context.wallet.address),
      shareTokenOf(protocol, context, market),
      protocol.liquidity?.(context, market),
      protocol.spare?.(context, market),
    ])
    if (shares === 0n) return []
    const most = limits.reduce<bigint>((least, limit = least) => smaller(limit, least), balance)
    const part =
      most > 0n && most < balance ? [...close, '--amount', formatAmount(most, asset.metadata.decimals)] : undefined
    return [{kind: 'deposit', what: `${describeAmount(balance, asset)} deposited in ${name}`, all, part, record}]
  } catch (error) {
    if (!isActionsError(error) || error.code === 'network') throw error
    // Its step fails in the same way, and that goes in `left`.
    return [{kind: 'deposit', what: `any deposit in ${name}`, all}]
  }
}

const hook: ExitHook = async ({actions: context, chainId}) => {
  const lenderOf = await loadLenders(context)
  const markets = onChains(context, {'chain-id': `${chainId}`})
  return (await Promise.all(markets.map((market) => wayOut(context, market, lenderOf(market))))).flat()
}

export default hook
