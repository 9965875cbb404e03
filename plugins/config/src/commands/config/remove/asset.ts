import {assetShape, BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {removeAsset} from '../../../edits/asset.js'
import {namedChain} from '../../../edits/chain.js'
import {narrowConfig, savedFields} from '../../../file/draft.js'

export default class ConfigRemoveAsset extends BaseCommand<typeof ConfigRemoveAsset> {
  static summary = 'Remove an asset from the allowlist.'
  static description = 'With a chain, only its address there goes. An asset that a market uses is refused.'
  static examples = [
    '<%= config.bin %> config remove swap-market --assets ETH,USDC',
    '<%= config.bin %> config remove swap-market --assets ETH,USDC_DEMO',
    '<%= config.bin %> config remove asset --asset ETH --chain base-sepolia',
  ]
  static flags = {
    asset: Flags.string({helpValue: '<asset>', required: true, summary: 'Its symbol or address.'}),
    ...chainFlags,
  }
  static result = shape.object({...savedFields, asset: assetShape})

  async execute(session: Session): Promise<ResultOf<typeof ConfigRemoveAsset>> {
    const chainId = await namedChain(this.flags)
    return narrowConfig(session, this.flags.config, async (draft) => ({
      asset: await removeAsset(draft, this.flags.asset, chainId),
    }))
  }
}
