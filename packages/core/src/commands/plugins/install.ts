import * as Args from '@oclif/core/args'
import {PluginsCommand} from '../../installation/command.js'
import type * as store from '../../installation/store.js'
import type {Session} from '../../session.js'

export default class PluginsInstall extends PluginsCommand<typeof PluginsInstall> {
  static summary = 'Install a plugin.'
  static description = 'A plugin runs with the key and can move every fund. Install only code that you trust.'
  static examples = ['<%= config.bin %> plugins install release/actions-cli-plugin-swap-0.1.0.tgz']
  static args = {
    source: Args.string({description: 'A tarball, a git or https URL, or an npm package.', required: true}),
  }

  change(plugins: typeof store, {cli}: Session): Promise<string> {
    return plugins.installPlugin(cli, this.args.source)
  }
}
