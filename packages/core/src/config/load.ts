import {describeChain} from '../chain/catalog.js'
import {ActionsError} from '../errors.js'
import {askPlugins, type Session} from '../session.js'
import {chainSettings} from './chains.js'
import type {ActionsConfig, ConfigDocument} from './types.js'

/** The demo config, where the installation has one. */
export async function demoConfig({cli}: Pick<Session, 'cli'>): Promise<ConfigDocument | undefined> {
  return (await askPlugins<ConfigDocument>(cli, 'actions:demo-config'))[0]
}

/** Finds the config and applies the environment to it. */
export async function loadConfig(session: Session, _configFlag?: string): Promise<ActionsConfig> {
  const document = await demoConfig(session)
  if (!document) throw new ActionsError('config', 'config_missing', 'There is no config.')
  const {env} = session
  const chains = await Promise.all(
    document.chains.map(async (chain) => chainSettings(chain, await describeChain(chain.chainId), env)),
  )
  const engine = env.ACTIONS_ENGINE ?? document.engine ?? 'builtin'
  return {...document, chains, engine, policy: document.policy ?? {}, source: {kind: 'demo'}}
}
