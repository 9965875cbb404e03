import {Args, BaseCommand, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {setKey} from '../../edits/set.js'
import {narrowConfig, savedFields} from '../../file/draft.js'

export default class ConfigSet extends BaseCommand<typeof ConfigSet> {
  static summary = 'Set or unset one key of the config file.'
  static description = 'The value is JSON, or plain text. The file is saved only if it is then valid.'
  static examples = [
    '<%= config.bin %> config set policy.maxPerOperation.USDC 250',
    '<%= config.bin %> config set swap.settings.defaultSlippage 0.003',
    '<%= config.bin %> config set policy.maxPerOperation --unset',
  ]
  static args = {
    key: Args.string({description: 'Such as policy.readOnly or chains[0].rpcUrls.', required: true}),
    value: Args.string({description: 'The new value.'}),
  }
  static flags = {unset: Flags.boolean({summary: 'Remove the key.'})}
  static result = shape.object(savedFields)

  async execute(session: Session): Promise<ResultOf<typeof ConfigSet>> {
    const {key, value} = this.args
    return narrowConfig(session, this.flags.config, (draft) => setKey(draft, key, value, this.flags.unset))
  }
}
