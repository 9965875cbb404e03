import {
  allowedAssets,
  type ChainFlags,
  type Context,
  type Discovery,
  formatAmount,
  installedProtocols,
  isActionsError,
  type NamespaceName,
  resolveAsset,
  resolveChain,
  shape,
  shellWord,
  unknownName,
} from '@actions-cli/core'
import {borrowMarketEdit} from './edits/borrow-market.js'
import {lendMarketEdit} from './edits/lend-market.js'
import {swapMarketEdit} from './edits/swap-market.js'
import {Draft, editConfig} from './file/draft.js'
import {toJson} from './file/json-edit.js'
import {toWritten} from './file/written.js'

export const discoveredShape = shape.object({
  namespace: shape.literal('lend', 'swap', 'borrow'),
  provider: shape.text(),
  name: shape.text(),
  liquidity: shape.raw('What can be withdrawn, borrowed or bought from it now, in `symbol`.'),
  liquidityFormatted: shape.text(),
  symbol: shape.text(),
  apy: shape.optional(shape.number('0.05 is 5% a year.')),
  allowed: shape.boolean('Whether the config allows it, after any --add.'),
  add: shape.text('The command that allows it.'),
  first: shape.optional(shape.text('Under the built-in demo config: the command to run once, before any `add`.')),
})

export type Discovered = shape.Infer<typeof discoveredShape>
export type DiscoverFlags = ChainFlags & {add?: boolean; asset?: string[]; config?: string; provider?: string}

type Edit = (draft: Draft) => Promise<object>
type Found = Discovery & {provider: string}

const EDITS: Record<NamespaceName, (context: Context, flags: never) => Promise<Edit>> = {
  lend: lendMarketEdit,
  swap: swapMarketEdit,
  borrow: borrowMarketEdit,
}

async function findMarkets(context: Context, chainId: number, flags: DiscoverFlags): Promise<Found[]> {
  const {cli, config} = context
  const all = allowedAssets(config).filter(({address}) => address[chainId])
  const named = flags.asset?.flatMap((text) => text.split(',')).map((text) => resolveAsset(config, text, chainId))
  const wanted = all.filter(({address}) => named?.some((asset) => asset.address[chainId] === address[chainId]) ?? true)

  const setups = await Promise.all(
    (await installedProtocols(cli)).map(async ({name, setup}) => ({name, setup: (await setup?.())?.setup})),
  )
  const able = setups.filter(({setup}) => setup?.discover)
  const chosen = able.filter(({name}) => name === (flags.provider?.trim().toLowerCase() ?? name))
  if (flags.provider !== undefined && chosen.length === 0) {
    throw unknownName(
      'provider',
      flags.provider,
      able.map(({name}) => name),
    )
  }
  const lists = chosen.map(async ({name: provider, setup}) => {
    const found = await setup!.discover!(context.chain(chainId), {all, wanted}).catch((error: unknown) => {
      // Few chains have every protocol.
      if (isActionsError(error) && ['contract_missing', 'no_deployment'].includes(error.reason) && !flags.provider) {
        return []
      }
      throw error
    })
    return found.map((market) => ({...market, provider}))
  })
  return (await Promise.all(lists)).flat()
}

/** Applies the edit whole or not at all, and returns why it was refused. */
async function tryEdit(draft: Draft, editing: Promise<Edit>): Promise<string | undefined> {
  const [text, changes] = [draft.text, draft.changes.length]
  try {
    await (
      await editing
    )(draft)
    return undefined
  } catch (error) {
    if (!isActionsError(error) || error.code === 'network') throw error
    draft.text = text
    draft.changes.length = changes
    return error.message
  }
}

function addCommand({cli}: Context, {flags, namespace, provider}: Found, common: Record<string, string>): string {
  const words = Object.entries<string | true>({provider, ...flags, ...common}).map(([name, value]) =>
    value === true ? `--${name}` : `--${name} ${shellWord(value)}`,
  )
  return [cli.bin, 'config add', `${namespace}-market`, ...words].join(' ')
}

/** Asks each protocol what it has for the configured assets. */
export async function discover(context: Context, flags: DiscoverFlags): Promise<Discovered[]> {
  const {cli, config} = context
  const chainId = resolveChain(config, flags)
  const common = {'chain-id': `${chainId}`, ...(flags.config && {config: flags.config})}
  const markets = await findMarkets(context, chainId, flags)
  const edits = markets.map(({flags: own, namespace, provider}) =>
    EDITS[namespace](context, {...own, ...common, provider} as never),
  )
  await Promise.allSettled(edits)

  // A market is allowed when `config add` would change nothing, so no second rule can disagree with that one.
  const text = toJson(toWritten({...config, chains: config.chains.map((chain) => ({chainId: chain.chainId}))}))
  const allowed: boolean[] = []
  for (const editing of edits) {
    const trial = new Draft('config.json', text)
    allowed.push((await tryEdit(trial, editing)) === undefined && trial.changes.length === 0)
  }
  if (flags.add) {
    await editConfig(context, flags.config, async (draft) => {
      for (const [index, {liquidity, name}] of markets.entries()) {
        if (allowed[index] || liquidity === 0n) continue
        const refusal = await tryEdit(draft, edits[index]!)
        if (refusal) context.warn(`${name} was not added. ${refusal}`)
        allowed[index] = !refusal
      }
    })
  }
  // The built-in config is no file, so `config add` has nothing to change until it is saved.
  const first = config.source.kind === 'demo' ? `${cli.bin} config init --preset demo` : undefined
  return markets.map((market, index) => {
    const {apy, asset, liquidity, name, namespace, provider} = market
    const {decimals, symbol} = asset.metadata
    const liquidityFormatted = formatAmount(liquidity, decimals)
    const add = addCommand(context, market, common)
    return {namespace, provider, name, liquidity, liquidityFormatted, symbol, apy, allowed: allowed[index]!, add, first}
  })
}
