import {
  allowedAssets,
  allowedBorrowMarkets,
  allowedLendMarkets,
  allowedSwapMarkets,
  type Context,
  ReadCommand,
  type ResultOf,
  shape,
} from '@actions-cli/core'
import {sourceShape} from '../../source.js'

export default class ConfigValidate extends ReadCommand<typeof ConfigValidate> {
  static summary = 'Check the config, and count what it allows.'
  static description =
    'A fault is exit 3, with its place and its fix. It makes no network call; `doctor` checks the chains.'
  static examples = ['<%= config.bin %> config validate']
  static result = shape.object({
    valid: shape.literal(true),
    source: sourceShape,
    chains: shape.integer(),
    assets: shape.integer(),
    lendMarkets: shape.integer(),
    swapMarkets: shape.integer(),
    borrowMarkets: shape.integer(),
  })

  read({config, warn}: Context): ResultOf<typeof ConfigValidate> {
    if (config.ignoredKeys?.length)
      warn(`These keys are not known and have no effect: ${config.ignoredKeys.join(', ')}.`)
    return {
      valid: true,
      source: config.source,
      chains: config.chains.length,
      assets: allowedAssets(config).length,
      lendMarkets: allowedLendMarkets(config).length,
      swapMarkets: allowedSwapMarkets(config).length,
      borrowMarkets: allowedBorrowMarkets(config).length,
    }
  }
}
