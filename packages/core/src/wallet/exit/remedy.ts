import {ActionsError} from '../../values/errors.js'

const ONE_BY_ONE = 'An exit is one operation, so take the funds out in several writes that each fit'

/** A step's own hint suggests a smaller amount, and an exit takes none. */
const REMEDIES: Record<string, (details: Record<string, unknown>) => string> = {
  amount_over_limit: () => `${ONE_BY_ONE}, or ask the operator to change policy.maxPerOperation.`,
  cap_exceeded: () => `${ONE_BY_ONE}, wait for the cap to reset, or pass --propose for an owner to run it.`,
  health_buffer_exceeded: () => 'Repay the debt, and exit again.',
  insufficient_balance: ({symbol = 'of the asset'}) =>
    `Send the wallet more ${String(symbol)}, with some to spare for interest or gas, and exit again.`,
  insufficient_liquidity: () => 'Exit again once borrowers repay or lenders deposit.',
}

/** The same error, with a hint that an exit's caller can follow. */
export function withRemedy(error: ActionsError): ActionsError {
  const {code, details, message, reason, retryAfterMs} = error
  const hint = REMEDIES[reason]?.(details ?? {})
  return hint ? new ActionsError(code, reason, message, {details, hint, retryAfterMs}) : error
}
