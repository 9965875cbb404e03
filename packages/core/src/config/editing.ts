// What a plugin that edits the config needs. Each loads its code on first use.
import {quantity} from '../chain/replies.js'
import {ActionsError} from '../values/errors.js'
import type {InputCode} from '../input/fault.js'
import type {Session} from '../session.js'
import {expandUrl} from './url.js'

/** A config file's text, decoded and unchecked. */
export async function readConfigText(path: string): Promise<string> {
  return (await import('../input/text-file.js')).readTextInput(path, 'config')
}

/** Parses JSON by the config file's rules, without checking it as a config. Errors call it `name`. */
export async function parseConfigJson(text: string, name: string, code: InputCode = 'config'): Promise<unknown> {
  return (await import('../input/json-file.js')).parseJsonInput(text, name, code).value
}

export async function configJsonSchema(): Promise<Record<string, unknown>> {
  return (await import('./file/json-schema.js')).toJsonSchema()
}

/** Asks a URL, which may hold `${ENV_VAR}` references, which chain it serves. Errors call it `label`. */
export async function readChainId({env, signal}: Session, template: string, label: string): Promise<number> {
  const url = expandUrl(
    template,
    env,
    (problem, hint, reason) => new ActionsError('config', reason, `${label} ${problem}.`, {hint}),
  )
  const {createRpc} = await import('../chain/rpc.js')
  const rpc = createRpc({label, signal, urls: [url], variable: label})
  return Number(await rpc.once({method: 'eth_chainId', parse: quantity}))
}
