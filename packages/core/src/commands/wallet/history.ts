import * as Flags from '@oclif/core/flags'
import {chainFlags} from '../../command/flags.js'
import {WalletCommand} from '../../command/read.js'
import type {WalletContext} from '../../context.js'
import {readHistory} from '../../history/read.js'
import {type History, historyShape} from '../../history/result.js'
import type {Lines, Screen} from '../../output/screen.js'
import {resolveChain} from '../../resolve/chain.js'

export default class WalletHistory extends WalletCommand<typeof WalletHistory> {
  static summary = "List the wallet's writes and the tokens that it received, newest first."
  static description =
    'Read from the logs of one chain. Tokens outside the config and transfers of nothing are left out, and no log shows ETH that others send. While there is a `cursor`, older entries may follow; `complete: false` means that this page has a gap.'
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
    ...['time', 'hash', 'action', 'status', 'steps', 'market'].map((field) => `entries.${field}`),
    ...['entries.assetChanges.symbol', 'entries.assetChanges.amountFormatted', 'complete', 'cursor'],
  ]

  read(context: WalletContext): Promise<History> {
    // A page ends early enough to be returned.
    const seconds = (Number(this.flags.timeout ?? WalletHistory.timeoutSeconds) * 2) / 3
    return readHistory(context, resolveChain(context.config, this.flags), this.flags, seconds)
  }

  async text(result: History): Promise<string | undefined> {
    return this.flags.csv ? (await import('../../history/csv.js')).historyCsv(result) : undefined
  }

  async view(result: History, screen: Screen): Promise<Lines> {
    return (await import('../../history/view.js')).historyView(result, screen)
  }
}
