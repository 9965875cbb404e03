import {ActionsError, type ErrorCode, inertText, isActionsError} from '@actions-cli/core'

const USE_BUILTIN = 'Set ACTIONS_ENGINE=builtin for this command.'

/** By class name: the SDK's own errors, then those of the Morpho library inside it. */
const KNOWN: Record<string, [ErrorCode, reason: string]> = {
  AssetMetadataRequiredError: ['config', 'invalid_config'],
  BorrowMarketParamsMismatchError: ['config', 'invalid_config'],
  ChainNotSupportedError: ['config', 'no_deployment'],
  ProtocolContractsNotConfiguredError: ['config', 'no_deployment'],
  // It accrues Morpho's interest up to this machine's time.
  InvalidInterestAccrual: ['config', 'clock_behind_chain'],
  ExactOutputNotSupportedError: ['validation', 'exact_output_unsupported'],
  // The SDK is only ever asked about the one market that it allows, so this is its word for a missing pool.
  MarketNotAllowedError: ['onchain', 'no_route'],
  EmptyPositionError: ['onchain', 'no_position'],
  InsufficientCollateral: ['onchain', 'insufficient_collateral'],
  InsufficientLiquidity: ['onchain', 'insufficient_liquidity'],
  InsufficientPosition: ['onchain', 'insufficient_position'],
  ContractFunctionExecutionError: ['onchain', 'call_reverted'],
  TimeoutError: ['network', 'timeout'],
}

/** What the SDK would do wrongly, or not at all. */
export function unsupported(message: string): ActionsError {
  return new ActionsError('validation', 'unsupported_by_engine', message, {hint: USE_BUILTIN})
}

/** The SDK does not say why a quoter reverted. */
export function fromQuoteError(error: unknown): unknown {
  if (!isActionsError(error) || error.reason !== 'call_reverted') return error
  return new ActionsError('onchain', 'no_route', 'The pool does not exist, or cannot serve this amount.', {
    hint: "Check the market's config, or use a smaller amount.",
  })
}

/** Gives an error from the SDK the exit code of its innermost known cause. */
export function fromSdkError(thrown: unknown): ActionsError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown))
  let [code, reason]: [ErrorCode, string] = ['unknown', 'sdk_error']
  for (let cause: unknown = error; cause instanceof Error; cause = cause.cause) {
    ;[code, reason] = KNOWN[cause.constructor.name] ?? [code, reason]
  }
  // The later lines of a viem error repeat the whole request.
  const summary = inertText(error.message.split('\n')[0]!).replace(/\.$/, '')
  const hint = code === 'unknown' || reason === 'no_deployment' ? USE_BUILTIN : undefined
  return new ActionsError(code, reason, `The Actions SDK failed: ${summary}.`, {hint})
}
