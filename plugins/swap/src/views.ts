import type {Lines, Pair, Screen, SwapMarket, SwapQuote, Write} from '@actions-cli/core'
import type {SwapFields} from './report.js'

type Pools = SwapQuote['route']['pools']

const symbolsOf = (assets: {metadata: {symbol: string}}[]): string[] => assets.map(({metadata}) => metadata.symbol)
const feeOf = (fee: number | undefined, screen: Screen): string =>
  fee === undefined ? 'unknown' : screen.percent(fee / 1e6)

function poolsOf(provider: string, pools: Pools, screen: Screen): string {
  return `${provider} ${pools.map(({fee, version}) => `${version} ${feeOf(fee, screen)}`).join(', ')}`.trim()
}

function impactOf(impact: number, screen: Screen): string {
  return screen.paint(impact > 0.05 ? 'bad' : impact > 0.01 ? 'warn' : 'good', screen.percent(impact))
}

export function quoteView(quote: SwapQuote, screen: Screen): Lines {
  const {amountInMaxRaw, assetIn, assetOut, route} = quote
  const [symbolIn, symbolOut] = symbolsOf([assetIn, assetOut])
  const slippage = `(${screen.percent(quote.slippage)} slippage)`
  // The amount that was asked for keeps every digit. The other is an estimate.
  const amounts: Pair[] =
    amountInMaxRaw === undefined
      ? [
          ['Pay', screen.amount(quote.amountInRaw, assetIn)],
          ['Receive', screen.about(quote.amountOutRaw, assetOut)],
          ['At least', `${screen.about(quote.amountOutMinRaw, assetOut)} ${slippage}`],
        ]
      : [
          ['Pay', screen.about(quote.amountInRaw, assetIn)],
          ['Receive', screen.amount(quote.amountOutRaw, assetOut)],
          ['At most', `${screen.about(amountInMaxRaw, assetIn)} ${slippage}`],
        ]
  return screen.blocks(
    screen.title(`${symbolIn} to ${symbolOut} on ${screen.chain(quote.chainId)}`),
    screen.pairs([
      ...amounts,
      ['Price', `1 ${symbolIn} = ${screen.number(quote.price)} ${symbolOut}`],
      ['Price impact', `${impactOf(quote.priceImpact, screen)}, fees included`],
      ['Route', symbolsOf(route.path).join(' → ')],
      ['Pools', poolsOf(quote.provider, route.pools, screen)],
    ]),
  )
}

export function quotesView(quotes: SwapQuote[], screen: Screen): Lines {
  const {amountInMaxRaw, amountInRaw, amountOutRaw, assetIn, assetOut, chainId} = quotes[0]!
  const exactIn = amountInMaxRaw === undefined
  const trade = exactIn
    ? `${screen.amount(amountInRaw, assetIn)} to ${assetOut.metadata.symbol}`
    : `${assetIn.metadata.symbol} to ${screen.amount(amountOutRaw, assetOut)}`
  const rows = quotes.map((quote) => [
    exactIn ? screen.about(quote.amountOutRaw, assetOut) : screen.about(quote.amountInRaw, assetIn),
    impactOf(quote.priceImpact, screen),
    symbolsOf(quote.route.path.slice(1, -1)).join(', ') || 'direct',
    poolsOf(quote.provider, quote.route.pools, screen),
  ])
  return screen.blocks(
    screen.title(`${trade} on ${screen.chain(chainId)}, best first`),
    screen.table([exactIn ? 'Receive' : 'Pay', 'Impact', 'Through', 'Pools'], rows),
  )
}

export function marketView({assets, fee, marketId, provider}: SwapMarket, screen: Screen): Lines {
  return screen.blocks(
    screen.title(`${symbolsOf(assets).join('/')} on ${screen.chain(marketId.chainId)}`),
    screen.pairs([
      ['Venue', provider],
      ['Fee', feeOf(fee, screen)],
      ['Pool id', marketId.poolId],
    ]),
  )
}

export function marketsView(markets: SwapMarket[], screen: Screen): Lines {
  const rows = markets.map(({assets, fee, marketId, provider}) => [
    symbolsOf(assets).join('/'),
    provider,
    feeOf(fee, screen),
    screen.chain(marketId.chainId),
  ])
  return screen.table(['Pair', 'Venue', 'Fee', 'Chain'], rows)
}

export function swapView(swap: SwapFields & Write, screen: Screen): Lines {
  const {assetOut, priceImpact, recipient, recipientName, route} = swap
  const payee = recipientName ? `${recipientName} (${recipient})` : recipient
  return screen.write(swap, [
    ['Paid to', recipient !== swap.wallet && `${payee}: ${screen.amount(swap.amountOutFormatted, assetOut.symbol)}`],
    ['Price', `1 ${swap.assetIn.symbol} = ${screen.number(swap.price)} ${assetOut.symbol}`],
    ['Price impact', priceImpact !== undefined && impactOf(priceImpact, screen)],
    ['Route', route?.path.map(({symbol}) => symbol).join(' → ')],
    ['Pools', poolsOf(swap.provider, route?.pools ?? [], screen)],
  ])
}
