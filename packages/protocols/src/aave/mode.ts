import type {Address} from 'viem'
import {ModeLens} from '../generated/ModeLens.js'
import {type Reader, throughLens} from '../shared/lens.js'
import {aavePoolAbi} from './abi.js'
import {type AaveRefusal, aaveRefusal} from './errors.js'
import {type Aave, bonusOf, type Reserve} from './reserve.js'

/** What a reserve is worth as collateral. Ratios are in basis points, and the bonus is a fraction. */
export type Terms = Pick<Reserve, 'liquidationBonus' | 'liquidationThreshold' | 'ltv'>

/** An efficiency mode. Each bitmap has a bit for each reserve, and is absent on a pool from before it. */
export interface Mode extends Terms {
  id: number
  label: string
  collateral?: bigint
  borrowable?: bigint
  zeroLtv?: bigint
  /** Nothing is lent against collateral outside the mode. */
  isolated?: boolean
}

/** Undefined for 0, which is no mode. */
export async function readMode(aave: Aave, id: number, reader: Reader = aave): Promise<Mode | undefined> {
  if (id === 0) return undefined
  const call = {abi: aavePoolAbi, address: aave.contract('aavePool'), args: [id]} as const
  const [data, collateral, borrowable, zeroLtv, isolated] = await Promise.all([
    reader.read({...call, functionName: 'getEModeCategoryData'}),
    reader.tryRead({...call, functionName: 'getEModeCategoryCollateralBitmap'}),
    reader.tryRead({...call, functionName: 'getEModeCategoryBorrowableBitmap'}),
    reader.tryRead({...call, functionName: 'getEModeCategoryLtvzeroBitmap'}),
    reader.tryRead({...call, functionName: 'getIsEModeCategoryIsolated'}),
  ])
  const terms = {
    ltv: BigInt(data.ltv),
    liquidationThreshold: BigInt(data.liquidationThreshold),
    liquidationBonus: bonusOf(data.liquidationBonus),
  }
  return {...terms, borrowable, collateral, id, isolated, label: data.label, zeroLtv}
}

export async function readModeOf(aave: Aave, owner: Address): Promise<Mode | undefined> {
  const address = aave.contract('aavePool')
  const lens = throughLens(aave, ModeLens, address, owner)
  return readMode(aave, await aave.read({abi: aavePoolAbi, address, args: [owner], functionName: 'getUserEMode'}), lens)
}

/** Before the bitmaps, a reserve named the one mode that it was in. */
function isIn(bitmap: bigint | undefined, mode: Mode, reserve: Reserve): boolean {
  return bitmap === undefined ? reserve.eModeCategory === mode.id : ((bitmap >> BigInt(reserve.id)) & 1n) === 1n
}

/** A mode gives its own terms to its collateral. From v3.6 it alone decides which of them have an LTV of 0. */
export function termsOf(reserve: Reserve, mode: Mode | undefined): Terms {
  const source = mode && isIn(mode.collateral, mode, reserve) ? mode : reserve
  const {liquidationBonus, liquidationThreshold, ltv} = source
  const isZero =
    mode && source === mode
      ? mode.zeroLtv === undefined
        ? reserve.ltv === 0n
        : isIn(mode.zeroLtv, mode, reserve)
      : mode?.isolated
  return {liquidationBonus, liquidationThreshold, ltv: isZero ? 0n : ltv}
}

/** From v3.6 a mode can lend an asset that the pool otherwise does not. */
export function lendingRefusal(reserve: Reserve, mode: Mode | undefined): AaveRefusal | undefined {
  if (mode && !isIn(mode.borrowable, mode, reserve)) return aaveRefusal('NotBorrowableInEMode')
  return reserve.borrowable || mode?.zeroLtv !== undefined ? undefined : aaveRefusal('BorrowingNotEnabled')
}
