import {allowedAssets, type Asset, assetShape, type Context, ReadCommand, shape} from '@actions-cli/core'

export default class Assets extends ReadCommand<typeof Assets> {
  static summary = 'List the assets that the config allows.'
  static description = 'Each has its address on every configured chain that has it. It makes no network call.'
  static examples = ['<%= config.bin %> assets', '<%= config.bin %> assets --fields metadata.symbol']
  static result = shape.array(assetShape)

  read({config}: Context): Asset[] {
    return allowedAssets(config)
  }
}
