interface Balance {
  asset: {metadata: {symbol: string}}
  totalBalanceFormatted: string
}

interface Write {
  status: string
  assetChanges: {symbol: string; amountFormatted: string}[]
}

export interface Step {
  args: string
  /** A line for a person, from the command's result. */
  summarise(result: never): string
}

function changes({assetChanges, status}: Write): string {
  const moved = assetChanges.map(({amountFormatted, symbol}) => `${amountFormatted.replace(/^\d/, '+$&')} ${symbol}`)
  return `${status}: ${moved.join(', ')}`
}

const TRADE = '--in USDC_DEMO --out OP_DEMO --amount-in 100'
const MARKET = '--market gauntlet-usdc'

export const STEPS: Step[] = [
  {
    args: 'wallet balance --chain base-sepolia',
    summarise: (balances: Balance[]) =>
      balances.map(({asset, totalBalanceFormatted}) => `${totalBalanceFormatted} ${asset.metadata.symbol}`).join(', '),
  },
  {
    args: `swap quote ${TRADE}`,
    summarise: (quote: {amountOut: number; amountOutMin: number; provider: string}) =>
      `${quote.amountOut.toFixed(4)} OP_DEMO on ${quote.provider}, at least ${quote.amountOutMin.toFixed(4)} after slippage`,
  },
  {args: `wallet swap execute ${TRADE}`, summarise: changes},
  {args: `wallet lend open ${MARKET} --amount 1000`, summarise: changes},
  {
    args: `wallet lend position ${MARKET}`,
    summarise: (position: {balanceFormatted: string; name: string}) =>
      `${position.balanceFormatted} USDC_DEMO in ${position.name}`,
  },
  {args: `wallet lend close ${MARKET} --max`, summarise: changes},
]
