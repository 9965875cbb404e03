import * as Flags from '@oclif/core/flags'
import {chainFlags} from '../../command/flags.js'
import {WalletCommand} from '../../command/read.js'
import type {WalletContext} from '../../context.js'
import {readHistory} from '../../history/read.js'
import {type History, historyShape} from '../../history/result.js'
import {resolveChain} from '../../resolve/chain.js'
import {lazyView} from '../../command/base.js'

const amountsIn = (list: string): string[] => [`${list}.symbol`, `${list}.amountFormatted`]

export default class WalletHistory extends WalletCommand<typeof WalletHistory> {
  static summary = 'List what happened to the wallet, who acted and who was paid, newest first.'
  static description =
    "Each page is checked against the wallet's balances on one chain, and what the entries do not account for is in `unexplained`. Tokens that neither the config nor Aave lists, and transfers of nothing, are left out. While there is a `cursor`, older entries may follow; `complete: false` means that this page has a gap or does not add up."
  static examples = [
    '<%= config.bin %> wallet history --chain base-sepolia --since 7d',
    '<%= config.bin %> wallet history --chain base-sepolia --limit 5 --pretty',
  ]
  static flags = {
    since: Flags.string({
      helpValue: '<7d|date|block>',
      summary: 'Go back no further than this age, UTC date or block.',
    }),
    limit: Flags.string({helpValue: '<n>', summary: 'Entries on a page (default 50, at most 10000).'}),
    cursor: Flags.string({helpValue: '<text>', summary: 'Go on from where an earlier page ended.'}),
    csv: Flags.boolean({exclusive: ['brief', 'fields', 'pretty'], summary: 'Print CSV for a spreadsheet, not JSON.'}),
    ...chainFlags,
  }
  static timeoutSeconds = 60
  static result = historyShape
  static brief = [
    ...[
      'time',
      'hash',
      'action',
      'status',
      'steps',
      'market',
      'counterparty',
      'actor',
      'role',
      'agents',
      'spenders',
      'inferred',
    ],
    ...['assetChanges', 'positionChanges', 'payments', 'received'].flatMap(amountsIn),
    ...['positionChanges.kind', 'payments.to', 'received.from', 'fee.amountFormatted', 'fee.payer'],
  ]
    .map((field) => `entries.${field}`)
    .concat(amountsIn('unexplained'), 'unexplained.kind', 'unexplained.market', 'complete', 'cursor')

  read(context: WalletContext): Promise<History> {
    // A page ends early enough to be returned.
    const seconds = (Number(this.flags.timeout ?? WalletHistory.timeoutSeconds) * 2) / 3
    return readHistory(context, resolveChain(context.config, this.flags), this.flags, seconds)
  }

  async text(result: History): Promise<string | undefined> {
    return this.flags.csv ? (await import('../../history/csv.js')).historyCsv(result) : undefined
  }

  view = lazyView(async () => (await import('../../history/view.js')).historyView)
}
