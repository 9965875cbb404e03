import type {Address} from 'viem'
import {parseAddress, ZERO_ADDRESS} from '../values/address.js'
import type {Context} from '../context.js'
import {ActionsError} from '../values/errors.js'
import {askPlugins} from '../session.js'
import {quoted} from '../values/text.js'

export interface Recipient {
  address: Address
  /** The name that the address came from, normalised. */
  name?: string
}

/** The `actions:resolve-name` hook. It answers undefined for a name that is not its kind. */
export type ResolveNameHook = (options: {name: string; actions: Context}) => Promise<Recipient | undefined>

/** An address, or a name that a plugin resolves. Never the zero address. */
export async function resolveRecipient(context: Context, text: string, label: string): Promise<Recipient> {
  const name = text.trim()
  const [recipient] = name.includes('.')
    ? await askPlugins<Recipient>(context.cli, 'actions:resolve-name', {actions: context, name})
    : [{address: parseAddress(text, label)}]
  if (!recipient) {
    throw new ActionsError('validation', 'unresolved_name', `The name ${quoted(text)} resolves to no address.`, {
      hint: 'Check the spelling, or pass an address. ENS names need @actions-cli/plugin-ens.',
    })
  }
  if (recipient.address === ZERO_ADDRESS) {
    throw new ActionsError('validation', 'invalid_recipient', `${label} is the zero address, where funds are lost.`, {
      hint: 'Pass an address that somebody controls.',
    })
  }
  return recipient
}
