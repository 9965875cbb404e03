import {BaseCommand, type ResultOf, type Session, shape} from '@actions-cli/core'
import {marketSummaryShape, removalFlags, removeNamedMarket} from '../../../edits/named-market.js'
import {narrowConfig, savedFields} from '../../../file/draft.js'

export default class ConfigRemoveLendMarket extends BaseCommand<typeof ConfigRemoveLendMarket> {
  static summary = 'Remove a lend market from the allowlist.'
  static description = 'A position in it stays on the chain, out of reach of commands until the market is added again.'
  static examples = ['<%= config.bin %> config remove lend-market --market aave-eth']
  static flags = removalFlags
  static result = shape.object({...savedFields, market: marketSummaryShape})

  async execute(session: Session): Promise<ResultOf<typeof ConfigRemoveLendMarket>> {
    return narrowConfig(session, this.flags.config, (draft) => removeNamedMarket(draft, 'lend', this.flags))
  }
}
