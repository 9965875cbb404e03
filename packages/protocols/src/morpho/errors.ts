import {type Hex, toFunctionSelector} from 'viem'

type Meaning = {reason: string; message: string; hint: string}

const NO_LIQUIDITY: Meaning = {
  reason: 'insufficient_liquidity',
  message: 'Too much of the market is lent out to pay this amount now.',
  hint: 'Use a smaller amount, or wait until borrowers repay.',
}
const CAPPED: Meaning = {
  reason: 'supply_cap_exceeded',
  message: "The deposit would pass the vault's supply caps.",
  hint: 'Use a smaller amount, or another market.',
}
const NOT_TAKEN: Meaning = {
  reason: 'transfer_failed',
  message: 'The token did not let Morpho take the amount from the wallet.',
  hint: 'Check the balance: a full repayment needs the debt and the interest that accrues until it lands.',
}
const NOT_PAID: Meaning = {
  reason: 'transfer_failed',
  message: 'The token did not let Morpho pay the wallet.',
  hint: 'Check whether the token is paused or has blocked the wallet.',
}
const TOO_LARGE: Meaning = {
  reason: 'amount_too_large',
  message: 'Morpho cannot hold so large an amount.',
  hint: 'Use a smaller amount.',
}
const MISDIRECTED: Meaning = {
  reason: 'vault_unavailable',
  message: 'The adapter through which the vault takes deposits and pays withdrawals refuses them.',
  hint: "Use another market, or wait until the vault's allocator corrects it.",
}

/** Morpho Blue's revert strings. */
const BLUE = new Map<string, Meaning>([
  ['insufficient liquidity', NO_LIQUIDITY],
  ['transferFrom reverted', NOT_TAKEN],
  ['transferFrom returned false', NOT_TAKEN],
  ['transfer reverted', NOT_PAID],
  ['transfer returned false', NOT_PAID],
  [
    'insufficient collateral',
    {
      reason: 'insufficient_collateral',
      message: 'The collateral would not cover the debt.',
      hint: 'Use a smaller amount, or deposit more collateral.',
    },
  ],
  [
    'market not created',
    {reason: 'market_not_found', message: 'Morpho has no such market.', hint: "Check the market's parameters."},
  ],
  ['max uint128 exceeded', TOO_LARGE],
])

const gated = (what: string): Meaning => ({
  reason: 'not_admitted',
  message: `The vault's gate does not let this wallet ${what}.`,
  hint: "Ask the vault's curator to admit the wallet.",
})

/** The custom errors of MetaMorpho, and then of Vault V2 and its adapters. */
const VAULT: [signature: string, Meaning][] = [
  ['AllCapsReached()', CAPPED],
  ['SupplyCapExceeded(bytes32)', CAPPED],
  ['NotEnoughLiquidity()', NO_LIQUIDITY],
  ['AbsoluteCapExceeded()', CAPPED],
  ['RelativeCapExceeded()', CAPPED],
  ['ZeroAbsoluteCap()', CAPPED],
  ['ZeroAllocation()', NO_LIQUIDITY],
  ['CannotReceiveShares()', gated('receive shares')],
  ['CannotSendAssets()', gated('deposit')],
  ['CannotSendShares()', gated('give up shares')],
  ['CannotReceiveAssets()', gated('withdraw')],
  ['TransferFromReverted()', NOT_TAKEN],
  ['TransferFromReturnedFalse()', NOT_TAKEN],
  ['TransferReverted()', NOT_PAID],
  ['TransferReturnedFalse()', NOT_PAID],
  ['CastOverflow()', TOO_LARGE],
  ['NotAdapter()', MISDIRECTED],
  ['InvalidData()', MISDIRECTED],
  ['IrmMismatch()', MISDIRECTED],
  ['LoanAssetMismatch()', MISDIRECTED],
  ['SharePriceAboveOne()', MISDIRECTED],
]

const UNDERFLOW = `0x4e487b71${'11'.padStart(64, '0')}`
const TOO_MUCH: Meaning = {
  reason: 'insufficient_position',
  message: 'The amount is more than the position, once rounded.',
  hint: 'Use the max flag for all of it.',
}

/** What a revert of Morpho Blue or of one of its vaults means. */
export function explainMorpho({data, message}: {data: Hex; message?: string}): Meaning | undefined {
  if (message !== undefined) return BLUE.get(message)
  if (data === UNDERFLOW) return TOO_MUCH
  return VAULT.find(([signature]) => data.startsWith(toFunctionSelector(signature)))?.[1]
}
