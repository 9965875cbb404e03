import type {Address} from 'viem'
import {permittedCalls} from '../accounts/kind.js'
import type {Chain} from '../chain/client.js'
import type {WalletContext} from '../context.js'
import {unknownName} from '../resolve/unknown.js'
import {parseAddress, sameAddress} from '../values/address.js'
import {ActionsError} from '../values/errors.js'
import * as shape from '../values/shape.js'
import type {Intent, Outcome, Plan} from '../write/intent.js'
import {type Approvals, approvalShape, findApprovals, nameOf, readApprovals} from './approvals.js'
import {leftFields} from './left.js'
import {revocations, type Sorted, sortOut, stillStands} from './revocable.js'
import {knownExposure, spenderAt} from './spenders.js'

export const revokeFields = {
  revoked: shape.optional(shape.array(approvalShape)),
  left: shape.optional(leftFields.left),
  unchecked: leftFields.unchecked,
}

type RevokeFields = shape.ObjectOf<typeof revokeFields>
type RevokePlan = Pick<Approvals, 'unchecked'> & Plan & Sorted
export type RevokeIntent = Intent<RevokeFields, RevokePlan>

const STANDS = 'The write revoked it, and it still stands. See `actions wallet approvals`.'

/** Once the write is confirmed, only what the chain shows to be gone is called revoked. */
async function report({warn}: WalletContext, {chain, plan, status}: Outcome<RevokePlan>): Promise<RevokeFields> {
  if (!plan) return {}
  const {revocable, unchecked} = plan
  const stands = status === 'confirmed' ? await Promise.all(revocable.map((each) => stillStands(chain, each))) : []
  const approvals = revocable.map(({approval}) => approval)
  const left = [
    ...plan.left,
    ...approvals.flatMap((each, index) => (stands[index] ? [{what: nameOf(each), why: STANDS}] : [])),
  ]
  if (left.length > 0) warn(`Not revoked: ${left.map(({what}) => what).join('; ')}. See \`left\`.`)
  if (unchecked) warn(unchecked)
  return {revoked: approvals.filter((_, index) => !stands[index]), left, unchecked: unchecked ? [unchecked] : undefined}
}

/** Revokes what `find` gives when the write is planned. */
export function revoking(
  context: WalletContext,
  chainId: number,
  find: () => Promise<Pick<Approvals, 'unchecked'> & Sorted>,
  args = {},
): RevokeIntent {
  return {
    action: 'revoke',
    args,
    chainId,
    async plan() {
      const found = await find()
      return {...found, calls: found.revocable.map(({call}) => call), gains: [], spends: []}
    },
    report: (outcome) => report(context, outcome),
  }
}

/** The spender need not be one that the config knows. */
async function findOne(context: WalletContext, chain: Chain, asset: string, spender: Address): Promise<Approvals> {
  const exposure = await knownExposure(context, chain)
  const named = exposure.filter(({power}) => sameAddress(power.symbol, asset) || sameAddress(power.token, asset))
  if (named.length === 0) throw unknownName('asset', asset, [...new Set(exposure.map(({power}) => power.symbol))])
  const spenders = [spenderAt(exposure, spender)]
  return {
    live: await readApprovals(
      chain,
      named.map(({power}) => ({power, spenders})),
    ),
  }
}

async function sortOrRefuse(context: WalletContext, chain: Chain, {live, unchecked}: Approvals): Promise<Sorted> {
  if (live.length === 0) {
    throw new ActionsError(
      'onchain',
      'nothing_to_revoke',
      ['The wallet has no such allowance.', unchecked ?? []].flat().join(' '),
      {
        hint: 'See `actions wallet approvals`, and check --account: each account has its own.',
      },
    )
  }
  const permitted = await permittedCalls(context, chain.id)
  // Where the grant allows none of them, its own refusal says best what to do.
  const sorted = await sortOut(context, chain, live, live.flatMap(revocations).some(permitted) ? permitted : () => true)
  if (sorted.revocable.length > 0) return sorted
  const {left} = sorted
  const message = `Nothing can be revoked now. Left: ${left[0]!.what}. ${left[0]!.why}`
  throw new ActionsError('onchain', 'cannot_revoke', message, {
    details: {left},
    hint: 'Nothing was sent. details.left lists the approvals that stand.',
  })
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
  const find = async (): Promise<Pick<Approvals, 'unchecked'> & Sorted> => {
    const chain = context.chain(chainId)
    const found = await (one ? findOne(context, chain, one.asset, one.spender) : findApprovals(context, chain))
    return {...(await sortOrRefuse(context, chain, found)), unchecked: found.unchecked}
  }
  return revoking(context, chainId, find, {...one})
}
