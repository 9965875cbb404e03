import type {LendMarket, LendPosition, Lines, Screen} from '@actions-cli/core'

export function marketView(market: LendMarket, screen: Screen): Lines {
  const {apy, asset, liquidity, marketId, name, provider, supply} = market
  const fees = [
    apy.performanceFee > 0 && `${screen.percent(apy.performanceFee)} of the interest`,
    apy.managementFee && `${screen.percent(apy.managementFee)} a year`,
  ]
  return screen.blocks(
    screen.title(`${name} on ${screen.chain(marketId.chainId)}`),
    screen.pairs([
      ['Yield', `${screen.percent(apy.total)} a year, after fees`],
      ['Fees', fees.filter(Boolean).join(' and ')],
      ['Supplied', screen.about(supply.totalAssets, asset)],
      ['Liquidity', liquidity !== undefined && screen.about(liquidity, asset)],
      ['Protocol', provider],
      ['Address', marketId.address],
    ]),
  )
}

export function marketsView(markets: LendMarket[], screen: Screen): Lines {
  return screen.table(
    ['Market', 'Chain', 'APY', 'Liquidity'],
    markets.map(({apy, asset, liquidity, marketId, name}) => [
      name,
      screen.chain(marketId.chainId),
      screen.percent(apy.total),
      liquidity === undefined ? 'unknown' : screen.about(liquidity, asset),
    ]),
  )
}

export function positionView(position: LendPosition, screen: Screen): Lines {
  const {balanceFormatted, marketId, name, sharesFormatted, symbol} = position
  return screen.blocks(
    screen.title(`${name} on ${screen.chain(marketId.chainId)}`),
    screen.pairs([
      ['Deposit', screen.about(balanceFormatted, symbol)],
      ['Shares', screen.about(sharesFormatted)],
    ]),
  )
}

export function positionsView(positions: LendPosition[], screen: Screen): Lines {
  return screen.table(
    ['Market', 'Chain', 'Deposit'],
    positions.map(({balanceFormatted, marketId, name, symbol}) => [
      name,
      screen.chain(marketId.chainId),
      screen.about(balanceFormatted, symbol),
    ]),
  )
}
