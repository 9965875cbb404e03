import {
  ActionsError,
  type ChainFlags,
  describeChain,
  findChainId,
  isActionsError,
  parseAddress,
  quoted,
  readChainId,
  type Session,
} from '@actions-cli/core'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {parseWhole} from '../whole.js'
import {allowAsset} from './asset.js'
import {assetUses} from './lists.js'

export interface ChainDetails extends ChainFlags {
  'rpc-url'?: string[]
  'bundler-url'?: string
  'bundler-type'?: string
  'sponsorship-policy-id'?: string
  'paymaster-url'?: string
  contract?: string[]
}

/** The chain that the flags name, configured or not. */
export async function namedChain(flags: ChainFlags): Promise<number | undefined> {
  if (flags.chain === undefined) return parseWhole(flags['chain-id'], '--chain-id', Number.MAX_SAFE_INTEGER)
  const chainId = Number(/^chain-(\d{1,15})$/i.exec(flags.chain)?.[1]) || (await findChainId(flags.chain))
  if (chainId) return chainId
  throw refusal('unknown_chain', `Unknown chain ${quoted(flags.chain)}.`, 'Pass a name such as base, or --chain-id.')
}

function missingChain(): ActionsError {
  return refusal('missing_flag', 'Pass --chain or --chain-id.', 'For example: --chain base.')
}

/** A URL that is down, or whose variable is set only where the agent runs, is saved with a warning. */
async function tryChainId(session: Session, url: string, flag: string): Promise<number | undefined> {
  try {
    return await readChainId(session, url, flag)
  } catch (error) {
    if (!isActionsError(error) || session.signal.aborted) throw error
    if (error.reason === 'invalid_url') throw refusal(error.reason, error.message, error.hint!)
    session.warn(`${error.message} It is saved unchecked; \`actions doctor\` checks it later.`)
    return undefined
  }
}

/** The chain that the flags name, or else that the URLs serve. A URL on another chain is refused. */
export async function identifyChain(session: Session, flags: ChainDetails): Promise<number> {
  const named = await namedChain(flags)
  const urls = [
    ...(flags['rpc-url'] ?? []).map((url) => ({flag: '--rpc-url', url})),
    ...(flags['bundler-url'] === undefined ? [] : [{flag: '--bundler-url', url: flags['bundler-url']}]),
  ]
  const served = await Promise.all(urls.map(({flag, url}) => tryChainId(session, url, flag)))
  const chainId = named ?? served.find(Boolean)
  if (chainId === undefined) throw missingChain()
  const wrong = served.findIndex((id) => id !== undefined && id !== chainId)
  if (wrong === -1) return chainId
  const message = `${urls[wrong]!.flag} serves chain ${served[wrong]}, not ${chainId}.`
  throw new ActionsError('config', 'wrong_chain', message, {
    details: {actual: served[wrong], expected: chainId},
    hint: `Pass a URL for chain ${chainId}.`,
  })
}

function parseContract(text: string): [string[], string] {
  const [, name, address] = /^([a-z][a-zA-Z\d]*)=(.*)$/.exec(text) ?? []
  if (name) return [['contracts', name], parseAddress(address!, '--contract')]
  throw refusal('invalid_flag', '--contract is not <name>=<address>.', 'For example: --contract morpho=0x….')
}

/** Adds a chain with its own coin. For one that is there, it changes only what the flags give. */
export async function addChain(
  draft: Draft,
  chainId: number,
  flags: ChainDetails,
): Promise<{chainId: number; shortname: string}> {
  const {coin, shortname} = await describeChain(chainId)
  const {assets, chains} = await draft.document()
  const found = chains.findIndex((chain) => chain.chainId === chainId)
  if (found === -1) {
    draft.append(['chains'], {chainId})
    const {decimals, name, symbol} = coin
    if (!assets?.block?.some(({address}) => address[chainId] === 'native')) {
      await allowAsset(
        draft,
        {address: {[chainId]: 'native'}, metadata: {symbol, name, decimals}, type: 'native'},
        chainId,
      )
    }
  }
  const settings: [string[], unknown][] = [
    [['rpcUrls'], flags['rpc-url']],
    [
      ['bundler', 'type'],
      flags['bundler-type'] ?? (flags['bundler-url'] && !chains[found]?.bundler ? 'simple' : undefined),
    ],
    [['bundler', 'url'], flags['bundler-url']],
    [['bundler', 'sponsorshipPolicyId'], flags['sponsorship-policy-id']],
    [['paymasterUrl'], flags['paymaster-url']],
    ...(flags.contract ?? []).map(parseContract),
  ]
  for (const [path, value] of settings) {
    if (value !== undefined) draft.set(['chains', found === -1 ? chains.length : found, ...path], value)
  }
  return {chainId, shortname}
}

/** Its assets and markets stay in the file, unused, so adding it again restores them. */
export async function removeChain({warn}: Session, draft: Draft, flags: ChainFlags): Promise<{chainId: number}> {
  const chainId = await namedChain(flags)
  if (chainId === undefined) throw missingChain()
  const document = await draft.document()
  const index = document.chains.findIndex((chain) => chain.chainId === chainId)
  if (index === -1)
    throw refusal('unknown_chain', `Chain ${chainId} is not configured.`, '`actions chains` lists them.')
  draft.remove(['chains', index])
  const count = assetUses(document).filter((market) => market.chainId === chainId).length
  if (count > 0) warn(`The file keeps the chain's markets (${count}), unused until it is added again.`)
  return {chainId}
}
