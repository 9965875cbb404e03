import {lstatSync} from 'node:fs'
import {resolve} from 'node:path'
import {expandHome} from '../input/path.js'
import {ActionsError} from '../values/errors.js'
import type {Session} from '../session.js'
import type {ConfigSource} from './types.js'

type Place = Pick<Session, 'cli' | 'env'>

/** Where the user's own config is, or would be. */
export function userConfigPath({cli, env}: Place): string {
  return resolve(expandHome(env.ACTIONS_CONFIG_DIR ?? cli.configDir), 'config.json')
}

/** A file that is there but out of reach, such as a dangling link, counts: it must fail, not give way to the demo. */
function isPresent(path: string): boolean {
  try {
    return lstatSync(path, {throwIfNoEntry: false}) !== undefined
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ENOTDIR'
  }
}

/** The first of `--config`, ACTIONS_CONFIG, the user's file and the demo. Never the working directory unasked. */
export function locateConfig(session: Place, configFlag?: string): ConfigSource {
  if (configFlag?.trim() === '') {
    throw new ActionsError('validation', 'invalid_flag', '--config is empty.', {hint: 'Pass the path of a file.'})
  }
  if (configFlag) return {kind: 'flag', path: resolve(configFlag)}
  if (session.env.ACTIONS_CONFIG) return {kind: 'environment', path: resolve(expandHome(session.env.ACTIONS_CONFIG))}
  const path = userConfigPath(session)
  return isPresent(path) ? {kind: 'user', path} : {kind: 'demo'}
}

/** Whether the file is code to run, rather than JSON. */
export function isConfigScript(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path)
}
