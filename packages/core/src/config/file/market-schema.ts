import * as z from 'zod/mini'
import {array, object, optional, partial} from 'zod/mini'
import type {MarketSection, NamespaceName} from '../sections.js'
import * as field from './fields.js'
import {fieldsOf} from './shaped.js'

const {address, chainId, described, fraction, oneOf, text} = field

export const asset = object({
  address: described(
    z.record(z.string().check(z.regex(/^[1-9]\d{0,14}$/)), optional(field.token)),
    'The token on each chain, by chain id.',
  ),
  metadata: object({symbol: text, name: text, decimals: field.integer(0, 255)}),
  type: oneOf('erc20', 'native'),
})

field.annotations.add(asset, {id: 'asset'})

const assetReference = described(z.union([text, asset]), 'An asset, or the symbol or address of one under `assets`.')
const aliases = described(optional(array(text)), 'Other names that --market accepts.')
const seconds = field.integer(1, 2 ** 32)
const healthBufferPct = described(optional(fraction), 'The fraction of maxLtv that borrowing leaves unused.')

const lendMarket = {
  name: text,
  aliases,
  address,
  chainId,
  asset: assetReference,
  lendProvider: optional(text),
}

const swapMarket = {
  assets: described(array(assetReference).check(z.minLength(2)), 'Every pair among these is allowed.'),
  chainId: described(optional(chainId), 'Left out: every configured chain that has the assets.'),
  optional: described(optional(field.flag), 'The pool may not exist: quotes and `doctor` then pass over it.'),
}

const borrowMarket = {
  kind: optional(text),
  name: text,
  aliases,
  marketId: field.hash,
  chainId,
  collateralAsset: assetReference,
  borrowAsset: assetReference,
  healthBufferPct,
}

const lendSettings = {approvalMode: oneOf('exact', 'max')}
const borrowSettings = {...lendSettings, healthBufferPct: fraction, quoteExpirationSeconds: seconds}
const swapSettings = {
  ...lendSettings,
  defaultSlippage: fraction,
  maxSlippage: fraction,
  quoteExpirationSeconds: seconds,
  permit2ExpirationSeconds: seconds,
  routing: oneOf('price'),
}

const NAMESPACES = {
  lend: {market: lendMarket, settings: lendSettings},
  swap: {market: swapMarket, settings: swapSettings},
  borrow: {market: borrowMarket, settings: borrowSettings},
}

/** By provider. One that is not installed has no section, and its markets keep their other fields as written. */
export type Sections = Map<string, MarketSection | undefined>

export type WrittenLendMarket = z.output<z.ZodMiniObject<typeof lendMarket>>
export type WrittenSwapMarket = z.output<z.ZodMiniObject<typeof swapMarket>>
export type WrittenBorrowMarket = z.output<z.ZodMiniObject<typeof borrowMarket>>

export function namespaceSchema(name: NamespaceName, sections: Sections): z.ZodMiniOptional<z.ZodMiniObject> {
  const {market: common, settings: shared} = NAMESPACES[name]
  // With no venue installed, a name that is right cannot be told from one that is wrong.
  const venue = [...sections.values()].some(Boolean) ? oneOf(...sections.keys()) : text
  const settings = name === 'swap' ? {...shared, defaultProvider: venue} : shared

  const providers = [...sections].map(([provider, section]) => {
    const market = section ? object({...common, ...fieldsOf(section.fields)}) : z.looseObject(common)
    field.annotations.add(market, {id: `${name}.${provider}`})
    return [
      provider,
      optional(partial(object({marketAllowlist: array(market), marketBlocklist: array(market), ...settings}))),
    ]
  })
  return optional(object({...Object.fromEntries(providers), settings: optional(partial(object(settings)))}))
}
