import {permittedCalls} from '../../accounts/kind.js'
import type {Chain} from '../../chain/client.js'
import {allowedAssets} from '../../config/allowed.js'
import type {WalletContext} from '../../context.js'
import type {Recipient} from '../../resolve/recipient.js'
import {sameAddress} from '../../values/address.js'
import {describeAmount} from '../../values/amount.js'
import {type Asset, tokenOn} from '../../values/asset.js'
import {ActionsError} from '../../values/errors.js'
import type {Intent, Outcome} from '../../write/intent.js'
import {checkPayees} from '../../write/policy/payees.js'
import {assetChanges, assetsByToken, wrappedCoin} from '../../write/report/changes.js'
import {compose} from '../../write/steps/compose.js'
import type {Sequence} from '../../write/steps/sequence.js'
import {findApprovals, nameOf} from '../approvals.js'
import type {Left} from '../left.js'
import {sortOut} from '../revocable.js'
import {revoking} from '../revoke.js'
import {transferIntent} from '../transfer.js'
import {Attempts, type Candidate, type Parse} from './attempts.js'
import type {ExitFields} from './fields.js'
import {leavePositions} from './positions.js'
import {readRemains, type Remains} from './remains.js'
import {withRemedy} from './remedy.js'

const UNKNOWN: Left = {
  what: 'whatever this past exit could not take out',
  why: 'The RPC no longer shows the state that it ran on. Run `wallet exit --dry-run` without the key to see.',
}
const NOT_ALLOWED = 'The config does not allow this asset. Allow it, or move it with other software.'
const UNREAD = 'The state after the exit could not be read, so `left` is as it was simulated.'

async function revokeAll(attempts: Attempts): Promise<Remains> {
  const {context, permitted, sequence} = attempts
  const {state} = sequence
  const {live, unchecked} = await findApprovals(context, state)
  const {left, revocable} = await sortOut(context, state, live, permitted)
  const step: Candidate = (own) => revoking(own, state.id, () => Promise.resolve({left: [], revocable}))
  const why = revocable.length > 0 && (await attempts.attempt(step))
  if (why) left.push(...revocable.map(({approval}) => ({what: nameOf(approval), why})))
  return {left, unchecked: unchecked ? [unchecked] : []}
}

/** A wrapped coin that the config does not list can still leave as the coin. Returns why it stays, if it does. */
async function unwrapUnlisted(attempts: Attempts): Promise<string | undefined> {
  const {context, sequence} = attempts
  const {state} = sequence
  const token = wrappedCoin(state)
  const listed = [...allowedAssets(context.config), ...(context.config.assets?.block ?? [])]
  if (!token || listed.some(({address}) => sameAddress(address[state.id], token))) return undefined
  if ((await state.balanceOf(token, context.wallet.address)) === 0n) return undefined
  return attempts.attempt(['unwrap', '--max', '--chain-id', `${state.id}`])
}

/** Tokens first, and the coin last. An asset that the config blocks is not touched. */
async function sendAll(attempts: Attempts, recipient: Recipient): Promise<Left[]> {
  const staysWrapped = await unwrapUnlisted(attempts)
  const {context, sequence} = attempts
  const {state} = sequence
  const chainId = state.id
  const assets = [...assetsByToken(context, state).values()].sort(
    (a, b) => Number(a.type === 'native') - Number(b.type === 'native'),
  )
  const balances = await Promise.all(
    assets.map((asset) => state.balanceOf(tokenOn(asset, chainId), context.wallet.address)),
  )
  const isAllowed = (asset: Asset): boolean =>
    asset.type === 'native' ||
    allowedAssets(context.config).some(({address}) => sameAddress(address[chainId], asset.address[chainId]))

  const left: Left[] = []
  for (const [index, asset] of assets.entries()) {
    if (balances[index] === 0n) continue
    const why = isAllowed(asset)
      ? await attempts.attempt((own) => transferIntent(own, {amount: 'max', asset, chainId, recipient}))
      : (sameAddress(asset.address[chainId], wrappedCoin(state)) && staysWrapped) || NOT_ALLOWED
    if (why) left.push({what: `${describeAmount(balances[index]!, asset)} in the wallet`, why})
  }
  return left
}

/** What the transfers could not count on: interest until the block, and the margin that a repayment kept for it. */
async function dustOf(sequence: Sequence, {chain, status}: Outcome): Promise<ExitFields['dust']> {
  const {context} = sequence.scope
  const surplus = (await sequence.surplus()) ?? new Map<string, bigint>()
  const assets = assetsByToken(context, chain)
  const sent = sequence.steps
    .filter(({intent}) => intent.action === 'transfer')
    .map(({intent}) => String(intent.args.token).toLowerCase())
  const amounts = await Promise.all(
    [...assets]
      .filter(([token]) => sent.includes(token) || surplus.has(token))
      .map(async ([token, asset]) => {
        const expected = surplus.get(token) ?? 0n
        if (status !== 'confirmed') return [token, expected] as const
        return [
          token,
          await chain.balanceOf(tokenOn(asset, chain.id), context.wallet.address).catch(() => expected),
        ] as const
      }),
  )
  return assetChanges(context, chain, new Map(amounts))
}

function warnOf({warn}: WalletContext, {dust = [], left, unchecked = []}: ExitFields): void {
  unchecked.forEach(warn)
  if (left.length > 0) warn(`The exit leaves ${left.map(({what}) => what).join('; ')}. See \`left\`.`)
  const amounts = dust.map(({amountFormatted, symbol}) => `${amountFormatted} ${symbol}`).join(', ')
  if (amounts) warn(`Dust stays in the wallet, since the steps could not count on it: ${amounts}.`)
}

function nothingToExit({left, unchecked}: Remains): ActionsError {
  const message =
    left.length > 0
      ? `Nothing can come out now. ${left[0]!.what}: ${left[0]!.why}`
      : ['The wallet has nothing to take out on this chain.', ...unchecked].join(' ')
  return new ActionsError('onchain', 'nothing_to_exit', message, {
    details: {left, unchecked: unchecked.length > 0 ? unchecked : undefined},
    hint: 'Nothing was sent. details.left lists what remains.',
  })
}

/** Repays, withdraws, revokes and, given a recipient, sends everything there. */
export function exitIntent(
  context: WalletContext,
  chainId: number,
  parse: Parse,
  recipient?: Recipient,
): Intent<ExitFields> {
  const intent = compose<ExitFields>(context, {
    action: 'exit',
    args: {to: recipient?.address},
    bare: {left: [UNKNOWN], steps: []},
    chainId,
    async build(start, label) {
      const recipients = recipient ? [recipient.address] : []
      const [permitted] = await Promise.all([
        permittedCalls(context, chainId),
        checkPayees(start.scope, {calls: [], recipients, spends: []}),
        // The positions are read only after plugins load, so they must wait to be pinned to the moment's block.
        start.moment,
      ])
      const attempts = new Attempts(start, parse, permitted, label)
      const obstacles = await leavePositions(attempts)
      const approvals = await revokeAll(attempts)
      const unsent = recipient ? await sendAll(attempts, recipient) : []
      const {sequence} = attempts
      async function remainsIn(state: Chain): Promise<Remains> {
        const {left, unchecked} = await readRemains(start.scope.context, state, {
          empties: Boolean(recipient),
          obstacles,
        })
        return {left: [...left, ...approvals.left, ...unsent], unchecked: [...unchecked, ...approvals.unchecked]}
      }
      const planned = await remainsIn(sequence.state)
      if (sequence.steps.length === 0) throw nothingToExit(planned)
      return {
        async fields(entries, outcome) {
          const steps = entries.slice(start.steps.length, sequence.steps.length)
          const asPlanned = (): Remains => ({...planned, unchecked: [...planned.unchecked, UNREAD]})
          const {left, unchecked} =
            outcome.status === 'confirmed' ? await remainsIn(outcome.chain).catch(asPlanned) : planned
          const fields = {
            steps,
            // A revocation that the chain did not bear out is in its own step's `left`.
            left: [...left, ...steps.flatMap((step) => (step as {left?: Left[]}).left ?? [])],
            unchecked: unchecked.length > 0 ? unchecked : undefined,
            dust: recipient && (await dustOf(sequence, outcome)),
          }
          warnOf(context, fields)
          return fields
        },
        sequence,
      }
    },
  })
  return {...intent, blame: (error) => withRemedy(intent.blame!(error))}
}
