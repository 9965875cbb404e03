import {type Context, ReadCommand, type ResultOf, shape} from '@actions-cli/core'
import {toWritten} from '../../file/written.js'
import {sourceShape} from '../../source.js'

export default class ConfigShow extends ReadCommand<typeof ConfigShow> {
  static summary = 'Show the config in force, and where it comes from.'
  static description =
    "The environment's overrides are applied. URLs and a paymaster's context are redacted, and unknown keys are left out."
  static examples = ['<%= config.bin %> config show', '<%= config.bin %> config show --fields source,config.policy']
  static result = shape.object({source: sourceShape, config: shape.unknown('As `config schema` describes it.')})

  read({config}: Context): ResultOf<typeof ConfigShow> {
    const chains = config.chains.map(({bundler, chainId, contracts, display, paymasterContext}) => ({
      chainId,
      rpcUrls: display.rpcUrls,
      bundler: bundler && {...bundler, url: display.bundlerUrl!},
      paymasterUrl: display.paymasterUrl,
      // Whoever knows a policy's id can spend its sponsor's money.
      paymasterContext: paymasterContext && Object.fromEntries(Object.keys(paymasterContext).map((key) => [key, '…'])),
      contracts,
    }))
    return {source: config.source, config: toWritten({...config, chains})}
  }
}
