import * as Args from '@oclif/core/args'
import {PluginsCommand} from '../../installation/command.js'
import type * as store from '../../installation/store.js'
import type {Session} from '../../session.js'

export default class PluginsLink extends PluginsCommand<typeof PluginsLink> {
  static summary = 'Use a plugin from its folder, while you develop it.'
  static description = 'Build it first. Each later build takes effect at once.'
  static examples = ['<%= config.bin %> plugins link ./my-plugin']
  static args = {folder: Args.string({description: "The folder with the plugin's package.json.", required: true})}

  change(plugins: typeof store, {cli}: Session): Promise<string> {
    return plugins.linkPlugin(cli, this.args.folder)
  }
}
