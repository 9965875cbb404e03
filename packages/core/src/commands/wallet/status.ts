import * as Flags from '@oclif/core/flags'
import {BaseCommand, type Effect} from '../../command/base.js'
import {chainFlags} from '../../command/flags.js'
import {walletReadFlags, walletToRead} from '../../command/read.js'
import {createContext} from '../../context.js'
import {resolveChains} from '../../resolve/chain.js'
import type {Session} from '../../session.js'
import {type Status, statusShape} from '../../write/result.js'
import {findStatus} from '../../accounts/status/query.js'

export default class WalletStatus extends BaseCommand<typeof WalletStatus> {
  static summary = 'Find out what became of a write, and what it moved.'
  static description =
    'Without a chain it looks on every configured one. `not_found` does not prove that a write will never land: only repeating it with its idempotency key is always safe.'
  static examples = ['<%= config.bin %> wallet status --idempotency-key invoice-42 --chain base-sepolia']
  static baseFlags = walletReadFlags
  static flags = {
    hash: Flags.string({
      exactlyOne: ['hash', 'idempotency-key'],
      helpValue: '<hex>',
      summary: "A write's hash, or any transaction's.",
    }),
    'idempotency-key': Flags.string({helpValue: '<text>', summary: 'The key that the write was given.'}),
    'transaction-hash': Flags.string({
      helpValue: '<hex>',
      summary: 'A transaction that may have carried the write. It is read first, which saves a search.',
    }),
    ...chainFlags,
  }
  static effect: Effect = 'read'
  static result = statusShape

  async execute(session: Session): Promise<Status> {
    const context = await createContext(session, this.flags.config)
    const chainIds = resolveChains(context.config, this.flags)
    return findStatus(context, chainIds, this.flags, () => walletToRead(context, this.flags))
  }
}
