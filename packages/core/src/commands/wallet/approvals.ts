import {chainListFlags} from '../../command/flags.js'
import {WalletCommand} from '../../command/read.js'
import type {WalletContext} from '../../context.js'
import type {Lines, Screen} from '../../output/screen.js'
import {resolveChains} from '../../resolve/chain.js'
import * as shape from '../../values/shape.js'
import {type Approval, approvalShape, listApprovals} from '../../wallet/approvals.js'

export default class WalletApprovals extends WalletCommand<typeof WalletApprovals> {
  static summary = "List who may take the wallet's tokens."
  static description = 'Covers ERC-20 and Permit2 allowances to each contract that the config or a protocol knows.'
  static examples = ['<%= config.bin %> wallet approvals']
  static flags = chainListFlags
  static result = shape.array(approvalShape)

  read(context: WalletContext): Promise<Approval[]> {
    return listApprovals(context, resolveChains(context.config, this.flags))
  }

  view(approvals: Approval[], screen: Screen): Lines {
    if (approvals.length === 0) return screen.text('No approvals.')
    const rows = approvals.map(({amountFormatted, chainId, expiresAt, spenderName, symbol, unlimited}) => [
      screen.chain(chainId),
      spenderName,
      unlimited ? screen.paint('warn', `unlimited ${symbol}`) : screen.amount(amountFormatted, symbol),
      expiresAt === undefined ? '' : screen.time(expiresAt),
    ])
    return screen.table(['Chain', 'Spender', 'May take', 'Until'], rows)
  }
}
