import {existsSync, statSync} from 'node:fs'
import {resolve} from 'node:path'
import {Plugin} from '@oclif/core/config'
import type {Config} from '@oclif/core/interfaces'
// The package exports only its commands, which print as they go and read `./plugin.tgz` as a GitHub repository.
import Store from '../../node_modules/@oclif/plugin-plugins/lib/plugins.js'
import {ActionsError, isActionsError} from '../values/errors.js'
import {unknownName} from '../resolve/unknown.js'
import {quoted} from '../values/text.js'

const PACKAGE = /^((?:@[\w.-]+\/)?\w[\w.-]*)(?:@([\w.^~<>=*+-]+))?$/
const OUR_SCOPE = '@actions-cli/'

function refusal(reason: string, message: string, hint: string): ActionsError {
  return new ActionsError('validation', reason, message, {hint})
}

function openStore(cli: Config): Store {
  return new Store({config: cli, logLevel: 'silent'})
}

/** oclif skips a command that does not load, so a broken plugin would seem to install. */
async function checkPlugin(root: string): Promise<Plugin> {
  const hint = 'A plugin is a package with an `oclif` key, built to CommonJS. See docs/reference/plugins.md.'
  const plugin = new Plugin({errorOnManifestCreate: true, root, type: 'link'})
  try {
    await plugin.load()
    if (!plugin.valid) throw new Error('its package.json has no `oclif` key')
    if (plugin.commands.length + Object.keys(plugin.hooks).length === 0) throw new Error('it has no command or hook')
    // Only `require` can be pointed at this installation's core, whose write path every plugin must take.
    if (plugin.commands.some(({isESM}) => isESM)) throw new Error('its commands are ES modules')
    await Promise.all(plugin.commands.map((command) => command.load()))
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0]!.replace(/\.$/, '')
    throw refusal('invalid_plugin', `${plugin.name ?? quoted(root)} is not a usable plugin: ${cause}.`, hint)
  }
  return plugin
}

/** What to give npm: a URL, or a package's name and version. */
function parseSource(source: string, bin: string): {name: string; tag?: string} {
  if (/^(git\+)?(https?|ssh|file):/.test(source)) return {name: source}
  const found = statSync(source, {throwIfNoEntry: false})
  if (found?.isFile()) return {name: `file:${resolve(source)}`}
  if (found) throw refusal('invalid_plugin', `${quoted(source)} is a folder.`, `Use \`${bin} plugins link\`.`)

  const [, name, tag] = PACKAGE.exec(source) ?? []
  if (!name || /\.(tgz|tar|tar\.gz)$/.test(source)) {
    throw refusal('file_not_found', `There is no file ${quoted(source)}.`, 'Pass a tarball, a URL or an npm package.')
  }
  // Whoever holds such a name on a registry is not us, and their code would run with the key.
  if (
    name.startsWith(OUR_SCOPE) ||
    /^(actions-cli|borrow|config|devnet|ens|lend|mcp|portfolio|safe|sdk|swap)$/.test(name)
  ) {
    const hint = 'Pass its tarball, which `npm run pack` writes to release/ in a checkout.'
    throw refusal('not_on_registry', `The plugin ${quoted(name)} is not published on a registry.`, hint)
  }
  return {name, tag}
}

export async function installPlugin(cli: Config, source: string): Promise<string> {
  const {name, tag} = parseSource(source, cli.bin)
  const store = openStore(cli)
  const installed = await store.install(name, {tag}).catch((error: Error) => {
    const cause = /exited with code/.test(error.message) ? 'npm could not install it' : error.message.replace(/\.$/, '')
    throw refusal(
      'install_failed',
      `Cannot install ${quoted(source)}: ${cause}.`,
      'Try `npm install` on it to see why.',
    )
  })
  try {
    const plugin = await checkPlugin(installed.root)
    return `Installed ${plugin.name} ${plugin.version}.`
  } catch (error) {
    if (isActionsError(error)) await store.uninstall(installed.name)
    throw error
  }
}

export async function linkPlugin(cli: Config, folder: string): Promise<string> {
  const root = resolve(folder)
  if (!existsSync(resolve(root, 'package.json'))) {
    throw refusal('invalid_plugin', `${quoted(folder)} has no package.json.`, "Pass the plugin's own folder.")
  }
  const {name} = await checkPlugin(root)
  const store = openStore(cli)
  await store.uninstall(name)
  await store.add({name, root, type: 'link'})
  return `Linked ${name} to ${root}.`
}

export async function uninstallPlugin(cli: Config, typed: string): Promise<string> {
  const store = openStore(cli)
  const names = (await store.list()).map(({name}) => name)
  const spellings = [typed, `${OUR_SCOPE}plugin-${typed}`]
  const name = spellings.find((spelling) => names.includes(spelling))
  if (name) {
    await store.uninstall(name)
    return `Uninstalled ${name}.`
  }
  if (spellings.some((spelling) => cli.plugins.has(spelling))) {
    const hint = 'To choose your plugins, install @actions-cli/core and add them one by one.'
    throw refusal('built_in_plugin', `${quoted(typed)} is part of this installation.`, hint)
  }
  const {details, message} = unknownName('plugin', typed, names)
  throw new ActionsError('validation', 'unknown_plugin', message, {details, hint: `\`${cli.bin} plugins\` lists them.`})
}
