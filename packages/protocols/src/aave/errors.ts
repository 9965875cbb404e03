import {type Hex, toFunctionSelector} from 'viem'

export type AaveRefusal = {reason: string; message: string; hint: string}

const SMALLER = 'Use a smaller amount.'
const SMALLER_OR_ELSEWHERE = 'Use a smaller amount, or another market.'
const ELSEWHERE = 'Use another market.'
const MORE_COLLATERAL = 'Use a smaller amount, or deposit more collateral.'

// Pools before v3.4 revert with a number as text, and later ones with a custom error.
// prettier-ignore
const ERRORS: [codeOrName: string[], reason: string, message: string, hint: string][] = [
  [['24', '25', 'InvalidMintAmount', 'InvalidBurnAmount'], 'amount_too_small', 'Aave rounds this amount to nothing.', 'Use a larger amount.'],
  [['26', 'InvalidAmount'], 'amount_refused', 'The amount rounds to nothing, or is more than the reserve holds.', 'Use another amount.'],
  [['27', 'ReserveInactive'], 'reserve_inactive', 'The Aave reserve is not active.', ELSEWHERE],
  [['28', 'ReserveFrozen'], 'reserve_frozen', 'The Aave reserve is frozen: it takes no new supply or borrowing.', 'Use another market. Withdrawing and repaying still work.'],
  [['29', 'ReservePaused'], 'reserve_paused', 'The Aave reserve is paused.', 'Wait until Aave unpauses it.'],
  [['30', 'BorrowingNotEnabled'], 'borrowing_disabled', 'Aave does not lend this asset.', ELSEWHERE],
  [['32', 'NotEnoughAvailableUserBalance'], 'insufficient_position', 'The position is smaller than the amount.', 'Use --max to take all of it.'],
  [['34', '36', 'CollateralBalanceIsZero', 'CollateralCannotCoverNewBorrow'], 'insufficient_collateral', 'The collateral would not cover the debt.', MORE_COLLATERAL],
  [['35', 'HealthFactorLowerThanLiquidationThreshold'], 'insufficient_collateral', 'The health factor would be below 1.', MORE_COLLATERAL],
  [['39', 'NoDebtOfSelectedType'], 'empty_position', 'The wallet has no debt in this asset.', 'Check the position.'],
  [['50', 'BorrowCapExceeded'], 'borrow_cap_exceeded', "The amount would pass the Aave reserve's borrow cap.", SMALLER_OR_ELSEWHERE],
  [['51', 'SupplyCapExceeded'], 'supply_cap_exceeded', "The amount would pass the Aave reserve's supply cap.", SMALLER_OR_ELSEWHERE],
  [['53', 'DebtCeilingExceeded'], 'debt_ceiling_exceeded', "The amount would pass the isolated collateral's debt ceiling.", SMALLER],
  [['57', 'LtvValidationFailed', 'UserHasAssetWithZeroLtv'], 'zero_ltv_collateral', 'The account holds collateral that Aave no longer lends against.', 'Withdraw that collateral first.'],
  [['58', '100', 'InconsistentEModeCategory', 'NotBorrowableInEMode'], 'not_borrowable', "The account's efficiency mode does not allow this asset.", 'Use another market, or change the mode with `actions wallet borrow set-mode`.'],
  [['InvalidDebtInEmode(address,uint256)'], 'mode_not_allowed', 'The account owes an asset that this mode does not lend.', 'Repay that debt first.'],
  [['InvalidCollateralInEmode(address,uint256)'], 'mode_not_allowed', 'The account has collateral with an LTV of 0 in this mode.', 'Withdraw that collateral first.'],
  [['62', 'UserInIsolationModeOrLtvZero'], 'not_collateral', 'Aave does not count isolated collateral beside any other.', "Withdraw the account's other collateral first, or use another market."],
  [['59', 'PriceOracleSentinelCheckFailed'], 'borrowing_disabled', "Aave has suspended borrowing after an outage of the chain's sequencer.", 'Try again after its grace period.'],
  [['60', 'AssetNotBorrowableInIsolation'], 'not_borrowable', 'Isolated collateral cannot back a loan of this asset.', ELSEWHERE],
  [['82', 'AssetNotListed'], 'market_not_found', 'Aave does not list this asset.', "Check the market's reserve address."],
  [['89', 'SiloedBorrowingViolation'], 'not_borrowable', 'A siloed asset cannot be borrowed beside another.', 'Repay the other debt first.'],
]

const UNDERFLOW = `0x4e487b71${'11'.padStart(64, '0')}`

export const ZERO_LTV: AaveRefusal = {
  reason: 'zero_ltv_collateral',
  message: 'Aave lends this account nothing against the collateral, whose LTV is 0.',
  hint: 'Use another market. An efficiency mode may have its own LTV: see `actions wallet borrow set-mode`.',
}

function refusal(matches: (codeOrName: string) => boolean): AaveRefusal | undefined {
  const found = ERRORS.find(([keys]) => keys.some(matches))
  return found && {reason: found[1], message: found[2], hint: found[3]}
}

/** By the name of Aave's custom error. */
export function aaveRefusal(name: string): AaveRefusal | undefined {
  return refusal((key) => key === name)
}

/** What a revert of Aave means, in any version. `paysOut` says that the write takes funds from a reserve. */
export function explainAave({data, message}: {data: Hex; message?: string}, paysOut: boolean): AaveRefusal | undefined {
  // Aave has no error for a reserve that is lent out: the subtraction from its cash just fails.
  if (paysOut && data === UNDERFLOW) {
    return {
      reason: 'insufficient_liquidity',
      message: 'Too much of the Aave reserve is lent out to pay this amount now.',
      hint: 'Use a smaller amount, or wait until borrowers repay.',
    }
  }
  return refusal((key) =>
    /^\d/.test(key) ? key === message : data.startsWith(toFunctionSelector(key.includes('(') ? key : `${key}()`)),
  )
}
