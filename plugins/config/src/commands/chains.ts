import {type Context, ReadCommand, type ResultOf, shape} from '@actions-cli/core'

export default class Chains extends ReadCommand<typeof Chains> {
  static summary = 'List the configured chains.'
  static description = 'URLs are redacted. A chain without `rpcUrls` uses its public RPC. It makes no network call.'
  static examples = ['<%= config.bin %> chains']
  static result = shape.array(
    shape.object({
      chainId: shape.integer(),
      shortname: shape.text('What --chain takes.'),
      rpcUrls: shape.optional(shape.array(shape.text())),
    }),
  )

  read({config}: Context): ResultOf<typeof Chains> {
    return config.chains.map(({chainId, display, shortname}) => ({chainId, shortname, rpcUrls: display.rpcUrls}))
  }
}
