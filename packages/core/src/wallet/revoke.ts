import type {Address} from 'viem'
import type {WalletContext} from '../context.js'
import {unknownName} from '../resolve/unknown.js'
import {parseAddress, sameAddress} from '../values/address.js'
import {ActionsError} from '../values/errors.js'
import * as shape from '../values/shape.js'
import type {Intent, Plan} from '../write/intent.js'
import {type Approval, approvalShape, readApprovals, revocation} from './approvals.js'
import {type Exposed, knownExposure} from './spenders.js'

export const revokeFields = {
  revoked: shape.optional(shape.array(approvalShape)),
}

export type RevokeIntent = Intent<shape.ObjectOf<typeof revokeFields>, Plan & {revoked: Approval[]}>

/** Revokes what `find` gives when the write is planned. */
export function revoking(
  context: WalletContext,
  chainId: number,
  find: () => Promise<Approval[]>,
  args = {},
): RevokeIntent {
  return {
    action: 'revoke',
    args,
    chainId,
    async plan() {
      const revoked = await find()
      if (revoked.length === 0) {
        throw new ActionsError('onchain', 'nothing_to_revoke', 'The wallet has no such allowance.', {
          hint: 'See `actions wallet approvals`, and check --account: each account has its own.',
        })
      }
      return {
        calls: revoked.map((approval) => revocation(context.chain(chainId), approval)),
        gains: [],
        revoked,
        spends: [],
      }
    },
    report: ({plan}) => ({revoked: plan?.revoked}),
  }
}

/** The spender need not be one that the config knows. */
function narrow(exposure: Exposed[], asset: string, address: Address): Exposed[] {
  const tokens = exposure.filter(({symbol, token}) => sameAddress(symbol, asset) || sameAddress(token, asset))
  if (tokens.length === 0)
    throw unknownName(
      'asset',
      asset,
      exposure.map(({symbol}) => symbol),
    )
  const known = exposure.flatMap(({spenders}) => spenders).find((spender) => sameAddress(spender.address, address))
  const spenders = [known ?? {address, name: address}]
  return tokens.map((token) => ({...token, permitted: spenders, spenders}))
}

export function revokeIntent(
  context: WalletContext,
  chainId: number,
  flags: {all?: boolean; asset?: string; spender?: string},
): RevokeIntent {
  if (!flags.all && (flags.asset === undefined || flags.spender === undefined)) {
    throw new ActionsError('validation', 'missing_flag', 'Pass --all, or both --asset and --spender.', {
      hint: '`actions wallet approvals` lists them.',
    })
  }
  const one = flags.all ? undefined : {asset: flags.asset!.trim(), spender: parseAddress(flags.spender!, '--spender')}
  const find = async (): Promise<Approval[]> => {
    const chain = context.chain(chainId)
    const exposure = await knownExposure(context, chain)
    return readApprovals(chain, context.wallet.address, one ? narrow(exposure, one.asset, one.spender) : exposure)
  }
  return revoking(context, chainId, find, {...one})
}
