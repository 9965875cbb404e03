import {assetShape, BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {lendMarketEdit} from '../../../edits/lend-market.js'
import {marketSummaryShape, namingFlags} from '../../../edits/named-market.js'
import {contextForEdit, editConfig, savedFields} from '../../../file/draft.js'

export default class ConfigAddLendMarket extends BaseCommand<typeof ConfigAddLendMarket> {
  static summary = 'Allow a Morpho vault or an Aave reserve.'
  static description = 'Its asset is read from the chain, and allowed too.'
  static examples = [
    '<%= config.bin %> config add lend-market --chain base-sepolia --provider morpho --address 0x018e22BBC6eB3daCfd151d1Cc4Dc72f6337B3eA1',
    '<%= config.bin %> config add lend-market --chain op-sepolia --provider aave --asset USDC',
  ]
  static flags = {
    provider: Flags.string({helpValue: 'morpho|aave|<name>', required: true, summary: 'The protocol.'}),
    address: Flags.string({helpValue: '<address>', summary: "Morpho: the vault's address."}),
    asset: Flags.string({
      helpValue: '<asset>',
      summary: 'Aave: the asset, by symbol or address. Morpho: the asset to expect.',
    }),
    ...namingFlags,
    ...chainFlags,
  }
  static result = shape.object({...savedFields, market: marketSummaryShape, asset: assetShape})

  async execute(session: Session): Promise<ResultOf<typeof ConfigAddLendMarket>> {
    const edit = await lendMarketEdit(await contextForEdit(session, this.flags.config), this.flags)
    return editConfig(session, this.flags.config, edit)
  }
}
