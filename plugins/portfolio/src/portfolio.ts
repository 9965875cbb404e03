import {formatAmount, redactUrls, type WalletContext} from '@actions-cli/core'
import {type Balance, readChain} from './balances.js'
import {type Price, USD_DECIMALS} from './price-book.js'
import {readPrices} from './prices.js'
import type {Portfolio} from './result.js'

/** Values are cut to millionths of a dollar one by one, so that the totals are the sums of what is shown. */
const SHOWN_DECIMALS = 6

type Valued = Balance & {price?: Price; usd?: bigint}

function valueOf({amount, asset}: Balance, price: Price): bigint {
  return (amount * price.raw) / 10n ** BigInt(asset.metadata.decimals + USD_DECIMALS - SHOWN_DECIMALS)
}

const usdText = (usd: bigint): string => formatAmount(usd, SHOWN_DECIMALS)
const sum = (values: (bigint | undefined)[]): bigint => values.reduce<bigint>((total, usd) => total + (usd ?? 0n), 0n)

function interestOn({apy = 0, usd = 0n}: Valued): bigint {
  return (usd * BigInt(Math.round(apy * 1e12))) / 10n ** 12n
}

function amountOf({amount, asset: {metadata}, chainId}: Balance): Omit<Portfolio['unpriced'][number], 'kind'> {
  return {chainId, symbol: metadata.symbol, amountRaw: amount, amountFormatted: formatAmount(amount, metadata.decimals)}
}

function holdingOf(entry: Valued): Portfolio['holdings'][number] {
  return {...amountOf(entry), usd: entry.usd === undefined ? null : usdText(entry.usd)}
}

function inMarket(entry: Valued): Omit<Portfolio['loans'][number], 'healthFactor'> {
  return {market: entry.market!.name, provider: entry.market!.provider, ...holdingOf(entry), apy: entry.apy ?? null}
}

function warnOfGaps({warn}: WalletContext, entries: Valued[]): void {
  const unpriced = new Set(entries.flatMap(({asset, price}) => (price ? [] : [asset.metadata.symbol])))
  if (unpriced.size > 0)
    warn(`The totals are not the wallet's worth: they leave out ${[...unpriced].join(', ')}, with no price.`)
  for (const {apy, asset, kind, market, usd} of entries) {
    if (kind === 'loan' && usd === undefined) {
      warn(`The debt of ${asset.metadata.symbol} has no price, so netUsd is too high.`)
    } else if (market && apy === undefined) {
      warn(`The rate of ${market.name} is not known, and yearlyInterestUsd leaves it out.`)
    }
  }
}

/** Fails only if no chain answers. */
export async function readPortfolio(context: WalletContext, chainIds: number[]): Promise<Portfolio> {
  const [chains, book] = await Promise.all([
    Promise.all(chainIds.map((chainId) => readChain(context, chainId))),
    readPrices(context),
  ])
  const failures = chains.flatMap((chain) => chain.failures)
  if (failures[0] && failures.filter(({what}) => !what).length === chainIds.length) throw failures[0].error

  const entries = chains
    .flatMap((chain) => chain.balances)
    .map((balance): Valued => {
      const price = book.priceOf(balance.asset, balance.chainId)
      // A broken contract can give any rate.
      const apy = Number.isFinite(balance.apy! * 1e12) ? balance.apy : undefined
      return {...balance, apy, price, usd: price && valueOf(balance, price)}
    })
  warnOfGaps(context, entries)
  const [holdings, deposits, loans] = (['holding', 'deposit', 'loan'] as const).map((kind) =>
    entries.filter((entry) => entry.kind === kind),
  ) as [Valued[], Valued[], Valued[]]
  const total = (list: Valued[]): bigint => sum(list.map(({usd}) => usd))
  const unpriced = entries.filter(({price}) => !price)
  const prices = entries.flatMap(({asset: {metadata}, price}) => {
    if (!price) return []
    const {raw, ...origin} = price
    return [{symbol: metadata.symbol, usd: formatAmount(raw, USD_DECIMALS), ...origin}]
  })

  return {
    wallet: context.wallet.address,
    netUsd: usdText(total(holdings) + total(deposits) - total(loans)),
    holdingsUsd: usdText(total(holdings)),
    depositsUsd: usdText(total(deposits)),
    debtUsd: usdText(total(loans)),
    yearlyInterestUsd: usdText(sum(deposits.map(interestOn)) - sum(loans.map(interestOn))),
    complete: unpriced.length + failures.length === 0,
    holdings: holdings.map(holdingOf),
    deposits: deposits.map((entry) => ({...inMarket(entry), collateral: entry.collateral ?? false})),
    loans: loans.map((entry) => ({...inMarket(entry), healthFactor: entry.healthFactor ?? null})),
    prices: [...new Map(prices.map((price) => [JSON.stringify(price), price])).values()],
    unpriced: unpriced.map((entry) => ({kind: entry.kind, ...amountOf(entry)})),
    unavailable: failures.map(({chainId, error, what}) => ({chainId, what, error: redactUrls(error.message)})),
  }
}
