import type {Config} from '@oclif/core/interfaces'
import {askPlugins} from '../session.js'
import type * as shape from '../values/shape.js'

export type NamespaceName = 'borrow' | 'lend' | 'swap'

/** What a protocol's markets hold in the config, beyond the fields that every market of their namespace has. */
export interface MarketSection {
  /** The file is checked against these. A `shape.raw` is read as a bigint. */
  fields?: shape.Properties
  /** For borrowing: the `kind` in a market's id. The default is the protocol's name. */
  kind?: string
}

/** The part of a protocol that reading a config needs. */
export interface Configurable {
  /** Its key in the config, and what `--provider` takes. */
  name: string
  /** One entry for each namespace that it offers. */
  config: Partial<Record<NamespaceName, MarketSection>>
}

/** The runner sets this, for `readConfigFile` and `configJsonSchema`, which take no session. */
export const running: {cli?: Config} = {}

const offers = new WeakMap<Config, Promise<Configurable[]>>()

/** Several plugins bundle the same protocols. The first copy serves, so that only one is ever loaded. */
export function offeredProtocols(cli = running.cli): Promise<Configurable[]> {
  if (!cli) return Promise.resolve([])
  const asked = new Set<string>()
  const isFirst = (name: string): boolean => !asked.has(name) && Boolean(asked.add(name))
  const offered =
    offers.get(cli) ??
    askPlugins<Configurable[]>(cli, 'actions:protocols', {isFirst}).then((lists) =>
      lists.flat().filter(({name}, index, all) => all.findIndex((other) => other.name === name) === index),
    )
  offers.set(cli, offered)
  return offered
}
