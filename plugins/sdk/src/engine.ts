import type {Context} from '@actions-cli/core'
import {fromSdkError} from './errors.js'
import {openRelay, type Replies} from './relay.js'
import type {Sdk, SdkProviders} from './types.js'

export interface Engine {
  context: Context
  sdk: Sdk
}

/** Runs `work` on the SDK's provider. `settings` adds to that provider's config. */
export type Ask<Provider> = <T>(work: (provider: Provider) => Promise<T>, settings?: object) => Promise<T>

/**
 * Opens the SDK on one market: given more, it would take the first pool of a pair whichever was meant.
 * Everything asked through the result sees the same replies from the chain.
 */
export function openMarket<Name extends keyof SdkProviders>(
  {context, sdk}: Engine,
  namespace: Name,
  market: {chainId: number; provider: string},
): Ask<SdkProviders[Name]> {
  const chain = context.chain(market.chainId)
  const replies: Replies = new Map()
  if (Object.keys(chain.settings.contracts ?? {}).length > 0) {
    context.warn(
      `The Actions SDK uses its own addresses, not the contracts configured for ${chain.settings.shortname}.`,
    )
  }

  return async (work, settings) => {
    const relay = await openRelay(chain, replies)
    try {
      const {actionProviders} = sdk.createActions({
        wallet: {smartWalletConfig: {provider: {type: 'default'}}},
        chains: [{chainId: chain.id, rpcUrls: [relay.url]}],
        [namespace]: {[market.provider]: {...settings, marketAllowlist: [market]}},
      })
      return await work(actionProviders[namespace][market.provider]!)
    } catch (error) {
      throw relay.failure ?? fromSdkError(error)
    } finally {
      relay.close()
    }
  }
}
