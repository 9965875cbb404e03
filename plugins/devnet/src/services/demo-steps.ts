interface Balance {
  asset: {metadata: {symbol: string}}
  totalBalanceFormatted: string
}

interface Write {
  status: string
  assetChanges: {symbol: string; amountFormatted: string}[]
}

interface Grant {
  caps: {symbol: string; limitFormatted: string; remainingFormatted: string}[]
}

export interface Step<Result> {
  args: string
  /** The Safe that the agent works on. Without it, the owner runs the step. */
  agentOf?: string
  /** The reason with which the command must fail. Its error is then the result. */
  refusal?: string
  /** A line for a person, from the command's result. */
  summarise(result: Result): string
}

export type RunStep = <Result>(step: Step<Result>) => Promise<Result>

function changes({assetChanges, status}: Write): string {
  const moved = assetChanges.map(({amountFormatted, symbol}) => `${amountFormatted.replace(/^\d/, '+$&')} ${symbol}`)
  return `${status}: ${moved.join(', ')}`
}

function allowance({caps}: Grant): string {
  return caps.map((cap) => `${cap.remainingFormatted} of ${cap.limitFormatted} ${cap.symbol} left today`).join(', ')
}

const CHAIN = '--chain base-sepolia'
const TRADE = '--in USDC_DEMO --out OP_DEMO --amount-in 100'
const MARKET = '--market gauntlet-usdc'

export async function swapAndLend(run: RunStep): Promise<void> {
  await run({
    args: `wallet balance ${CHAIN}`,
    summarise: (balances: Balance[]) =>
      balances.map(({asset, totalBalanceFormatted}) => `${totalBalanceFormatted} ${asset.metadata.symbol}`).join(', '),
  })
  await run({
    args: `swap quote ${TRADE}`,
    summarise: (quote: {amountOut: number; amountOutMin: number; provider: string}) =>
      `${quote.amountOut.toFixed(4)} OP_DEMO on ${quote.provider}, at least ${quote.amountOutMin.toFixed(4)} after slippage`,
  })
  await run({args: `wallet swap execute ${TRADE}`, summarise: changes})
  await run({args: `wallet lend open ${MARKET} --amount 1000`, summarise: changes})
  await run({
    args: `wallet lend position ${MARKET}`,
    summarise: (position: {balanceFormatted: string; name: string}) =>
      `${position.balanceFormatted} USDC_DEMO in ${position.name}`,
  })
  await run({args: `wallet lend close ${MARKET} --max`, summarise: changes})
}

/** `agent` is the smart wallet of a second key, which owns nothing. */
export async function capAnAgent(run: RunStep, agent: string): Promise<void> {
  const {safe} = await run({
    args: `safe create ${CHAIN}`,
    summarise: (created: {safe: string}) => `a Safe at ${created.safe}`,
  })
  await run({args: `wallet transfer --asset USDC_DEMO --amount 1000 --to ${safe}`, summarise: changes})
  await run({
    args: `safe grant ${CHAIN} --safe ${safe} --agent ${agent} --allow lend --cap USDC_DEMO=100/day --expires 7d`,
    summarise: ({grant, status}: Write & {grant: Grant}) => `${status}: the agent may lend, with ${allowance(grant)}`,
  })
  const deposit = {args: `wallet lend open ${MARKET} --amount 60`, agentOf: safe}
  await run({...deposit, summarise: changes})
  await run({args: `wallet limits ${CHAIN}`, agentOf: safe, summarise: allowance})
  await run({...deposit, refusal: 'cap_exceeded', summarise: ({error}: {error: string}) => `refused: ${error}`})
}
