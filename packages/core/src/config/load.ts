import {describeChain} from '../chain/catalog.js'
import {ActionsError} from '../values/errors.js'
import {askPlugins, type Session} from '../session.js'
import {chainSettings} from './chains.js'
import type {ConfigFile} from './file/read.js'
import {locateConfig} from './source.js'
import type {ActionsConfig, ConfigDocument} from './types.js'

/** The demo config, where the installation has one. */
export async function demoConfig({cli}: Pick<Session, 'cli'>): Promise<ConfigDocument | undefined> {
  return (await askPlugins<ConfigDocument>(cli, 'actions:demo-config'))[0]
}

/** Reads and checks a config file, without the environment. With `text`, checks that as the file's content. */
export async function readConfigFile(path: string, text?: string): Promise<ConfigFile> {
  // The parser and the schema load only here, so the demo config pays for neither.
  return (await import('./file/read.js')).readConfigFile(path, text)
}

/** Finds the config and applies the environment to it. */
export async function loadConfig(session: Session, configFlag?: string): Promise<ActionsConfig> {
  const source = locateConfig(session, configFlag)
  const file = source.path ? await readConfigFile(source.path) : undefined
  const document = file?.document ?? (await demoConfig(session))
  if (!document) {
    throw new ActionsError('config', 'config_missing', 'There is no config.', {
      hint: 'Pass --config, set ACTIONS_CONFIG, or run `actions config init` (from @actions-cli/plugin-config).',
    })
  }
  const {env} = session
  const chains = await Promise.all(
    document.chains.map(async (chain, index) =>
      chainSettings(
        chain,
        await describeChain(chain.chainId),
        env,
        file && ((path, ...rest) => file.fault(['chains', index, ...path], ...rest)),
      ),
    ),
  )
  const engine = env.ACTIONS_ENGINE?.trim() ?? document.engine ?? 'builtin'
  return {...document, chains, engine, ignoredKeys: file?.ignoredKeys, policy: document.policy ?? {}, source}
}
