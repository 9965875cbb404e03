import type * as z from 'zod/mini'
import {describeChain} from '../../chain/catalog.js'
import type {ActionsError} from '../../values/errors.js'
import type {Input, JsonPath} from '../../input/fault.js'
import {offeredProtocols} from '../sections.js'
import type {ConfigDocument} from '../types.js'
import {isRecord} from '../../values/record.js'
import {createAssetIndex} from './assets.js'
import {checkKeys, sectionsIn} from './keys.js'
import {linkMarkets} from './markets.js'
import {checkPolicy} from './policy.js'
import {configSchema} from './schema.js'

const VERSION = 1
const TYPE_NAMES: Record<string, string> = {array: 'a list in [ ]', string: 'text in quotes'}

function issueError(issue: z.core.$ZodIssue, fault: Input['fault'], parent: JsonPath = []): ActionsError {
  const path = [...parent, ...(issue.path as JsonPath)]
  switch (issue.code) {
    case 'custom':
      return fault(path, issue.message, String(issue.params?.hint))
    case 'invalid_union':
      // The one union is a symbol or an asset, and the value's type says which was meant.
      return issueError(issue.errors[isRecord(issue.input) ? 1 : 0]![0]!, fault, path)
    case 'invalid_key':
      return fault(path, 'is not a chain id', 'Use the number of the chain as the key, such as "8453".')
    case 'too_small':
      return fault(path, 'is too short', `List at least ${issue.minimum}.`)
    default: {
      const expected = TYPE_NAMES[issue.code === 'invalid_type' ? issue.expected : ''] ?? 'an object in { }'
      return fault(path, issue.input === undefined ? 'is missing' : 'is not valid', `Write ${expected}.`)
    }
  }
}

/** Comes first: a later format may break every other rule. */
function checkVersion({fault, value}: Input): void {
  const version = isRecord(value) && ['number', 'string'].includes(typeof value.version) ? Number(value.version) : 0
  if (version <= VERSION || Number.isNaN(version)) return
  const problem = `is ${version}, and this release reads version ${VERSION}`
  throw fault(['version'], problem, 'Upgrade actions to use this file.', 'unsupported_version')
}

/** Turns a parsed file into a config, or throws its first fault. Unknown keys stay out of the document. */
export async function checkConfig(input: Input): Promise<{document: ConfigDocument; ignored: JsonPath[]}> {
  const {fault} = input
  checkVersion(input)
  const protocols = await offeredProtocols()
  const schema = configSchema((name) => sectionsIn(input.value, name, protocols))
  const ignored = checkKeys(input, schema)
  const parsed = schema.safeParse(input.value, {reportInput: true})
  if (!parsed.success) throw issueError(parsed.error.issues[0]!, fault)
  const {assets, auditLog, chains, engine, policy, priceFeeds, wallet} = parsed.data

  const chainIds = new Set<number>()
  for (const [index, {chainId}] of chains.entries()) {
    if (chainIds.has(chainId)) throw fault(['chains', index], `repeats chain ${chainId}`, 'Merge the two entries.')
    chainIds.add(chainId)
  }
  const index = createAssetIndex(fault)
  const [allow, block] = (['allow', 'block'] as const).map((list) =>
    assets?.[list]?.map((asset, position) => index.add(asset, ['assets', list, position], true)),
  )
  const markets = linkMarkets(parsed.data, protocols, index, fault)
  if (policy) {
    const coins = await Promise.all([...chainIds].map(async (id) => (await describeChain(id)).coin))
    checkPolicy(
      policy,
      index.all.map(({metadata}) => metadata),
      coins,
      fault,
    )
  }

  const document: ConfigDocument = {
    version: VERSION,
    engine,
    chains: chains.map(({bundler, ...chain}) => ({
      ...chain,
      bundler: bundler && {...bundler, type: bundler.type ?? 'simple'},
    })),
    assets: assets && {allow, block},
    // A hosted wallet's section holds that service's secrets.
    wallet: wallet && {smartWalletConfig: wallet.smartWalletConfig},
    ...markets,
    policy,
    priceFeeds,
    auditLog,
  }
  return {document, ignored}
}
