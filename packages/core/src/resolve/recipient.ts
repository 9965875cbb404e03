import type {Address} from 'viem'
import {parseAddress, sameAddress, ZERO_ADDRESS} from '../values/address.js'
import type {Context} from '../context.js'
import {ActionsError, SAME_CHAIN_ONLY} from '../values/errors.js'
import {askPlugins} from '../session.js'
import {quoted} from '../values/text.js'

export interface Recipient {
  address: Address
  /** The name that the address came from, normalised. */
  name?: string
}

/**
 * The `actions:resolve-name` hook. It answers undefined for a name that is not its kind.
 * @example
 * const hook: ResolveNameHook = async ({name}) => (name in BOOK ? {address: BOOK[name], name} : undefined)
 */
export type ResolveNameHook = (options: {
  name: string
  actions: Context
  /** The chain on which the address will be used: a name can have another on each. */
  chainId?: number
  /** The address will only be read, so no funds depend on it. */
  watching?: boolean
}) => Promise<Recipient | undefined>

interface Use {
  chainIds: readonly number[]
  watching?: boolean
}

async function resolveName(context: Context, text: string, {chainIds, watching}: Use): Promise<Recipient> {
  const options = {actions: context, name: text.trim(), watching}
  const answers = await Promise.all(
    (chainIds.length > 0 ? chainIds : [undefined]).map(
      async (chainId) => (await askPlugins<Recipient>(context.cli, 'actions:resolve-name', {...options, chainId}))[0],
    ),
  )
  const [first] = answers
  if (answers.every((answer) => !answer)) {
    throw new ActionsError('validation', 'unresolved_name', `The name ${quoted(text)} resolves to no address.`, {
      hint: 'Check the spelling, or pass an address. ENS names need @actions-cli/plugin-ens.',
    })
  }
  if (first && answers.every((answer) => sameAddress(answer?.address, first.address))) return first
  throw new ActionsError('validation', 'ambiguous_name', `The name ${quoted(text)} differs from chain to chain.`, {
    details: {addresses: Object.fromEntries(chainIds.map((id, index) => [id, answers[index]?.address ?? null]))},
    hint: 'Pass one --chain, or an address.',
  })
}

/** Told only what an address looks like, whoever wrote `--to base` or `--to oeth:0x…` would pay on the wrong chain. */
function refuseChainAsPayee({config}: Context, text: string, label: string): void {
  const typed = text.trim().toLowerCase()
  const isChain = config.chains.some(({chainId, names}) => names.includes(typed) || typed === `${chainId}`)
  if (!isChain && !/^[\w:-]+:0x[\da-f]{40}$|^0x[\da-f]{40}@[\w:-]+$/.test(typed)) return
  throw new ActionsError('validation', 'invalid_address', `${label} ${quoted(text)} is not an address.`, {
    hint: `${SAME_CHAIN_ONLY} For a payee on the same chain, pass the address alone.`,
  })
}

async function resolve(context: Context, text: string, label: string, use: Use): Promise<Recipient> {
  if (!use.watching && !text.includes('.')) refuseChainAsPayee(context, text, label)
  const recipient = text.includes('.') ? await resolveName(context, text, use) : {address: parseAddress(text, label)}
  if (recipient.address === ZERO_ADDRESS) {
    throw new ActionsError('validation', 'invalid_recipient', `${label} is the zero address, where funds are lost.`, {
      hint: 'Pass an address that somebody controls.',
    })
  }
  return recipient
}

/**
 * An address, or a name that a plugin resolves for the chain on which it will be paid. Never the zero address.
 * Without `chainId`, a name must have the same address on every configured chain.
 * @example
 * const {address} = await resolveRecipient(context, flags.to, '--to', chainId)
 */
export function resolveRecipient(context: Context, text: string, label: string, chainId?: number): Promise<Recipient> {
  const chainIds = chainId === undefined ? context.config.chains.map((chain) => chain.chainId) : [chainId]
  return resolve(context, text, label, {chainIds})
}

/** An address, or a name, whose balances will be read on some chains. */
export function resolveWatched(context: Context, text: string, label: string, chainIds: number[]): Promise<Recipient> {
  return resolve(context, text, label, {chainIds, watching: true})
}
