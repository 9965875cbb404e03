import * as z from 'zod/mini'
import {array, object, optional, partial} from 'zod/mini'
import * as field from './fields.js'

const {address, chainId, described, flag, fraction, oneOf, text} = field

const chain = object({
  chainId,
  rpcUrls: described(optional(array(field.url)), "Tried in order. Left out: the chain's public RPC."),
  bundler: optional(
    object({type: optional(oneOf('simple', 'pimlico')), url: field.url, sponsorshipPolicyId: optional(text)}),
  ),
  paymasterUrl: described(optional(field.url), 'An ERC-7677 paymaster. A pimlico bundler is its own.'),
  paymasterContext: described(
    optional(z.record(z.string(), z.unknown())),
    'Passed to the paymaster as it is, such as {"policyId": "…"}.',
  ),
  contracts: described(optional(z.record(z.string(), address)), 'Addresses by name, which replace the built-in ones.'),
})

const asset = object({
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

const lendMarket = object({
  name: text,
  aliases,
  address,
  chainId,
  asset: assetReference,
  lendProvider: optional(oneOf('morpho', 'aave')),
})

const swapMarket = object({
  assets: described(array(assetReference).check(z.minLength(2)), 'Every pair among these is allowed.'),
  chainId: described(optional(chainId), 'Left out: every configured chain that has the assets.'),
  fee: described(optional(field.integer(0, 2 ** 24 - 1)), 'Uniswap: the fee in millionths.'),
  tickSpacing: optional(field.integer(1, 2 ** 23 - 1)),
  stable: described(optional(flag), 'Velodrome: a stable or a volatile pool. For Slipstream give tickSpacing instead.'),
})

const borrowMarket = object({
  kind: optional(oneOf('morpho-blue', 'aave-v3')),
  name: text,
  aliases,
  marketId: field.hash,
  chainId,
  collateralAsset: assetReference,
  borrowAsset: assetReference,
  healthBufferPct,
  marketParams: optional(
    object({loanToken: address, collateralToken: address, oracle: address, irm: address, lltv: field.uint}),
  ),
  aave: optional(object({collateralReserve: address, debtReserve: address, collateralUsesWethGateway: optional(flag)})),
})

field.annotations.add(lendMarket, {id: 'lendMarket'})
field.annotations.add(swapMarket, {id: 'swapMarket'})
field.annotations.add(borrowMarket, {id: 'borrowMarket'})

const lendSettings = {approvalMode: oneOf('exact', 'max')}
const borrowSettings = {...lendSettings, healthBufferPct: fraction, quoteExpirationSeconds: seconds}
const swapSettings = {
  ...lendSettings,
  defaultSlippage: fraction,
  maxSlippage: fraction,
  quoteExpirationSeconds: seconds,
  permit2ExpirationSeconds: seconds,
  routing: oneOf('price'),
  defaultProvider: oneOf('uniswap', 'velodrome'),
}

function namespace<Market extends z.ZodMiniType>(providers: string[], market: Market, settings: z.core.$ZodShape) {
  const provider = partial(object({marketAllowlist: array(market), marketBlocklist: array(market), ...settings}))
  const entries = Object.fromEntries(providers.map((name) => [name, optional(provider)]))
  return optional(object({...entries, settings: optional(partial(object(settings)))}))
}

export const policySchema = z.strictObject({
  maxPerOperation: described(
    optional(z.record(z.string(), field.amount)),
    'The most that one write may spend, by symbol.',
  ),
  maxBorrow: described(
    optional(z.record(z.string(), field.amount)),
    'The most that the wallet may owe after a borrow, by symbol.',
  ),
  recipients: described(optional(array(address)), 'The only other addresses that may receive funds.'),
  maxPriceImpact: described(optional(fraction), "A swap's highest price impact. Default 0.05."),
  maxFee: described(optional(field.amount), "One write's highest fee, in the chain's coin."),
  allowMaxApproval: described(optional(flag), 'Allows unlimited approvals. Default false.'),
  allowRawCalls: described(optional(flag), 'Allows `wallet send` and `send-batch`. Default false.'),
  allowSignerChanges: described(optional(flag), 'Allows changes to who controls the wallet. Default false.'),
  readOnly: described(optional(flag), 'Refuses every write. Default false.'),
})

export const configSchema = object({
  $schema: optional(z.string()),
  version: optional(field.integer(1, 1)),
  engine: described(optional(text), '`builtin` (default), or an engine that a plugin offers, such as `sdk`.'),
  chains: array(chain),
  assets: optional(
    object({
      allow: described(optional(array(asset)), "Left out: the markets' own assets."),
      block: described(optional(array(asset)), 'Never used, whatever else allows them.'),
    }),
  ),
  wallet: optional(
    object({
      hostedWalletConfig: described(
        optional(z.unknown()),
        "The SDK's own. Ignored: the key comes from the environment.",
      ),
      smartWalletConfig: optional(
        object({provider: optional(object({type: oneOf('default'), attributionSuffix: optional(z.string())}))}),
      ),
    }),
  ),
  lend: namespace(['morpho', 'aave'], lendMarket, lendSettings),
  swap: namespace(['uniswap', 'velodrome'], swapMarket, swapSettings),
  borrow: namespace(['morpho', 'aave'], borrowMarket, borrowSettings),
  policy: optional(policySchema),
})

export type WrittenConfig = z.output<typeof configSchema>
export type WrittenLendMarket = z.output<typeof lendMarket>
export type WrittenSwapMarket = z.output<typeof swapMarket>
export type WrittenBorrowMarket = z.output<typeof borrowMarket>
