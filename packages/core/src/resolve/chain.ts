import type {ActionsConfig} from '../config/types.js'
import {ActionsError} from '../values/errors.js'
import {unknownName} from './unknown.js'

export interface ChainFlags {
  chain?: string
  'chain-id'?: string
}

/** The chains that a listing's flags select: every configured one when there is no flag. */
export function resolveChains({chains}: ActionsConfig, flags: ChainFlags): number[] {
  const typed = flags.chain ?? flags['chain-id']
  if (typed === undefined) return chains.map((chain) => chain.chainId)
  const byName = flags.chain !== undefined
  const labels = (chain: (typeof chains)[number]): string[] => [...(byName ? chain.names : []), String(chain.chainId)]
  const choices = chains.map(({chainId, shortname}) =>
    byName ? `${shortname} (${chainId})` : `${chainId} (${shortname})`,
  )
  const ids = typed.split(',').map((item) => {
    const found = chains.find((chain) => labels(chain).includes(item.trim().toLowerCase()))
    if (!found) throw unknownName('chain', item, chains.flatMap(labels), {choices})
    return found.chainId
  })
  return [...new Set(ids)]
}

/** The one chain that the flags name or, without a flag, the only one among `fitting`. */
export function resolveChain(config: ActionsConfig, flags: ChainFlags, fitting?: readonly number[]): number {
  const named = flags.chain !== undefined || flags['chain-id'] !== undefined
  const selected = resolveChains(config, flags)
  const candidates = named || !fitting?.length ? selected : selected.filter((id) => fitting.includes(id))
  if (candidates.length === 1) return candidates[0]!
  const names = config.chains.filter(({chainId}) => candidates.includes(chainId)).map((chain) => chain.shortname)
  if (names.length === 0) {
    throw new ActionsError('config', 'no_chains', 'The config has no chain for this.', {
      hint: 'Add one with `actions config add chain`.',
    })
  }
  const message = `This command needs one chain, and ${names.join(', ')} fit.`
  throw new ActionsError('validation', 'ambiguous_chain', message, {
    details: {candidates: names},
    hint: `Pass one, as in --chain ${names[0]}.`,
  })
}
