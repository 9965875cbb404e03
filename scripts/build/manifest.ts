import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {Plugin, settings} from '@oclif/core'

// oclif reads each of these as false where it is absent.
const FALSE_BY_DEFAULT = new Set(['allowNo', 'enableJsonFlag', 'hasDynamicHelp', 'multiple', 'required'])

function withoutDefaults(name: string, value: unknown): unknown {
  return value === false && FALSE_BY_DEFAULT.has(name) ? undefined : value
}

/** Writes the manifest from which oclif lists commands without loading them. */
export async function writeManifest(root: string): Promise<void> {
  settings.enableAutoTranspile = false
  const plugin = new Plugin({errorOnManifestCreate: true, ignoreManifest: true, root, type: 'core'})
  await plugin.load()
  // Every call parses every manifest, so result schemas stay on the command classes.
  const commands = Object.entries(plugin.manifest.commands).map(([id, command]) => [
    id,
    {...command, result: undefined},
  ])
  const manifest = {commands: Object.fromEntries(commands), version: plugin.version}
  writeFileSync(join(root, 'oclif.manifest.json'), JSON.stringify(manifest, withoutDefaults))
}
