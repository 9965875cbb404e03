import {assetShape, BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {addAsset, describeAsset} from '../../../edits/asset.js'
import {chainFor} from '../../../edits/named-market.js'
import {contextForEdit, editConfig, savedFields} from '../../../file/draft.js'

export default class ConfigAddAsset extends BaseCommand<typeof ConfigAddAsset> {
  static summary = 'Allow a token, as the chain describes it.'
  static description = 'A token with the symbol and decimals of an asset on another chain joins that asset.'
  static examples = [
    '<%= config.bin %> config add asset --chain base-sepolia --address 0x4200000000000000000000000000000000000006 --symbol WETH',
  ]
  static flags = {
    address: Flags.string({helpValue: '<address>', required: true, summary: "The token's address, or `native`."}),
    symbol: Flags.string({helpValue: '<symbol>', summary: 'Refuse the token unless this is its symbol.'}),
    decimals: Flags.string({helpValue: '<n>', summary: 'Refuse the token unless it has these decimals.'}),
    as: Flags.string({helpValue: '<symbol>', summary: 'Save it under this symbol, in place of its own.'}),
    ...chainFlags,
  }
  static result = shape.object({...savedFields, asset: assetShape})

  async execute(session: Session): Promise<ResultOf<typeof ConfigAddAsset>> {
    const chain = chainFor(await contextForEdit(session, this.flags.config), this.flags)
    const asset = await describeAsset(chain, this.flags)
    return editConfig(session, this.flags.config, async (draft) => ({
      asset: await addAsset(session, draft, asset, chain.id),
    }))
  }
}
