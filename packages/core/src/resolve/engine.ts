import type {NamespaceName} from '../config/sections.js'
import type {Context} from '../context.js'
import {ActionsError} from '../values/errors.js'
import {askPlugins} from '../session.js'
import {quoted} from '../values/text.js'

/**
 * The `actions:providers` hook: a namespace's providers by name, or undefined for another plugin's engine.
 * @example
 * const hook: ProvidersHook = async ({engine, namespace}) => (engine === 'mine' ? PROVIDERS[namespace] : undefined)
 */
export type ProvidersHook = (options: {
  engine: string
  namespace: NamespaceName
  actions: Context
}) => Promise<Record<string, unknown> | undefined>

/** The providers of the configured engine, by name. `builtin` makes the plugin's own. */
export async function resolveProviders<Provider>(
  context: Context,
  namespace: NamespaceName,
  builtin: () => Record<string, Provider>,
): Promise<Record<string, Provider>> {
  const {engine} = context.config
  if (engine === 'builtin') return builtin()
  const options = {actions: context, engine, namespace}
  const [providers] = await askPlugins<Record<string, Provider>>(context.cli, 'actions:providers', options)
  if (providers) return providers
  throw new ActionsError('config', 'unknown_engine', `No installed plugin offers the engine ${quoted(engine)}.`, {
    hint: 'Use `builtin`, or install @actions-cli/plugin-sdk for `sdk`.',
  })
}
