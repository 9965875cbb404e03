import {existsSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expandHome, ActionsError, inertText, type Session} from '@actions-cli/core'
import type {Sdk} from './types.js'

const PLUGIN = '@actions-cli/plugin-sdk'
const PACKAGE = '@eth-optimism/actions-sdk'
const SUPPORTED = '0.8'

function unusable(reason: string, message: string): ActionsError {
  const install = `Run \`npm install ${PACKAGE}@${SUPPORTED}\` in any folder and set ACTIONS_SDK_PATH to that folder`
  return new ActionsError('config', reason, message, {hint: `${install}, or set ACTIONS_ENGINE=builtin.`})
}

/** ACTIONS_SDK_PATH is the package, or a project that has it. Otherwise, wherever Node looks from this plugin. */
function candidates({cli, env}: Session): string[] {
  const path = env.ACTIONS_SDK_PATH && expandHome(env.ACTIONS_SDK_PATH.trim())
  if (path) return [resolve(path), resolve(path, 'node_modules', PACKAGE)]
  const {paths} = createRequire(join(cli.plugins.get(PLUGIN)!.root, 'package.json')).resolve
  return (paths(PACKAGE) ?? []).map((folder) => join(folder, PACKAGE))
}

async function importFrom(folder: string): Promise<Sdk | undefined> {
  const manifest = join(folder, 'package.json')
  if (!existsSync(manifest)) return undefined
  const {name, version} = JSON.parse(readFileSync(manifest, 'utf8')) as {name?: string; version?: string}
  if (name !== PACKAGE) return undefined
  if (!String(version).startsWith(`${SUPPORTED}.`)) {
    throw unusable('sdk_unsupported', `The Actions SDK in ${folder} is version ${version}, not ${SUPPORTED}.`)
  }
  return (await import(pathToFileURL(createRequire(manifest).resolve(PACKAGE)).href)) as Sdk
}

/** Finds the SDK and checks its version before running any of it. */
export async function loadSdk(session: Session): Promise<Sdk> {
  for (const folder of candidates(session)) {
    const sdk = await importFrom(folder).catch((error: Error) => {
      if (error instanceof ActionsError) throw error
      throw unusable('sdk_broken', `The Actions SDK in ${folder} does not load: ${inertText(error.message)}`)
    })
    if (sdk) return sdk
  }
  const place = session.env.ACTIONS_SDK_PATH ? `at ACTIONS_SDK_PATH (${session.env.ACTIONS_SDK_PATH})` : 'installed'
  throw unusable('sdk_missing', `The sdk engine needs ${PACKAGE}, which is not ${place}.`)
}
