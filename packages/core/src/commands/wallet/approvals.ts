import * as Flags from '@oclif/core/flags'
import {chainListFlags} from '../../command/flags.js'
import {WalletCommand} from '../../command/read.js'
import type {WalletContext} from '../../context.js'
import type {Lines, Screen} from '../../output/screen.js'
import {resolveChains} from '../../resolve/chain.js'
import * as shape from '../../values/shape.js'
import {type Approval, approvalShape, listApprovals} from '../../wallet/approvals.js'

export default class WalletApprovals extends WalletCommand<typeof WalletApprovals> {
  static summary = "List who may take the wallet's tokens."
  static description =
    "Covers ERC-20 and Permit2 allowances, Aave's credit and Morpho's authorizations. Where the RPC will not search the logs of the whole chain, it sees only the spenders that the config or a protocol names."
  static examples = ['<%= config.bin %> wallet approvals']
  static flags = {
    strict: Flags.boolean({summary: 'Fail rather than give an empty list that the RPC could not prove.'}),
    ...chainListFlags,
  }
  static result = shape.array(approvalShape)

  read(context: WalletContext): Promise<Approval[]> {
    return listApprovals(context, resolveChains(context.config, this.flags), this.flags.strict)
  }

  async view(approvals: Approval[], screen: Screen): Promise<Lines> {
    if (approvals.length === 0) return screen.text('No approvals were found.')
    const {reachOf} = await import('../../output/views/steps.js')
    const rows = approvals.map((approval) => [
      screen.chain(approval.chainId),
      approval.spenderName,
      approval.unlimited ? screen.paint('warn', reachOf(approval, screen)) : reachOf(approval, screen),
      approval.expiresAt === undefined ? '' : screen.time(approval.expiresAt),
    ])
    return screen.table(['Chain', 'Spender', 'May take', 'Until'], rows)
  }
}
