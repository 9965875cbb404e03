import {
  allowedLendMarkets,
  type Asset,
  formatAmount,
  installedProtocols,
  type PositionChange,
  type PositionChangesHook,
  sameAddress,
  transfersIn,
} from '@actions-cli/core'
import {sharesOf} from '@actions-cli/protocols/shared/vault'

const hook: PositionChangesHook = async ({actions: context, chain, logs, market: named, owner}) => {
  const write = {chain, context, logs, market: named, owner}
  const protocols = await installedProtocols(context.cli)
  const transfers = transfersIn(logs)
  const markets = allowedLendMarkets(context.config).filter(({chainId}) => chainId === chain.id)
  const changes = markets.map(async (market): Promise<PositionChange[]> => {
    const {address, asset, name, provider} = market
    const part = await protocols.find((protocol) => protocol.name === provider)?.lend?.()
    if (!part) return []
    const inAsset = part.lender.depositMoved?.(market, write)
    const amountRaw =
      inAsset ??
      transfers
        .filter(({token}) => sameAddress(token, address))
        .reduce(
          (sum, {amount, from, to}) =>
            sum + (sameAddress(to, owner) ? amount : 0n) - (sameAddress(from, owner) ? amount : 0n),
          0n,
        )
    if (amountRaw === 0n) return []
    const shares = (): Promise<Asset> => part.lender.shareAsset?.(context, market) ?? sharesOf(chain, address, asset)
    const {decimals, symbol} = (inAsset === undefined ? await shares() : asset).metadata
    const amountFormatted = formatAmount(amountRaw, decimals)
    return [{market: name, kind: 'shares', symbol, amountRaw, amountFormatted}]
  })
  return (await Promise.all(changes)).flat()
}

export default hook
