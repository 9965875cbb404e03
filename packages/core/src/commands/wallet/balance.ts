import {chainListFlags} from '../../command/flags.js'
import {WalletCommand} from '../../command/read.js'
import type {WalletContext} from '../../context.js'
import {resolveChains} from '../../resolve/chain.js'
import * as shape from '../../values/shape.js'
import {type Balance, balanceShape, readBalances} from '../../wallet/balances.js'

export default class WalletBalance extends WalletCommand<typeof WalletBalance> {
  static summary = "Show the wallet's balance of each allowed asset."
  static description = 'A chain that does not answer is listed under `unavailable`, and left out of the totals.'
  static examples = ['<%= config.bin %> wallet balance', '<%= config.bin %> wallet balance --chain base-sepolia']
  static flags = chainListFlags
  static result = shape.array(balanceShape)

  read(context: WalletContext): Promise<Balance[]> {
    return readBalances(context, resolveChains(context.config, this.flags))
  }
}
