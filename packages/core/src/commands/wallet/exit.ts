import * as Flags from '@oclif/core/flags'
import {chainFlags} from '../../command/flags.js'
import {WriteCommand} from '../../command/write.js'
import type {WalletContext} from '../../context.js'
import {resolveChain} from '../../resolve/chain.js'
import {resolveRecipient} from '../../resolve/recipient.js'
import {parseStep} from '../../runner/step.js'
import {shellWord} from '../../values/text.js'
import {type ExitFields, exitFields} from '../../wallet/exit/fields.js'
import type {Intent} from '../../write/intent.js'
import {writeShape} from '../../write/result.js'

export default class WalletExit extends WriteCommand<typeof WalletExit> {
  static summary = 'Repay every loan, withdraw everything and revoke every approval, in one operation.'
  static description = 'What cannot come out does not stop the rest: it is listed in `left`, with what would free it.'
  static examples = [
    '<%= config.bin %> wallet exit --chain base-sepolia --to 0x70997970C51812dc3A010C7d01b50e0d17dc79C8 --dry-run',
  ]
  static flags = {
    to: Flags.string({helpValue: '<address|name>', summary: 'Then send every allowed asset here.'}),
    ...chainFlags,
  }
  static result = writeShape(exitFields)

  async intent(context: WalletContext): Promise<Intent<ExitFields>> {
    const {to} = this.flags
    const chainId = resolveChain(context.config, this.flags)
    const recipient = to === undefined ? undefined : await resolveRecipient(context, to, '--to', chainId)
    const {exitIntent} = await import('../../wallet/exit/exit.js')
    return exitIntent(context, chainId, (words) => parseStep(context.cli, words.map(shellWord).join(' ')), recipient)
  }
}
