import {ActionsError, type Asset, type Chain, sameAddress, tokenOn} from '@actions-cli/core'
import type {Address} from 'viem'

/** What was asked for cannot go in the config. */
export function refusal(reason: string, message: string, hint: string): ActionsError {
  return new ActionsError('validation', reason, message, {hint})
}

export function required<T>(value: T | undefined, flag: string, provider: string): T {
  if (value !== undefined) return value
  throw refusal('missing_flag', `--provider ${provider} needs ${flag}.`, `Pass ${flag}.`)
}

/** A flag for another provider would otherwise be dropped without a word. */
export function refuseFlags(flags: Record<string, unknown>, names: string[], provider: string): void {
  const given = names.find((name) => flags[name] !== undefined)
  if (given) throw refusal('conflicting_flags', `--${given} does not apply to --provider ${provider}.`, 'Leave it out.')
}

/** Refuses an asset that is none of the tokens which the chain allows in its place. */
export function expectToken(chain: Chain, asset: Asset, actual: (Address | undefined)[], role: string): void {
  const token = tokenOn(asset, chain.id)
  if (actual.some((address) => sameAddress(address, token))) return
  const message = `${role} is ${actual[0]}, not ${asset.metadata.symbol} (${token}).`
  throw refusal('asset_mismatch', message, 'Check the market, or name the asset that it really has.')
}
