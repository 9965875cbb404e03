import {
  allowedBorrowMarkets,
  type Asset,
  formatAmount,
  installedProtocols,
  type PositionChange,
  type PositionChangesHook,
} from '@actions-cli/core'
import {sharesOf} from '@actions-cli/protocols/shared/vault'

const hook: PositionChangesHook = async ({actions: context, chain, logs, market: named, owner}) => {
  const write = {chain, context, logs, market: named, owner}
  const protocols = await installedProtocols(context.cli)
  const markets = allowedBorrowMarkets(context.config).filter(({chainId}) => chainId === chain.id)
  const changes = markets.map(async (market): Promise<PositionChange[]> => {
    const {borrowAsset, collateralAsset, name, provider} = market
    const part = await protocols.find((protocol) => protocol.name === provider)?.borrow?.()
    const moved = part?.borrower.positionMoved?.(market, write)
    if (!part || !moved) return []
    const change = (kind: PositionChange['kind'], amountRaw: bigint, {metadata}: Asset): PositionChange => ({
      market: name,
      kind,
      symbol: metadata.symbol,
      amountRaw,
      amountFormatted: formatAmount(amountRaw, metadata.decimals),
    })
    const vault = moved.collateralShares ? part.borrower.collateralVault(market) : undefined
    const held = vault ? await sharesOf(chain, vault, collateralAsset) : collateralAsset
    const both = [change('collateral', moved.collateralShares, held), change('debt', moved.debt, borrowAsset)]
    return both.filter(({amountRaw}) => amountRaw !== 0n)
  })
  return (await Promise.all(changes)).flat()
}

export default hook
