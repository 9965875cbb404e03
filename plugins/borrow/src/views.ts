import {type BorrowMarket, type BorrowPosition, type Lines, type Screen} from '@actions-cli/core'

export function marketView(market: BorrowMarket, screen: Screen): Lines {
  const {borrowAsset, collateralAsset, healthBufferPct, marketId, maxLtv, name, totalCollateral} = market
  return screen.blocks(
    screen.title(`${name} on ${screen.chain(marketId.chainId)}`),
    screen.pairs([
      ['Lends', `${borrowAsset.metadata.symbol} against ${collateralAsset.metadata.symbol}`],
      ['Interest', `${screen.percent(market.borrowApy)} a year`],
      ['Safe LTV', screen.percent(maxLtv * (1 - healthBufferPct))],
      [
        'Liquidation',
        `at an LTV of ${screen.percent(maxLtv)}, with a ${screen.percent(market.liquidationBonus)} penalty`,
      ],
      ['Borrowed', screen.about(market.totalBorrowed, borrowAsset)],
      ['Collateral', totalCollateral > 0n && screen.about(totalCollateral, collateralAsset)],
    ]),
  )
}

export function marketsView(markets: BorrowMarket[], screen: Screen): Lines {
  return screen.table(
    ['Market', 'Chain', 'Collateral', 'Lends', 'Interest', 'Max LTV'],
    markets.map(({borrowApy, borrowAsset, collateralAsset, marketId, maxLtv, name}) => [
      name,
      screen.chain(marketId.chainId),
      collateralAsset.metadata.symbol,
      borrowAsset.metadata.symbol,
      screen.percent(borrowApy),
      screen.percent(maxLtv),
    ]),
  )
}

export function positionView(position: BorrowPosition, screen: Screen): Lines {
  const {borrowAmount, borrowAsset, collateralAsset, healthFactor, ltv, priceFallToLiquidation: fall} = position
  const title = screen.title(`${position.name} on ${screen.chain(position.marketId.chainId)}`)
  if (borrowAmount === 0n && position.collateralShares === 0n) return [...title, 'No collateral and no debt.']
  const price = screen.about(position.liquidationPrice, borrowAsset)
  return [
    ...title,
    ...screen.pairs([
      ['Collateral', screen.about(position.collateralAmount, collateralAsset)],
      [
        'Debt',
        borrowAmount > 0n &&
          `${screen.about(borrowAmount, borrowAsset)} at ${screen.percent(position.borrowApy)} a year`,
      ],
      ['Health', screen.health(healthFactor)],
      ['LTV', ltv !== null && `${screen.percent(ltv)}, liquidated at ${screen.percent(position.maxLtv)}`],
      ['Liquidation', !!fall && `if ${collateralAsset.metadata.symbol} falls ${screen.percent(fall)}, to ${price}`],
      ['Can borrow', screen.about(position.maxSafeBorrow, borrowAsset)],
      ['Can withdraw', screen.about(position.maxSafeWithdraw, collateralAsset)],
      ['Mode', !!position.category && `efficiency mode ${position.category}`],
    ]),
  ]
}

export function positionsView(positions: BorrowPosition[], screen: Screen): Lines {
  return positions.length > 0 ? screen.blocks(...positions.map((position) => positionView(position, screen))) : ['none']
}
