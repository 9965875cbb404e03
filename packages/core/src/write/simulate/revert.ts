import {decodeErrorResult, type Hex, parseAbi} from 'viem'
import {ActionsError} from '../../values/errors.js'
import {inertText} from '../../values/text.js'
import type {Intent} from '../intent.js'
import type {Explanation} from '../../chain/call.js'

const MAX_DATA_LENGTH = 522

const commonErrors = parseAbi([
  'error Error(string)',
  'error Panic(uint256)',
  'error FailedOp(uint256, string)',
  'error ERC20InsufficientBalance(address, uint256, uint256)',
  'error ERC20InsufficientAllowance(address, uint256, uint256)',
  'error InsufficientBalance()',
  'error InsufficientAllowance()',
  'error EnforcedPause()',
  'error Unauthorized()',
  'error AlreadyOwner(bytes)',
  'error LastOwner()',
])

const PANICS: Record<string, string> = {1: 'a failed assertion', 17: 'an overflow', 18: 'a division by zero'}

type Meaning = [pattern: RegExp, reason: string, hint: string]

const MEANINGS: Meaning[] = [
  [/\bAA1[0-5]\b/, 'deployment_failed', 'Check that this chain has the wallet factory: run `actions doctor`.'],
  [/\bAA20\b/, 'wallet_not_deployed', 'Deploy the wallet from the key that created it.'],
  [/\bAA21\b/, 'insufficient_gas_funds', 'Send ETH to the wallet, or use a paymaster.'],
  [/\bAA[23]2\b/, 'operation_expired', 'Run the command again.'],
  [/\bAA2[34]\b|^Unauthorized$/, 'not_a_signer', "Check the wallet's signers with `actions wallet signers`."],
  [/\bAA25\b/, 'nonce_used', 'Check the earlier operation with `actions wallet status`.'],
  [/\bAA(3\d|50)\b/, 'paymaster_refused', "Check the paymaster's policy and deposit, or unset its URL."],
  [/\bAA(4[01]|51|95)\b/, 'out_of_gas', 'Run the command again.'],
  [/insufficient ?allowance|exceeds allowance/i, 'insufficient_allowance', 'Approve the spender first.'],
  [/insufficient ?(balance|funds)|exceeds balance/i, 'insufficient_balance', 'Use a smaller amount.'],
  [/pause/i, 'paused', 'Wait until the contract is unpaused.'],
  [/^AlreadyOwner$/, 'already_a_signer', 'See `actions wallet signers`.'],
  [/^LastOwner$/, 'last_signer', 'Add another signer first.'],
]

/** What a revert string, an error's name or an EntryPoint code means. */
export function meaningOf(message: string): Explanation | undefined {
  const meaning = MEANINGS.find(([pattern]) => pattern.test(message))
  return meaning && {hint: meaning[2], message, reason: meaning[1]}
}

function decode(data: Hex): {message?: string; name: string} {
  try {
    const {args, errorName} = decodeErrorResult({abi: commonErrors, data})
    if (errorName === 'Error') return {message: inertText(args[0]), name: inertText(args[0])}
    if (errorName === 'FailedOp') return {name: inertText(args[1])}
    return {name: errorName === 'Panic' ? (PANICS[args[0].toString()] ?? `panic ${args[0]}`) : errorName}
  } catch {
    return {name: data.length < 10 ? 'no reason given' : `custom error ${data.slice(0, 10)}`}
  }
}

/** The error for a revert: as the plugin explains it, or else as far as common errors do. */
export function revertError(
  data: Hex,
  tense: 'did' | 'would',
  intent?: Pick<Intent<unknown>, 'explain'>,
): ActionsError {
  const {message, name} = decode(data)
  const own = intent?.explain?.({data, message, mined: tense === 'did'})
  const explanation = own ?? meaningOf(name)
  const what = tense === 'did' ? 'The operation reverted' : 'The operation would revert'
  const sentence = own ? `${what}. ${own.message}` : `${what}: ${name.replace(/\.$/, '')}.`
  return new ActionsError('onchain', explanation?.reason ?? 'reverted', sentence, {
    details: {revertData: data.slice(0, MAX_DATA_LENGTH)},
    hint: explanation?.hint ?? 'Check the arguments and the state of the contract.',
  })
}
