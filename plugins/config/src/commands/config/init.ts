import {BaseCommand, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {initConfig} from '../../edits/init.js'

export default class ConfigInit extends BaseCommand<typeof ConfigInit> {
  static summary = 'Write a config file from a preset.'
  static description =
    "A network's preset has its main assets, Aave markets and the usual pools between them, with raw calls, signer changes and unlimited approvals off. To start from nothing, run `config add chain`."
  static examples = [
    '<%= config.bin %> config init --preset base --config base.json',
    '<%= config.bin %> config init --preset demo --force',
  ]
  static flags = {
    preset: Flags.option({options: ['demo', 'base', 'optimism', 'unichain', 'ethereum'] as const})({
      required: true,
      summary: 'What to start from.',
    }),
    force: Flags.boolean({summary: 'Replace the file if it exists.'}),
  }
  static result = shape.object({path: shape.text('The config file.'), preset: shape.text()})

  async execute(session: Session): Promise<ResultOf<typeof ConfigInit>> {
    return {path: await initConfig(session, this.flags), preset: this.flags.preset}
  }
}
