import * as Flags from '@oclif/core/flags'
import {chainFlags} from '../../command/flags.js'
import {WriteCommand} from '../../command/write.js'
import {knownAssets} from '../../config/allowed.js'
import type {WalletContext} from '../../context.js'
import {resolveChain} from '../../resolve/chain.js'
import {sameAddress} from '../../values/address.js'
import {revokeFields, type RevokeIntent, revokeIntent} from '../../wallet/revoke.js'
import {writeShape} from '../../write/result.js'

export default class WalletRevoke extends WriteCommand<typeof WalletRevoke> {
  static summary = 'Take back one allowance, or all that `wallet approvals` lists.'
  static description = 'Each is read back. One that cannot be revoked does not stop the rest, and is listed in `left`.'
  static examples = ['<%= config.bin %> wallet revoke --all --chain base-sepolia']
  static flags = {
    all: Flags.boolean({exclusive: ['asset', 'spender'], summary: 'Every allowance on the chain.'}),
    asset: Flags.string({helpValue: '<symbol>', summary: "The token's symbol or address."}),
    spender: Flags.string({helpValue: '<address>', summary: 'Who holds the allowance, directly or in Permit2.'}),
    ...chainFlags,
  }
  static result = writeShape(revokeFields)

  intent(context: WalletContext): RevokeIntent {
    const named = knownAssets(context.config).filter(({metadata}) => sameAddress(metadata.symbol, this.flags.asset))
    const fitting = named.flatMap(({address}) => Object.keys(address).map(Number))
    return revokeIntent(context, resolveChain(context.config, this.flags, fitting), this.flags)
  }
}
