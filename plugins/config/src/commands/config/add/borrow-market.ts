import {assetShape, BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {borrowMarketEdit} from '../../../edits/borrow-market.js'
import {marketSummaryShape, namingFlags} from '../../../edits/named-market.js'
import {contextForEdit, editConfig, savedFields} from '../../../file/draft.js'

export default class ConfigAddBorrowMarket extends BaseCommand<typeof ConfigAddBorrowMarket> {
  static summary = 'Allow a Morpho Blue market or a pair of Aave reserves.'
  static description = 'Its parameters and assets are read from the chain, and the assets are allowed too.'
  static examples = [
    '<%= config.bin %> config add borrow-market --chain op-sepolia --provider aave --collateral USDC --borrow-asset ETH',
  ]
  static flags = {
    provider: Flags.string({helpValue: 'morpho|aave|<name>', required: true, summary: 'The protocol.'}),
    'market-id': Flags.string({helpValue: '<id>', summary: "Morpho: the market's id."}),
    collateral: Flags.string({
      helpValue: '<asset>',
      summary: 'Aave: the collateral, by symbol or address. Morpho: the one to expect.',
    }),
    'borrow-asset': Flags.string({
      helpValue: '<asset>',
      summary: 'Aave: the asset to borrow. Morpho: the one to expect.',
    }),
    ...namingFlags,
    ...chainFlags,
  }
  static result = shape.object({
    ...savedFields,
    market: marketSummaryShape,
    collateralAsset: assetShape,
    borrowAsset: assetShape,
  })

  async execute(session: Session): Promise<ResultOf<typeof ConfigAddBorrowMarket>> {
    const edit = await borrowMarketEdit(await contextForEdit(session, this.flags.config), this.flags)
    return editConfig(session, this.flags.config, edit)
  }
}
