import {chainFlags, type ChainFlags, chainListFlags, Flags} from '@actions-cli/core'

const provider = Flags.string({helpValue: '<name>', summary: "Only this venue: uniswap, velodrome or a plugin's."})

export const marketsFlags = {
  asset: Flags.string({helpValue: '<symbol>', summary: 'Only pools that hold this asset.'}),
  ...chainListFlags,
}

export const marketFlags = {
  pool: Flags.string({helpValue: '<id>', required: true, summary: 'A `poolId` from `swap markets`.'}),
  provider,
  ...chainFlags,
}

export const quoteFlags = {
  in: Flags.string({helpValue: '<symbol>', required: true, summary: 'The asset to pay with.'}),
  out: Flags.string({helpValue: '<symbol>', required: true, summary: 'The asset to receive.'}),
  'amount-in': Flags.string({exclusive: ['amount-out'], helpValue: '<decimal>', summary: 'Pay exactly this much.'}),
  'amount-out': Flags.string({helpValue: '<decimal>', summary: 'Receive exactly this much.'}),
  provider,
  'max-hops': Flags.string({helpValue: '<1-3>', summary: 'The most pools that a route may go through (default: 2).'}),
  slippage: Flags.string({helpValue: '<percent>', summary: 'How far the price may worsen: 0.5 (the default) is 0.5%.'}),
  ...chainFlags,
}

export interface QuoteFlags extends ChainFlags {
  in: string
  out: string
  'amount-in'?: string
  'amount-out'?: string
  provider?: string
  'max-hops'?: string
  slippage?: string
}
