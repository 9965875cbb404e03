import {formatAmount, redactUrls, sum, tokenOn, type WalletContext} from '@actions-cli/core'
import {readAccount} from './account.js'
import type {Balance} from './balances.js'
import {type Price, USD_DECIMALS} from './price-book.js'
import {priceBook, readSources} from './prices.js'
import type {Portfolio} from './result.js'

/** Values are cut to millionths of a dollar one by one, so that the totals are the sums of what is shown. */
const SHOWN_DECIMALS = 6

type Valued = Omit<Balance, 'price'> & {price?: Price; usd?: bigint}

function valueOf({amount, asset}: Balance, price: Price): bigint {
  return (amount * price.raw) / 10n ** BigInt(asset.metadata.decimals + USD_DECIMALS - SHOWN_DECIMALS)
}

const usdText = (usd: bigint): string => formatAmount(usd, SHOWN_DECIMALS)

function interestOn({apy = 0, usd = 0n}: Valued): bigint {
  return (usd * BigInt(Math.round(apy * 1e12))) / 10n ** 12n
}

function amountOf({amount, asset: {metadata}, chainId}: Valued): Omit<Portfolio['unpriced'][number], 'kind'> {
  return {chainId, symbol: metadata.symbol, amountRaw: amount, amountFormatted: formatAmount(amount, metadata.decimals)}
}

function holdingOf(entry: Valued): Portfolio['holdings'][number] {
  const {asset, chainId, outsideConfig, usd} = entry
  const token = tokenOn(asset, chainId)
  return {
    ...amountOf(entry),
    usd: usd === undefined ? null : usdText(usd),
    ...(outsideConfig && token !== 'native' && {outsideConfig, token}),
  }
}

function inMarket(entry: Valued): Omit<Portfolio['loans'][number], 'healthFactor'> {
  return {market: entry.market!.name, provider: entry.market!.provider, ...holdingOf(entry), apy: entry.apy ?? null}
}

function warnOfGaps({chain, warn}: WalletContext, entries: Valued[], checks: Portfolio['checks']): void {
  for (const {chainId, detail} of checks) if (detail) warn(`On ${chain(chainId).settings.shortname}: ${detail}`)
  const unpriced = new Set(
    entries.flatMap(({asset, price, unverified}) => (price || unverified ? [] : [asset.metadata.symbol])),
  )
  if (unpriced.size > 0)
    warn(`The totals are not the wallet's worth: they leave out ${[...unpriced].join(', ')}, with no price.`)
  for (const {apy, asset, kind, market, unverified, usd} of entries) {
    if (unverified) {
      warn(`The totals leave out ${market?.name}: they take a contract's word only once the config names it.`)
    } else if (kind === 'loan' && usd === undefined) {
      warn(`The debt of ${asset.metadata.symbol} has no price, so netUsd is too high.`)
    } else if (market && apy === undefined) {
      warn(`The rate of ${market.name} is not known, and yearlyInterestUsd leaves it out.`)
    }
  }
}

/** Fails only if no chain answers. */
export async function readPortfolio(context: WalletContext, chainIds: number[]): Promise<Portfolio> {
  const [chains, sources] = await Promise.all([
    Promise.all(chainIds.map((chainId) => readAccount(context, chainId))),
    readSources(context),
  ])
  const failures = chains.flatMap((chain) => chain.failures)
  if (failures[0] && failures.filter(({what}) => !what).length === chainIds.length) throw failures[0].error

  const checks = chains.flatMap((chain) => chain.checks)
  const balances = chains.flatMap((chain) => chain.balances)
  const book = priceBook(
    context,
    sources,
    balances.filter(({unverified}) => !unverified),
  )
  const entries = balances.map((balance): Valued => {
    const price = balance.unverified ? undefined : book.priceOf(balance.asset, balance.chainId)
    // A broken contract can give any rate.
    const apy = Number.isFinite(balance.apy! * 1e12) ? balance.apy : undefined
    return {...balance, apy, price, usd: price && valueOf(balance, price)}
  })
  warnOfGaps(context, entries, checks)
  const [holdings, deposits, loans] = (['holding', 'deposit', 'loan'] as const).map((kind) =>
    entries.filter((entry) => entry.kind === kind),
  ) as [Valued[], Valued[], Valued[]]
  const total = (list: Valued[]): bigint => sum(list.map(({usd = 0n}) => usd))
  const unpriced = entries.filter(({price}) => !price)
  const prices = entries.flatMap(({asset: {metadata}, price}) => {
    if (!price) return []
    const {against, chainId, provider, raw, source} = price
    return [{symbol: metadata.symbol, usd: formatAmount(raw, USD_DECIMALS), source, provider, chainId, against}]
  })

  return {
    wallet: context.wallet.address,
    netUsd: usdText(total(holdings) + total(deposits) - total(loans)),
    holdingsUsd: usdText(total(holdings)),
    depositsUsd: usdText(total(deposits)),
    debtUsd: usdText(total(loans)),
    yearlyInterestUsd: usdText(sum(deposits.map(interestOn)) - sum(loans.map(interestOn))),
    complete:
      unpriced.length + failures.length === 0 &&
      checks.every(({status}) => status === 'agrees' || status === 'config_only'),
    holdings: holdings.map(holdingOf),
    deposits: deposits.map((entry) => ({...inMarket(entry), collateral: entry.collateral ?? false})),
    loans: loans.map((entry) => ({...inMarket(entry), healthFactor: entry.healthFactor ?? null})),
    prices: [...new Map(prices.map((price) => [JSON.stringify(price), price])).values()],
    unpriced: unpriced.map((entry) => ({kind: entry.kind, ...amountOf(entry)})),
    checks,
    unavailable: failures.map(({chainId, error, what}) => ({chainId, what, error: redactUrls(error.message)})),
  }
}
