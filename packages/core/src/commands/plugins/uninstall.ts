import * as Args from '@oclif/core/args'
import {PluginsCommand} from '../../installation/command.js'
import type * as store from '../../installation/store.js'
import type {Session} from '../../session.js'

export default class PluginsUninstall extends PluginsCommand<typeof PluginsUninstall> {
  static summary = 'Remove an installed or linked plugin.'
  static description = 'The plugins that came with the binary stay.'
  static examples = ['<%= config.bin %> plugins uninstall swap']
  static args = {
    name: Args.string({description: "The package's name; a first-party plugin's short name will do.", required: true}),
  }

  change(plugins: typeof store, {cli}: Session): Promise<string> {
    return plugins.uninstallPlugin(cli, this.args.name)
  }
}
