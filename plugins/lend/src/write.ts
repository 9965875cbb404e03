import {
  allInOrder,
  type ApprovalMode,
  checkPosition,
  displayAmount,
  formatAmount,
  type Intent,
  type LendAction,
  type LendOpenRequest,
  parseAmountOrMax,
  type Plan,
  shape,
  spendable,
  tokenOn,
  type WalletContext,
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

type LendPlan = Plan & {amount: bigint}
type Request = Omit<LendOpenRequest, 'amount'> & {amount: 'max' | bigint}
type WriteFlags = MarketFlags & {amount?: string; max?: boolean; 'approval-mode'?: ApprovalMode}
export type LendIntent = Intent<shape.ObjectOf<typeof fields>, LendPlan>

async function planOpen(context: WalletContext, {protocol, provider}: Lending, request: Request): Promise<LendPlan> {
  const {market} = request
  const amount = request.amount === 'max' ? await spendable(context, market.chainId, market.asset) : request.amount
  const [, calls] = await allInOrder([
    protocol.check(context, market, 'open', amount),
    provider.openPosition({...request, amount}),
  ])
  return {amount, calls, spends: [{amount, asset: market.asset}]}
}

async function planClose(context: WalletContext, {protocol, provider}: Lending, request: Request): Promise<LendPlan> {
  const {amount, market, wallet} = request
  const [, position] = await allInOrder([
    protocol.check(context, market, 'close', amount),
    provider.getPosition(market, wallet.address),
  ])
  // Shares that are worth less than a base unit can still be redeemed.
  checkPosition(amount, amount === 'max' ? position.shares : position.balance, market.asset, 'deposit')
  const calls = await provider.closePosition({...request, position})
  return {amount: amount === 'max' ? position.balance : amount, calls, spends: []}
}

export async function lendIntent(context: WalletContext, action: LendAction, flags: WriteFlags): Promise<LendIntent> {
  const market = findMarket(context, flags)
  const {address, asset, chainId, name, provider} = market
  const {decimals, symbol} = asset.metadata
  const amount = parseAmountOrMax(flags, asset)
  const {lend} = context.config
  const configured = lend?.[provider]?.approvalMode ?? lend?.settings?.approvalMode
  const request = {
    amount,
    approvalMode: flags['approval-mode'] ?? configured ?? 'exact',
    market,
    wallet: context.wallet,
  }
  const lender = await (await loadLenders(context))(market)

  return {
    action,
    chainId,
    args: {amount, market: address, token: tokenOn(asset, chainId)},
    plan: () => (action === 'open' ? planOpen : planClose)(context, lender, request),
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
