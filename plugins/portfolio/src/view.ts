import type {Lines, Screen} from '@actions-cli/core'
import type {Portfolio} from './result.js'

type Entry = Portfolio['holdings'][number]

export function portfolioView(portfolio: Portfolio, screen: Screen): Lines {
  const {checks, deposits, holdings, loans, prices} = portfolio
  const value = ({amountFormatted, symbol, usd}: Entry): string[] => [
    screen.about(amountFormatted, symbol),
    usd === null ? screen.paint('warn', 'no price') : screen.usd(usd),
  ]
  const rate = (apy: null | number): string => (apy === null ? 'unknown' : screen.percent(apy))
  const nameOf = ({chainId, market, symbol}: Entry & {market?: string}): string =>
    `${market ?? symbol} on ${screen.chain(chainId)}`
  const section = (header: string[], rows: string[][]): false | Lines => rows.length > 0 && screen.table(header, rows)

  return screen.blocks(
    screen.title(`Net worth ${screen.usd(portfolio.netUsd)}${portfolio.complete ? '' : ' (incomplete)'}`),
    screen.pairs([
      ['Wallet', portfolio.wallet],
      ['Held', screen.usd(portfolio.holdingsUsd)],
      ['Deposited', screen.usd(portfolio.depositsUsd)],
      ['Owed', screen.usd(portfolio.debtUsd)],
      ['Interest a year', screen.usd(portfolio.yearlyInterestUsd)],
    ]),
    section(
      ['Held on', 'Amount', 'Value'],
      holdings.map((entry) => [screen.chain(entry.chainId), ...value(entry)]),
    ),
    section(
      ['Deposit', 'Chain', 'Amount', 'Value', 'APY'],
      deposits.map((entry) => [entry.market, screen.chain(entry.chainId), ...value(entry), rate(entry.apy)]),
    ),
    section(
      ['Loan', 'Chain', 'Debt', 'Value', 'APY'],
      loans.map((entry) => [entry.market, screen.chain(entry.chainId), ...value(entry), rate(entry.apy)]),
    ),
    screen.pairs([
      ['Collateral', deposits.flatMap(({collateral, market}) => (collateral ? market : [])).join(', ')],
      [
        'Not in config',
        [...holdings, ...deposits, ...loans]
          .filter(({outsideConfig}) => outsideConfig)
          .map(nameOf)
          .join(', '),
      ],
    ]),
    screen.pairs(
      loans.map(({healthFactor, market}) => [
        `Health of ${market}`,
        healthFactor === null ? 'unknown' : screen.health(healthFactor),
      ]),
    ),
    section(
      ['Checked against', 'Chain', 'Result'],
      checks.map(({chainId, provider, status}) => [
        provider,
        screen.chain(chainId),
        status === 'agrees' ? status : screen.paint('warn', status),
      ]),
    ),
    section(
      ['Asset', 'Price', 'From'],
      prices.map(({against, chainId, provider, source, symbol, usd}) => [
        symbol,
        screen.about(usd, 'USD'),
        [provider, source, against && `with ${against}`, 'on', screen.chain(chainId)].filter(Boolean).join(' '),
      ]),
    ),
  )
}
