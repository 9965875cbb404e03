import {
  chainFlags,
  Flags,
  type FieldsOf,
  type Intent,
  type Lines,
  resolveChain,
  type ResultOf,
  type Screen,
  type WalletChoice,
  type WalletContext,
  WriteCommand,
  writeShape,
} from '@actions-cli/core'
import {createIntent} from '../../create.js'
import {safeProperties} from '../../results.js'

export default class SafeCreate extends WriteCommand<typeof SafeCreate> {
  static summary = 'Create a Safe to hold the funds.'
  static description =
    "The key's own wallet sends it. The first Safe of the same owners and threshold has one address on every chain, but exists only where it was created."
  static examples = ['<%= config.bin %> safe create --chain base-sepolia']
  static mcp = false
  static flags = {
    owner: Flags.string({
      helpValue: '<address>',
      multiple: true,
      summary: "An owner. The default is the key's own address.",
    }),
    threshold: Flags.string({helpValue: '<n>', summary: 'How many owners must agree (default 1).'}),
    ...chainFlags,
  }
  static result = writeShape(safeProperties)

  // ACTIONS_ACCOUNT may already name the Safe that is yet to be made.
  protected walletChoice(): WalletChoice {
    return {...super.walletChoice(), own: true}
  }

  intent(context: WalletContext): Intent<FieldsOf<typeof SafeCreate>> {
    return createIntent(context, context.chain(resolveChain(context.config, this.flags)), this.flags)
  }

  view(result: ResultOf<typeof SafeCreate>, screen: Screen): Lines {
    const {owners, safe, threshold} = result
    return screen.write(result, [
      ['Safe', safe],
      ['Owners', `${threshold} of ${owners.join(', ')}`],
    ])
  }
}
