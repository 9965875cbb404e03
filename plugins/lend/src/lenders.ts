import {type AllowedLendMarket, type Context, type Lender, type LendProvider, loadNamespace} from '@actions-cli/core'

/** A market's protocol, and the configured engine's provider for it. */
export interface Lending {
  protocol: Lender
  provider: LendProvider
}

export async function loadLenders(context: Context): Promise<(market: AllowedLendMarket) => Promise<Lending>> {
  const load = await loadNamespace(context, 'lend', ({lender}) => lender.provider(context))
  return async (market) => {
    const {part, provider} = await load(market)
    return {protocol: part.lender, provider}
  }
}
