import {BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {poolFlags, poolSummaryShape, removeSwapMarket} from '../../../edits/swap-market.js'
import {editConfig, savedFields} from '../../../file/draft.js'

export default class ConfigRemoveSwapMarket extends BaseCommand<typeof ConfigRemoveSwapMarket> {
  static summary = 'Remove a pool from the allowlist.'
  static description = 'Beyond --assets, pass only the flags that tell it from the others.'
  static examples = ['<%= config.bin %> config remove swap-market --assets USDC_DEMO,OP_DEMO --provider velodrome']
  static flags = {
    provider: Flags.string({helpValue: 'uniswap|velodrome|<name>', summary: 'The protocol.'}),
    ...poolFlags,
    ...chainFlags,
  }
  static result = shape.object({...savedFields, market: poolSummaryShape})

  async execute(session: Session): Promise<ResultOf<typeof ConfigRemoveSwapMarket>> {
    return editConfig(session, this.flags.config, (draft) => removeSwapMarket(session, draft, this.flags))
  }
}
