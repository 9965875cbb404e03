import {
  ActionsError,
  type AllowedLendMarket,
  type Context,
  type LendProvider,
  resolveProviders,
} from '@actions-cli/core'
import {aave} from '@actions-cli/protocols/aave/lend'
import {morpho} from '@actions-cli/protocols/morpho/lend'
import type {LendProtocol} from './protocols/types.js'
import {aaveProvider} from '@actions-cli/protocols/aave/lend-provider'
import {morphoProvider} from '@actions-cli/protocols/morpho/lend-provider'

export interface Lender {
  protocol: LendProtocol
  provider: LendProvider
}

const protocols: Record<string, LendProtocol> = {aave, morpho}

/** Finds each market's protocol, and the configured engine's provider for it. */
export async function loadLenders(context: Context): Promise<(market: AllowedLendMarket) => Lender> {
  const providers = await resolveProviders(context, 'lend', () => ({
    aave: aaveProvider(context),
    morpho: morphoProvider(context),
  }))
  return ({provider: name}) => {
    const [protocol, provider] = [protocols[name], providers[name]]
    if (protocol && provider) return {protocol, provider}
    throw new ActionsError('config', 'unknown_provider', `The ${context.config.engine} engine cannot lend on ${name}.`)
  }
}
