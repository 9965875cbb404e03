import type {Hex} from 'viem'
import {senderOf} from '../../keys/wallet.js'
import {ActionsError} from '../../values/errors.js'
import {shellWord} from '../../values/text.js'
import type {Job} from '../account.js'

/** A key finds whichever call ran under it. A hash finds only this call's operation, which may have lost. */
function selector({context, idempotencyKey}: Job, hash: Hex | null, transactionHash?: Hex): string {
  const {env} = context
  const wallet = senderOf(context.wallet)
  const {index = 0n, owners = []} = wallet.creation ?? {}
  // `wallet status` has no --cosigner, so it cannot select a wallet that was chosen with one.
  const isSelectable = owners.length <= 1 || Boolean(env.ACTIONS_COSIGNERS)
  if (idempotencyKey === undefined || (hash && !isSelectable)) {
    return `--hash ${hash}${transactionHash ? ` --transaction-hash ${transactionHash}` : ''}`
  }
  const flags = [`--idempotency-key=${shellWord(idempotencyKey)}`]
  if (wallet.creation && (index > 0n || env.ACTIONS_WALLET_ADDRESS)) flags.push(`--wallet-index ${index}`)
  if (env.ACTIONS_ACCOUNT) flags.push('--account smart')
  return flags.join(' ')
}

/** The `wallet status` command for this write. */
export function statusCommand(job: Job, hash: Hex | null, transactionHash?: Hex): string {
  const {cli, config} = job.context
  const {kind, path} = config.source
  const source = kind === 'flag' && path ? ` --config ${shellWord(path)}` : ''
  return `${cli.bin} wallet status ${selector(job, hash, transactionHash)} --chain ${job.chain.settings.shortname}${source}`
}

/** The error that stands for any failure from now until the outcome is known. */
export function outcomeUnknown(job: Job, hash: Hex, details: Record<string, unknown> = {}): ActionsError {
  const command = statusCommand(job, hash, details.transactionHash as Hex | undefined)
  const retry = job.idempotencyKey ? ', or repeat this command with the same --idempotency-key' : ''
  return new ActionsError('pending', 'outcome_unknown', 'The write may have been sent, and its outcome is not known.', {
    details: {hash, chainId: job.chain.id, command, ...details},
    hint: `Do not send it anew. Run \`${command}\`${retry}.`,
  })
}
