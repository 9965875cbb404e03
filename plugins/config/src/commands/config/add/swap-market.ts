import {BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {poolFlags, poolSummaryShape, swapMarketEdit} from '../../../edits/swap-market.js'
import {contextForEdit, editConfig, savedFields} from '../../../file/draft.js'

export default class ConfigAddSwapMarket extends BaseCommand<typeof ConfigAddSwapMarket> {
  static summary = 'Allow a Uniswap, Velodrome or Aero pool.'
  static description =
    'The pool must exist, and its assets are allowed too. On Uniswap v4 the four usual fees imply their tick spacing. On Velodrome the default is the volatile pool. An Aero pool takes --provider velodrome, --tick-spacing and --factory, which `config discover` gives.'
  static examples = [
    '<%= config.bin %> config add swap-market --chain base-sepolia --provider uniswap --assets ETH,USDC --fee 500',
    '<%= config.bin %> config add swap-market --chain base-sepolia --provider uniswap --assets ETH,USDC --version 3 --fee 3000',
  ]
  static flags = {
    provider: Flags.string({helpValue: 'uniswap|velodrome|<name>', required: true, summary: 'The protocol.'}),
    ...poolFlags,
    ...chainFlags,
  }
  static result = shape.object({...savedFields, market: poolSummaryShape})

  async execute(session: Session): Promise<ResultOf<typeof ConfigAddSwapMarket>> {
    const edit = await swapMarketEdit(await contextForEdit(session, this.flags.config), this.flags)
    return editConfig(session, this.flags.config, edit)
  }
}
