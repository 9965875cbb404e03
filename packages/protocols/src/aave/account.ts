import type {Exposure} from '@actions-cli/core'
import type {Address} from 'viem'
import {aaveDataProviderAbi, aaveOracleAbi, aavePoolAbi} from './abi.js'
import {type Mode, readModeOf, termsOf} from './mode.js'
import {type Aave, readReserve, type Reserve} from './reserve.js'

export interface Holding {
  supplied: bigint
  stableDebt: bigint
  variableDebt: bigint
  isCollateral: boolean
}

// Values are the oracle's unit times this, so that a base unit of any token has a whole price.
const SCALE = 10n ** 36n
const WAD = 10n ** 18n
export const BPS = 10_000n

export function readHolding(aave: Aave, token: Address, owner: Address): Promise<Holding> {
  const address = aave.contract('aaveDataProvider')
  return aave.read({abi: aaveDataProviderAbi, address, functionName: 'getUserReserveData', args: [token, owner]})
}

/** An account's part in one reserve. `price` is of one base unit. */
export type Stake = Holding & {price: bigint; reserve: Reserve}

/** An account, split into one collateral, one debt and everything else. */
export interface Account {
  mode?: Mode
  held: Stake
  owed?: Stake
  exposure: Exposure
}

export async function readStake(aave: Aave, token: Address, owner: Address): Promise<Stake> {
  const oracle = {abi: aaveOracleAbi, address: aave.contract('aaveOracle')}
  const [reserve, holding, price] = await Promise.all([
    readReserve(aave, token),
    readHolding(aave, token, owner),
    aave.read({...oracle, functionName: 'getAssetPrice', args: [token]}),
  ])
  return {...holding, price: (price * SCALE) / 10n ** BigInt(reserve.decimals), reserve}
}

/** The pool rounds its totals to the oracle's unit, so a rest below two of them is rounding. */
function rest(total: bigint, part: bigint): bigint {
  return total - part < 2n * SCALE ? 0n : total - part
}

/** A deposit that is yet to be made counts: the write that makes it turns it on, or is refused. */
export function exposureOf({held, mode, owed}: Omit<Account, 'exposure'>, others: Exposure['others']): Exposure {
  const {liquidationThreshold, ltv} = termsOf(held.reserve, mode)
  // The pool rounds the average LTV of several collaterals down to a basis point.
  const lent = others.collateral > 0n && ltv > 0n ? ltv - 1n : ltv
  return {
    collateral: held.supplied,
    collateralPrice: (held.isCollateral || held.supplied === 0n) && liquidationThreshold > 0n ? held.price : 0n,
    debt: owed?.variableDebt ?? 0n,
    debtPrice: owed?.price ?? 0n,
    liquidationLtv: (liquidationThreshold * WAD) / BPS,
    borrowLtv: (lent * WAD) / BPS,
    others,
  }
}

/** Without `debtToken`, all debt is other. */
export async function readAccount(
  aave: Aave,
  owner: Address,
  collateralToken: Address,
  debtToken?: Address,
): Promise<Account> {
  const pool = {abi: aavePoolAbi, address: aave.contract('aavePool')}
  const [account, mode, held, owed] = await Promise.all([
    aave.read({...pool, args: [owner], functionName: 'getUserAccountData'}),
    readModeOf(aave, owner),
    readStake(aave, collateralToken, owner),
    debtToken && readStake(aave, debtToken, owner),
  ])
  const {liquidationThreshold, ltv} = termsOf(held.reserve, mode)
  const value = held.isCollateral && liquidationThreshold > 0n ? held.supplied * held.price : 0n
  const total = account.collateral * SCALE
  const collateral = rest(total, value)
  // The health factor holds the average threshold to more places than the account's own field does.
  const liquidationLimit =
    account.debt > 0n
      ? (account.healthFactor * account.debt * SCALE) / WAD
      : (total * account.liquidationThreshold) / BPS
  const others = {
    collateral,
    debt: rest(account.debt * SCALE, owed ? owed.variableDebt * owed.price : 0n),
    liquidationLimit: collateral && rest(liquidationLimit, (value * liquidationThreshold) / BPS),
    borrowLimit: collateral && rest((total * account.ltv - collateral) / BPS, (value * ltv) / BPS),
  }
  return {exposure: exposureOf({held, mode, owed}, others), held, mode, owed}
}
