import * as z from 'zod/mini'
import {array, object, optional} from 'zod/mini'
import type {NamespaceName} from '../sections.js'
import * as field from './fields.js'
import {asset, namespaceSchema, type Sections} from './market-schema.js'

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

const priceFeed = object({
  chainId,
  address,
  maxAgeSeconds: described(optional(field.integer(1, 2 ** 32)), 'An older answer is not used. Default 90000.'),
})

const common = {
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
  priceFeeds: described(
    optional(z.record(z.string(), priceFeed)),
    "USD feeds with Chainlink's interface, by symbol, for `wallet portfolio`.",
  ),
  auditLog: described(optional(z.string()), 'A file to which each step of a write is appended.'),
  policy: optional(policySchema),
}

export type WrittenConfig = z.output<z.ZodMiniObject<typeof common>> & Partial<Record<NamespaceName, unknown>>

/** The file's schema, which has a section for each protocol. */
export function configSchema(sectionsOf: (name: NamespaceName) => Sections): z.ZodMiniType<WrittenConfig> {
  const [lend, swap, borrow] = (['lend', 'swap', 'borrow'] as const).map((name) =>
    namespaceSchema(name, sectionsOf(name)),
  )
  return object({...common, lend: lend!, swap: swap!, borrow: borrow!})
}
