import {
  type Chain,
  type Context,
  displayAmount,
  formatAmount,
  type Statement,
  type StatementCheck,
  type StatementEntry,
  sum,
} from '@actions-cli/core'
import {type Address, erc20Abi} from 'viem'
import {aaveOracleAbi, aavePoolAbi} from './abi.js'
import {readHolding} from './account.js'
import {readListed, reserveTokens} from './listing.js'
import {readUsdDecimals} from './oracle.js'
import {type Aave, aaveOn} from './reserve.js'

/** What the pool adds up for an account, in its oracle's unit. */
interface Totals {
  collateral: bigint
  debt: bigint
  healthFactor: bigint
}

/** Interest and rounding can part the entries from the totals by a cent, and by one part in this many. */
const DRIFT = 1_000_000n

export function healthFactorOf({debt, healthFactor}: Totals): null | number {
  return debt > 0n ? displayAmount(healthFactor, 18) : null
}

async function entriesIn(
  context: Context,
  aave: Aave,
  token: Address,
  owner: Address,
  usdDecimals?: number,
): Promise<StatementEntry[]> {
  const oracle = {abi: aaveOracleAbi, address: aave.contract('aaveOracle')}
  const [{asset, reserve}, {isCollateral, stableDebt, supplied, variableDebt}, raw, held = 0n] = await Promise.all([
    readListed(context, aave, token),
    readHolding(aave, token, owner),
    aave.tryRead({...oracle, args: [token], functionName: 'getAssetPrice'}),
    aave.tryRead({abi: erc20Abi, address: token, args: [owner], functionName: 'balanceOf'}),
  ])
  const priced = {asset, price: raw && usdDecimals !== undefined ? {decimals: usdDecimals, raw} : undefined}
  const lent = {...priced, market: `Aave ${asset.metadata.symbol}`}
  return [
    {
      ...lent,
      kind: 'deposit',
      ledger: reserve.aToken,
      amount: supplied,
      apy: reserve.supplyApy,
      collateral: isCollateral,
    },
    {...lent, kind: 'loan', ledger: reserve.debtToken, amount: variableDebt, apy: reserve.borrowApy},
    // Pools from before v3.2 also lend at a stable rate.
    {...lent, kind: 'loan', ledger: `stable debt of ${token}`, amount: stableDebt},
    // What is borrowed lands in the wallet, so a debt without this entry would pass for a loss.
    {...priced, kind: 'holding', ledger: token, amount: held},
  ]
}

function worthOf(entries: StatementEntry[]): bigint {
  const values = entries.map(
    ({amount, asset, price}) => (amount * (price?.raw ?? 0n)) / 10n ** BigInt(asset.metadata.decimals),
  )
  return sum(values)
}

/** The entries come from the data provider, a reserve at a time. The totals are those by which the pool liquidates. */
function compare(entries: StatementEntry[], totals?: Totals, decimals?: number): StatementCheck {
  if (!totals || decimals === undefined) {
    return {status: 'unchecked', detail: "Aave's oracle gives no totals in dollars for the account."}
  }
  const collateral = worthOf(entries.filter((entry) => entry.collateral))
  const debt = worthOf(entries.filter(({kind}) => kind === 'loan'))
  const isNear = (listed: bigint, total: bigint): boolean =>
    (listed > total ? listed - total : total - listed) <= 10n ** BigInt(decimals) / 100n + total / DRIFT
  const usd = (value: bigint): string => formatAmount(value, decimals)
  const own = {collateralUsd: usd(totals.collateral), debtUsd: usd(totals.debt)}
  if (isNear(collateral, totals.collateral) && isNear(debt, totals.debt)) return {status: 'agrees', ...own}
  const detail = `Aave counts $${own.collateralUsd} of collateral and $${own.debtUsd} of debt, and the positions that were found come to $${usd(collateral)} and $${usd(debt)}.`
  return {status: 'differs', ...own, detail}
}

export async function statement(context: Context, chain: Chain, owner: Address): Promise<Statement | undefined> {
  const aave = aaveOn(chain)
  const [tokens, usdDecimals] = await Promise.all([reserveTokens(chain), readUsdDecimals(chain)])
  if (tokens.length === 0) return undefined
  // These start together, so that the totals and the entries are of one block.
  const [totals, ...lists] = await Promise.all([
    aave.tryRead({
      abi: aavePoolAbi,
      address: aave.contract('aavePool'),
      args: [owner],
      functionName: 'getUserAccountData',
    }),
    ...tokens.map((token) => entriesIn(context, aave, token, owner, usdDecimals)),
  ])
  const healthFactor = totals && healthFactorOf(totals)
  const entries = lists.flat().filter(({amount}) => amount > 0n)
  return {entries: entries.map((entry) => ({...entry, healthFactor})), check: compare(entries, totals, usdDecimals)}
}
