import {
  Flags,
  type Intent,
  parseAddress,
  resolveChain,
  shape,
  type WalletChoice,
  type WalletContext,
  WriteCommand,
  writeShape,
} from '@actions-cli/core'
import {asSafe, safeFlags} from '../../flags.js'
import {type Revoked, revokeIntent} from '../../grant/revoke.js'

export default class SafeRevoke extends WriteCommand<typeof SafeRevoke> {
  static summary = "End an agent's grant."
  static description = "It takes an owner's key, or --propose, and applies to one chain. The funds stay in the Safe."
  static examples = ['<%= config.bin %> safe revoke --chain base-sepolia --all']
  static mcp = false
  static flags = {
    agent: Flags.string({exactlyOne: ['agent', 'all'], helpValue: '<address>', summary: "The agent's smart wallet."}),
    all: Flags.boolean({summary: 'Every grant of the Safe.'}),
    ...safeFlags,
  }
  static result = writeShape({agents: shape.optional(shape.array(shape.address('Absent from a replay.')))})

  protected walletChoice(): WalletChoice {
    return asSafe(this.flags)
  }

  intent(context: WalletContext): Intent<Revoked> {
    const {agent} = this.flags
    const chain = context.chain(resolveChain(context.config, this.flags))
    return revokeIntent(context, chain, agent === undefined ? undefined : parseAddress(agent, '--agent'))
  }
}
