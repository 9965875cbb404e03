import type {Exposure} from '@actions-cli/core'
import type {Address} from 'viem'
import {aaveDataProviderAbi, aaveOracleAbi, aavePoolAbi} from './abi.js'
import {type Aave, readReserve, type Reserve} from './reserve.js'

export interface Holding {
  supplied: bigint
  variableDebt: bigint
  isCollateral: boolean
}

// Values are the oracle's unit times this, so that a base unit of any token has a whole price.
const SCALE = 10n ** 36n
const WAD = 10n ** 18n
const BPS = 10_000n

export function readHolding(aave: Aave, token: Address, owner: Address): Promise<Holding> {
  const address = aave.contract('aaveDataProvider')
  return aave.read({abi: aaveDataProviderAbi, address, functionName: 'getUserReserveData', args: [token, owner]})
}

async function readSide(
  aave: Aave,
  token: Address,
  owner: Address,
): Promise<Holding & {price: bigint; reserve: Reserve}> {
  const oracle = {abi: aaveOracleAbi, address: aave.contract('aaveOracle')}
  const [reserve, holding, price] = await Promise.all([
    readReserve(aave, token),
    readHolding(aave, token, owner),
    aave.read({...oracle, functionName: 'getAssetPrice', args: [token]}),
  ])
  return {...holding, price: (price * SCALE) / 10n ** BigInt(reserve.decimals), reserve}
}

/** Efficiency mode gives the reserves of its category the category's ratios. */
async function ratiosIn(
  aave: Aave,
  category: number,
  reserve: Reserve,
): Promise<Pick<Reserve, 'liquidationThreshold' | 'ltv'>> {
  if (category === 0) return reserve
  const call = {abi: aavePoolAbi, address: aave.contract('aavePool'), args: [category]} as const
  const [ratios, members] = await Promise.all([
    aave.read({...call, functionName: 'getEModeCategoryData'}),
    aave.tryRead({...call, functionName: 'getEModeCategoryCollateralBitmap'}),
  ])
  const isMember =
    members === undefined ? reserve.eModeCategory === category : ((members >> BigInt(reserve.id)) & 1n) > 0n
  return isMember ? {liquidationThreshold: BigInt(ratios.liquidationThreshold), ltv: BigInt(ratios.ltv)} : reserve
}

/** The pool rounds its totals to the oracle's unit, so a rest below two of them is rounding. */
function rest(total: bigint, part: bigint): bigint {
  return total - part < 2n * SCALE ? 0n : total - part
}

/** Splits an account into one collateral, one debt and everything else. Without `debtToken`, all debt is other. */
export async function readExposure(
  aave: Aave,
  owner: Address,
  collateralToken: Address,
  debtToken?: Address,
): Promise<Exposure> {
  const call = {abi: aavePoolAbi, address: aave.contract('aavePool'), args: [owner]} as const
  const [account, category, held, owed] = await Promise.all([
    aave.read({...call, functionName: 'getUserAccountData'}),
    aave.read({...call, functionName: 'getUserEMode'}),
    readSide(aave, collateralToken, owner),
    debtToken ? readSide(aave, debtToken, owner) : {price: 0n, variableDebt: 0n},
  ])
  const {liquidationThreshold, ltv} = await ratiosIn(aave, category, held.reserve)
  // Aave turns a reserve on as collateral only with the first supply, and never an isolated one.
  const counts = held.supplied > 0n ? held.isCollateral : ltv > 0n && !held.reserve.isolated
  const collateralPrice = counts && liquidationThreshold > 0n ? held.price : 0n

  const value = held.supplied * collateralPrice
  const total = account.collateral * SCALE
  const otherCollateral = rest(total, value)
  // The health factor holds the average threshold to more places than the account's own field does.
  const liquidationLimit =
    account.debt > 0n
      ? (account.healthFactor * account.debt * SCALE) / WAD
      : (total * account.liquidationThreshold) / BPS
  return {
    collateral: held.supplied,
    collateralPrice,
    debt: owed.variableDebt,
    debtPrice: owed.price,
    liquidationLtv: (liquidationThreshold * WAD) / BPS,
    borrowLtv: (ltv * WAD) / BPS,
    others: {
      collateral: otherCollateral,
      debt: rest(account.debt * SCALE, owed.variableDebt * owed.price),
      liquidationLimit: otherCollateral && rest(liquidationLimit, (value * liquidationThreshold) / BPS),
      borrowLimit: otherCollateral && rest((total * account.ltv) / BPS, (value * ltv) / BPS),
    },
  }
}
