import {BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'
import {addChain, identifyChain} from '../../../edits/chain.js'
import {editConfig, savedFields} from '../../../file/draft.js'
import {CAUTIOUS_POLICY} from '../../../presets/preset.js'

export default class ConfigAddChain extends BaseCommand<typeof ConfigAddChain> {
  static summary = 'Add a chain, or change its URLs and contracts.'
  static description =
    "With no config file, it starts one, which then replaces the demo config. A new chain's own coin is allowed with it. A URL that serves another chain is refused. To keep an API key out of the file, write ${NAME} in the URL, in single quotes."
  static examples = [
    '<%= config.bin %> config add chain --chain base-sepolia',
    "<%= config.bin %> config add chain --chain op-sepolia --rpc-url '${OP_SEPOLIA_RPC_URL}'",
  ]
  static flags = {
    chain: Flags.string({
      exclusive: ['chain-id'],
      helpValue: '<name>',
      summary: 'Chain name, such as base or op-sepolia.',
    }),
    'chain-id': chainFlags['chain-id'],
    'rpc-url': Flags.string({
      helpValue: '<url>',
      multiple: true,
      summary: 'RPC URL; repeat it for fallbacks. Alone, it also tells the chain.',
    }),
    'bundler-url': Flags.string({helpValue: '<url>', summary: 'ERC-4337 bundler URL.'}),
    'bundler-type': Flags.option({options: ['simple', 'pimlico'] as const})({
      summary: 'A pimlico bundler is also the paymaster (default simple).',
    }),
    'sponsorship-policy-id': Flags.string({helpValue: '<id>', summary: "The paymaster's sponsorship policy."}),
    'paymaster-url': Flags.string({helpValue: '<url>', summary: 'ERC-7677 paymaster URL.'}),
    contract: Flags.string({helpValue: '<name>=<address>', multiple: true, summary: "Override a contract's address."}),
  }
  static result = shape.object({...savedFields, chainId: shape.integer(), shortname: shape.text()})

  async execute(session: Session): Promise<ResultOf<typeof ConfigAddChain>> {
    const chainId = await identifyChain(session, this.flags)
    return editConfig(session, this.flags.config, (draft) => addChain(draft, chainId, this.flags), {
      version: 1,
      chains: [],
      policy: CAUTIOUS_POLICY,
    })
  }
}
