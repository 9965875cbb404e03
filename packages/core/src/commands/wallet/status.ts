import * as Flags from '@oclif/core/flags'
import {BaseCommand, type Effect} from '../../command/base.js'
import {chainFlags, globalFlags, walletFlags} from '../../command/flags.js'
import {createContext} from '../../context.js'
import {resolveChains} from '../../resolve/chain.js'
import type {Session} from '../../session.js'
import {type Status, statusShape} from '../../write/result.js'
import {findStatus} from '../../accounts/status/query.js'

export default class WalletStatus extends BaseCommand<typeof WalletStatus> {
  static summary = 'Find out what became of a write.'
  static description =
    'Without a chain it looks on every configured one. `not_found` does not prove that a write will never land: only repeating it with its idempotency key is always safe.'
  static examples = ['<%= config.bin %> wallet status --idempotency-key invoice-42 --chain base-sepolia']
  static baseFlags = {...globalFlags, ...walletFlags}
  static flags = {
    hash: Flags.string({
      exactlyOne: ['hash', 'idempotency-key'],
      helpValue: '<hex>',
      summary: "A write's hash, or any transaction's.",
    }),
    'idempotency-key': Flags.string({helpValue: '<text>', summary: 'The key that the write was given.'}),
    ...chainFlags,
  }
  static effect: Effect = 'read'
  static result = statusShape

  async execute(session: Session): Promise<Status> {
    const context = await createContext(session, this.flags.config)
    return findStatus(context, resolveChains(context.config, this.flags), this.flags)
  }
}
