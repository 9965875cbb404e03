import {BaseCommand, chainFlags, createContext, Flags, type Session, shape} from '@actions-cli/core'
import {discover, type Discovered, discoveredShape} from '../../discover.js'
import {contextForEdit} from '../../file/draft.js'

export default class ConfigDiscover extends BaseCommand<typeof ConfigDiscover> {
  static summary = 'List the pools and reserves that exist for the configured assets.'
  static description =
    'It asks the protocols on the chain, and gives the command that allows each. Anyone can make a pool, so look at its liquidity. Vaults are a choice of curator, and are not listed. Nothing is saved without --add.'
  static examples = [
    '<%= config.bin %> config discover --asset USDC_DEMO --chain base-sepolia',
    '<%= config.bin %> config discover --asset USDC --chain op-sepolia --provider aave --add',
  ]
  static flags = {
    asset: Flags.string({
      helpValue: '<symbol>',
      multiple: true,
      summary: 'Only markets with this asset (default all).',
    }),
    provider: Flags.string({helpValue: '<name>', summary: 'Only this protocol.'}),
    add: Flags.boolean({summary: 'Allow each listed market that has liquidity.'}),
    ...chainFlags,
  }
  static result = shape.array(discoveredShape)

  async execute(session: Session): Promise<Discovered[]> {
    return discover(await (this.flags.add ? contextForEdit : createContext)(session, this.flags.config), this.flags)
  }
}
