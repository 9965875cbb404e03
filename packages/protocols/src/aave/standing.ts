import type {AllowedBorrowMarket, Chain, Standing} from '@actions-cli/core'
import type {Address} from 'viem'
import {type Account, exposureOf, readAccount} from './account.js'
import {enableCall} from './calls.js'
import {type AaveRefusal, aaveRefusal, ZERO_LTV} from './errors.js'
import {lendingRefusal, termsOf} from './mode.js'
import {type Aave, aaveOn, obstacle, readLiquidity} from './reserve.js'
import {sidesOf} from './sides.js'

/** Why the collateral is off and cannot be turned on. */
function enablingRefusal({exposure, held, mode}: Account): AaveRefusal | undefined {
  if (held.isCollateral) return undefined
  if (termsOf(held.reserve, mode).ltv === 0n) return ZERO_LTV
  return held.reserve.isolated && exposure.others.collateral > 0n
    ? aaveRefusal('UserInIsolationModeOrLtvZero')
    : undefined
}

export function standingOf(aave: Aave, market: AllowedBorrowMarket, account: Account): Standing {
  const {exposure, held, mode} = account
  const owed = account.owed!
  const {asset, token} = sidesOf(market).collateral
  const {liquidationBonus, ltv} = termsOf(held.reserve, mode)
  const deposit = enablingRefusal(account)
  const unbacked = ltv === 0n && exposure.others.borrowLimit === 0n ? ZERO_LTV : undefined
  const isDormant = held.supplied > 0n && !held.isCollateral && !deposit && !obstacle(held.reserve, 'Withdraw')
  const calls = [enableCall(aave, token, asset.metadata.symbol)]
  // Aave turns a first supply on by itself, unless the asset is isolated or the account's other collateral is.
  // Asking for it then either works or reverts, so a deposit is never taken for collateral when it is not.
  const mustAsk = held.supplied === 0n && (held.reserve.isolated || exposure.others.collateral > 0n)
  return {
    collateralShares: held.supplied,
    collateralAmount: held.supplied,
    borrowAmount: owed.variableDebt,
    exposure,
    dormant: isDormant
      ? {
          calls,
          exposure: exposureOf({held: {...held, isCollateral: true}, mode, owed}, exposure.others),
        }
      : undefined,
    afterDeposit: mustAsk ? calls : undefined,
    refusals: {borrow: obstacle(owed.reserve, 'Borrow') ?? lendingRefusal(owed.reserve, mode) ?? unbacked, deposit},
    liquidationBonus,
    mode: mode?.id ?? 0,
  }
}

export async function readStanding(chain: Chain, market: AllowedBorrowMarket, owner: Address): Promise<Standing> {
  const aave = aaveOn(chain)
  const sides = sidesOf(market)
  const [account, collateral, debt] = await Promise.all([
    readAccount(aave, owner, sides.collateral.token, sides.debt.token),
    readLiquidity(aave, sides.collateral.token),
    readLiquidity(aave, sides.debt.token),
  ])
  return {...standingOf(aave, market, account), liquidity: {collateral, debt}}
}
