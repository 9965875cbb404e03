import {BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {removeChain} from '../../../edits/chain.js'
import {narrowConfig, savedFields} from '../../../file/draft.js'

export default class ConfigRemoveChain extends BaseCommand<typeof ConfigRemoveChain> {
  static summary = 'Remove a chain.'
  static description = 'Its assets and markets stay in the file, unused.'
  static examples = ['<%= config.bin %> config remove chain --chain op-sepolia']
  static flags = {
    chain: Flags.string({
      exclusive: ['chain-id'],
      helpValue: '<name>',
      summary: 'Chain name, such as base or op-sepolia.',
    }),
    'chain-id': chainFlags['chain-id'],
  }
  static result = shape.object({...savedFields, chainId: shape.integer()})

  async execute(session: Session): Promise<ResultOf<typeof ConfigRemoveChain>> {
    return narrowConfig(session, this.flags.config, (draft) => removeChain(session, draft, this.flags))
  }
}
