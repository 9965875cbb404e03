import * as Args from '@oclif/core/args'
import {BaseCommand} from '../command/base.js'
import type {Shell} from '../installation/completion.js'
import type {Session} from '../session.js'
import * as shape from '../values/shape.js'

export default class Autocomplete extends BaseCommand<typeof Autocomplete> {
  static summary = 'Set up shell completion.'
  static description = "Writes the completion scripts, and prints the lines to add to the shell's profile."
  static examples = ['<%= config.bin %> autocomplete bash', '<%= config.bin %> autocomplete zsh >> ~/.zshrc']
  static args = {
    shell: Args.string({description: 'The default is the login shell.', options: ['bash', 'zsh', 'powershell']}),
  }
  static output = 'text' as const
  static result = shape.text()

  async execute({cli}: Session): Promise<string> {
    const {completionSetup} = await import('../installation/completion.js')
    const usual = cli.shell === 'zsh' || cli.shell === 'powershell' ? cli.shell : 'bash'
    return completionSetup(cli, (this.args.shell as Shell | undefined) ?? usual)
  }
}
