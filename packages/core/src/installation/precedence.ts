import type {Config, Plugin} from '@oclif/core/interfaces'

/** oclif prefers a bundled command, so a release that took a name would silently replace a user's plugin. */
export function preferInstalledCommands(cli: Config): void {
  const installed = [...cli.plugins.values()].filter(({type}) => type === 'user' || type === 'link')
  // It is private, and it is oclif's one way to put a plugin's commands first.
  ;(cli as unknown as {insertLegacyPlugins(plugins: Plugin[]): void}).insertLegacyPlugins(installed)
}
