// The config says what we may do, and not what the wallet has. So a chain is read twice: by the config's markets and
// assets, and by each protocol's own statement of the account. This file makes one list of the two.
import {
  type Accountant,
  allowedBorrowMarkets,
  allowedLendMarkets,
  type Chain,
  loadAccountants,
  type Protocol,
  survivable,
  type WalletContext,
} from '@actions-cli/core'
import {type Balance, type Failure, type Part, readConfigured} from './balances.js'
import type {Portfolio} from './result.js'

type Check = Portfolio['checks'][number]

export interface Account {
  balances: Balance[]
  checks: Check[]
  failures: Failure[]
}

async function readStatement(
  context: WalletContext,
  chain: Chain,
  {accountant, protocol: {name: provider}}: {accountant: Accountant; protocol: Protocol},
): Promise<Omit<Account, 'failures'>> {
  const statement = await accountant.statement(context, chain, context.wallet.address)
  if (!statement) return {balances: [], checks: []}
  const chainId = chain.id
  return {
    balances: statement.entries.map(({market, price, ...entry}) => ({
      ...entry,
      chainId,
      price: price && {...price, provider},
      market: market === undefined ? undefined : {name: market, provider},
    })),
    checks: [{chainId, provider, ...statement.check}],
  }
}

/** The checks that cannot be made, because a protocol with markets on the chain gives no statement. */
function missingChecks({config}: WalletContext, chainId: number, accounted: Protocol[]): Check[] {
  const markets = [...allowedLendMarkets(config), ...allowedBorrowMarkets(config)]
  const providers = new Set(markets.filter((market) => market.chainId === chainId).map(({provider}) => provider))
  return [...providers]
    .filter((provider) => !accounted.some(({name}) => name === provider))
    .map((provider) => {
      const detail = `The protocol ${provider} gives no statement of an account, so only its markets in the config were read.`
      return {chainId, provider, status: 'config_only', detail}
    })
}

const keyOf = ({ledger}: Balance): string => ledger.toLowerCase()

/**
 * One balance for each ledger, so a receipt token counts as its deposit, and a deposit that is collateral counts once.
 * The config gives the names. A statement gives the figures, since those are the ones that were checked.
 */
export function merge(configured: Balance[], stated: Balance[]): Balance[] {
  const all = [...configured, ...stated.map((balance) => ({...balance, outsideConfig: true}))]
  const merged = new Map<string, Balance>()
  for (const balance of all.toSorted((a, b) => Number(a.kind === 'holding') - Number(b.kind === 'holding'))) {
    const first = merged.get(keyOf(balance)) ?? balance
    merged.set(keyOf(balance), {...first, collateral: first.collateral || balance.collateral})
  }
  for (const balance of stated) {
    const first = merged.get(keyOf(balance))!
    const {amount, collateral, kind, price, unverified} = balance
    if (first.kind === kind && !unverified) merged.set(keyOf(balance), {...first, amount, collateral, price})
  }
  return [...merged.values()].filter(({amount}) => amount > 0n)
}

async function settle<T>(chainId: number, parts: Part<T>[]): Promise<{values: T[]; failures: Failure[]}> {
  const results = await Promise.allSettled(parts.map(({reading}) => reading))
  return {
    values: results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : [])),
    failures: results.flatMap((result, index) =>
      result.status === 'rejected' ? [{chainId, error: survivable(result.reason), what: parts[index]!.what}] : [],
    ),
  }
}

/** All that the wallet has or owes on a chain. */
export async function readAccount(context: WalletContext, chainId: number): Promise<Account> {
  const chain = context.chain(chainId)
  const accountants = await loadAccountants(context.cli)
  const statements = accountants.map((each) => ({
    what: `The account on ${each.protocol.title}`,
    reading: readStatement(context, chain, each),
  }))
  const [configured, stated] = await Promise.all([
    settle(chainId, readConfigured(context, chain)),
    settle(chainId, statements),
  ])
  const failures = [...configured.failures, ...stated.failures]
  // Deposits without the debts beside them would flatter the wallet.
  const outage = failures.find(({error}) => error.code === 'network')
  if (outage) return {balances: [], checks: [], failures: [{chainId, error: outage.error}]}
  const accounted = accountants.map(({protocol}) => protocol)
  return {
    balances: merge(
      configured.values.flat(),
      stated.values.flatMap(({balances}) => balances),
    ),
    checks: [...stated.values.flatMap(({checks}) => checks), ...missingChecks(context, chainId, accounted)],
    failures,
  }
}
