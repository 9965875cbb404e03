import {BaseCommand, type ResultOf, type Session, shape} from '@actions-cli/core'
import {marketSummaryShape, removalFlags, removeNamedMarket} from '../../../edits/named-market.js'
import {narrowConfig, savedFields} from '../../../file/draft.js'

export default class ConfigRemoveBorrowMarket extends BaseCommand<typeof ConfigRemoveBorrowMarket> {
  static summary = 'Remove a borrow market from the allowlist.'
  static description = 'A position in it stays on the chain, out of reach of commands until the market is added again.'
  static examples = ['<%= config.bin %> config remove borrow-market --market aave-eth-usdc']
  static flags = removalFlags
  static result = shape.object({...savedFields, market: marketSummaryShape})

  async execute(session: Session): Promise<ResultOf<typeof ConfigRemoveBorrowMarket>> {
    return narrowConfig(session, this.flags.config, (draft) => removeNamedMarket(draft, 'borrow', this.flags))
  }
}
