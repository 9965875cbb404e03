import type {Config} from '@oclif/core/interfaces'
import {type NamespaceName, offeredProtocols} from '../config/sections.js'
import type {Context} from '../context.js'
import {resolveProviders} from '../resolve/engine.js'
import {ActionsError} from '../values/errors.js'
import {quoted} from '../values/text.js'
import type {Accountant} from './accountant.js'
import type {Protocol} from './protocol.js'

type PartOf<Name extends NamespaceName> = Awaited<ReturnType<NonNullable<Protocol[Name]>>>

/** Every protocol that an installed plugin offers. */
export function installedProtocols(cli: Config): Promise<Protocol[]> {
  return offeredProtocols(cli) as Promise<Protocol[]>
}

/**
 * The installed protocols that keep accounts, each with that part loaded.
 * @example
 * for (const {accountant} of await loadAccountants(context.cli)) await accountant.statement(context, chain, owner)
 */
export async function loadAccountants(cli: Config): Promise<{accountant: Accountant; protocol: Protocol}[]> {
  const protocols = (await installedProtocols(cli)).filter(({account}) => account)
  return Promise.all(protocols.map(async (protocol) => ({...(await protocol.account!()), protocol})))
}

/** The protocol of a configured market. Fails by naming what is missing. */
export async function protocolFor(cli: Config, namespace: NamespaceName, name: string): Promise<Protocol> {
  const protocol = (await installedProtocols(cli)).find((offered) => offered.name === name && offered[namespace])
  if (protocol) return protocol
  const message = `No installed plugin offers the protocol ${quoted(name)} for ${namespace}.`
  throw new ActionsError('config', 'protocol_missing', message, {
    details: {protocol: name},
    hint: `Install its plugin with \`${cli.bin} plugins install\`, or remove ${namespace}.${name} from the config.`,
  })
}

/**
 * Gives each market of a namespace its protocol's part, and the configured engine's provider. Once this has
 * resolved, a market waits for no file, so the first reads of many markets share one request.
 */
export async function loadNamespace<Name extends NamespaceName, Provider>(
  context: Context,
  namespace: Name,
  builtIn: (part: PartOf<Name>) => Provider,
): Promise<(market: {provider: string}) => Promise<{part: PartOf<Name>; provider: Provider}>> {
  const {cli, config} = context
  const [engine] = await Promise.all([
    resolveProviders<Provider>(context, namespace, () => ({})),
    installedProtocols(cli),
  ])
  return async ({provider: name}) => {
    const part = (await (await protocolFor(cli, namespace, name))[namespace]!()) as PartOf<Name>
    const provider = config.engine === 'builtin' ? builtIn(part) : engine[name]
    if (provider) return {part, provider}
    throw new ActionsError('config', 'unknown_provider', `The ${config.engine} engine cannot ${namespace} on ${name}.`)
  }
}
