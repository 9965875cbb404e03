import {chainFlags, lazyView, resolveChain, WalletCommand, type WalletContext} from '@actions-cli/core'
import {readLimits} from '../../grant/show.js'
import {type Grant, grantShape} from '../../results.js'

export default class WalletLimits extends WalletCommand<typeof WalletLimits> {
  static summary = "Show what the agent's grant still allows."
  static description = 'It reads the Safe that ACTIONS_SAFE names. Whatever spends an asset draws on its one cap.'
  static examples = ['<%= config.bin %> wallet limits --chain base-sepolia']
  static flags = chainFlags
  static result = grantShape

  read(context: WalletContext): Promise<Grant> {
    return readLimits(context, context.chain(resolveChain(context.config, this.flags)))
  }

  view = lazyView(async () => (await import('../../views.js')).grantView)
}
