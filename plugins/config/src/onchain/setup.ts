import {
  type Chain,
  type Context,
  installedProtocols,
  type Lookup,
  type NamespaceName,
  quoted,
  type Setup,
} from '@actions-cli/core'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import {assetAt, assetNamed, readLabel} from './token.js'

/** The protocol that `--provider` names, and its side of `config add`. */
export async function setupFor<Name extends NamespaceName>(
  {cli}: Context,
  namespace: Name,
  typed: string,
): Promise<{provider: string; title: string; setup: NonNullable<Setup[Name]>}> {
  const protocols = (await installedProtocols(cli)).filter((protocol) => protocol[namespace])
  const protocol = protocols.find(({name}) => name.toLowerCase() === typed.trim().toLowerCase())
  if (!protocol) {
    const choices = protocols.map(({name}) => name).join(', ')
    throw refusal(
      'invalid_flag',
      `--provider ${quoted(typed)} is not an installed protocol for ${namespace}.`,
      `Pass one of: ${choices}.`,
    )
  }
  const setup = (await protocol.setup?.())?.setup[namespace]
  if (setup) return {provider: protocol.name, setup, title: protocol.title}
  const hint = `Write it in the config file, under ${namespace}.${protocol.name}.marketAllowlist.`
  throw refusal('unsupported_provider', `${protocol.title} cannot read a market from the chain.`, hint)
}

export function lookupOn(context: Context, chain: Chain): Lookup {
  return {
    chain,
    assetAt: (token) => assetAt(context, chain, token),
    assetNamed: (text, flag) => assetNamed(context, chain, text, flag),
    nameOf: (address) => readLabel(chain, address, 'name'),
  }
}
