import {
  allInOrder,
  amountToSpend,
  type ApprovalMode,
  checkLiquidity,
  checkPosition,
  displayAmount,
  formatAmount,
  type Intent,
  type LendAction,
  type LendOpenRequest,
  type Lines,
  type Plan,
  type Planning,
  type Portion,
  portionFromFlags,
  portionOf,
  type Screen,
  shape,
  tokenOn,
  type WalletContext,
  type Write,
  writeShape,
} from '@actions-cli/core'
import {type Lending, loadLenders} from './lenders.js'
import {findMarket, type MarketFlags} from './markets.js'

const fields = {
  market: shape.object({
    name: shape.text(),
    address: shape.address(),
    chainId: shape.integer(),
    provider: shape.text(),
  }),
  asset: shape.object({symbol: shape.text()}),
  amount: shape.number('For display.'),
  amountRaw: shape.raw('As executed, with --max too.'),
  amountFormatted: shape.text(),
}

export const lendWriteShape = writeShape(fields)
/** The paths that `--brief` keeps. */
export const briefWrite: string[] = ['market.name', 'asset.symbol', 'amountFormatted']

/** The `view` of a deposit or a withdrawal, whose changes say the rest. */
export function viewWrite(result: Write & {market?: {name: string}}, screen: Screen): Lines {
  return screen.write(result, [['Market', result.market?.name]])
}

type LendPlan = Plan & {amount: bigint}
type Request = Omit<LendOpenRequest, 'amount'> & {portion: Portion; planning?: Planning}
type WriteFlags = MarketFlags & {amount?: string; max?: boolean; 'approval-mode'?: ApprovalMode}
export type LendIntent = Intent<shape.ObjectOf<typeof fields>, LendPlan>

async function planOpen(context: WalletContext, {protocol, provider}: Lending, order: Request): Promise<LendPlan> {
  const {planning, portion, ...request} = order
  const {market} = request
  const amount = await amountToSpend(context, market.chainId, market.asset, portion)
  const [checked, calls] = await allInOrder([
    protocol.check(context, market, 'open', amount, planning),
    provider.openPosition({...request, amount}),
  ])
  return {...checked, amount, calls, spends: [{amount, asset: market.asset}]}
}

async function planClose(context: WalletContext, {protocol, provider}: Lending, order: Request): Promise<LendPlan> {
  const {planning, portion, ...request} = order
  const {market, wallet} = request
  const {asset} = market
  const reading = provider.getPosition(market, wallet.address)
  // Only a percent has to wait for the position.
  const asked = async (): Promise<'max' | bigint> =>
    typeof portion === 'bigint' || portion === 'max' ? portion : portionOf(portion, (await reading).balance, asset)
  const [checked, amount, position, liquidity] = await allInOrder([
    asked().then((size) => protocol.check(context, market, 'close', size, planning)),
    asked(),
    reading,
    protocol.liquidity?.(context, market),
  ])
  // Shares that are worth less than a base unit can still be redeemed.
  checkPosition(amount, amount === 'max' ? position.shares : position.balance, asset, 'deposit')
  const paid = amount === 'max' ? position.balance : amount
  checkLiquidity(paid, liquidity, asset)
  const calls = await provider.closePosition({...request, amount, position})
  const minimum = amount === 'max' ? (position.redeemable ?? paid) : paid
  return {gains: [{asset, minimum}], ...checked, amount: paid, calls, spends: []}
}

export async function lendIntent(context: WalletContext, action: LendAction, flags: WriteFlags): Promise<LendIntent> {
  const market = findMarket(context, flags)
  const {address, asset, chainId, name, provider} = market
  const {decimals, symbol} = asset.metadata
  const portion = portionFromFlags(flags, asset)
  const {lend} = context.config
  const configured = lend?.[provider]?.approvalMode ?? lend?.settings?.approvalMode
  const request = {
    portion,
    approvalMode: flags['approval-mode'] ?? configured ?? 'exact',
    market,
    wallet: context.wallet,
  }
  const lender = await (await loadLenders(context))(market)

  return {
    action,
    chainId,
    args: {amount: portion, market: address, token: tokenOn(asset, chainId)},
    plan: (planning) => (action === 'open' ? planOpen : planClose)(context, lender, {...request, planning}),
    explain: (revert) => lender.protocol.explain(revert, action),
    nativeChange: (logs) =>
      action === 'close' && tokenOn(asset, chainId) === 'native'
        ? lender.protocol.amountMoved(market, action, logs)
        : undefined,
    report({logs, plan}) {
      const amountRaw = lender.protocol.amountMoved(market, action, logs) ?? plan?.amount
      if (amountRaw === undefined) throw new Error('The receipt has no event with the amount.')
      return {
        market: {name, address, chainId, provider},
        asset: {symbol},
        amount: displayAmount(amountRaw, decimals),
        amountRaw,
        amountFormatted: formatAmount(amountRaw, decimals),
      }
    },
  }
}
