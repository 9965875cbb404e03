import type {Hex} from 'viem'
import type {WalletContext} from '../context.js'
import {ActionsError} from '../values/errors.js'
import {totalValue} from '../write/account.js'
import {nativeAsset} from '../write/report/changes.js'
import type {Intent} from '../write/intent.js'
import type {Call} from '../chain/call.js'

export type RawCall = Omit<Call, 'description'>

export function parseCalldata(text: string, label: string): Hex {
  const data = text.trim()
  if (/^0x[\da-f]*$/i.test(data) && data.length % 2 === 0) return `0x${data.slice(2).toLowerCase()}`
  throw new ActionsError('validation', 'invalid_calldata', `${label} is not calldata.`, {
    hint: 'Calldata is 0x and an even number of hexadecimal digits.',
  })
}

function describe({data, to}: RawCall): string {
  return data === '0x' ? `Pay ${to}` : `Call ${data.slice(0, 10)} on ${to}`
}

/** Calls that the caller wrote. The policy treats them as the least trusted kind of write. */
export function rawCallsIntent(
  context: WalletContext,
  action: string,
  chainId: number,
  calls: RawCall[],
): Intent<object> {
  const value = totalValue(calls)
  if (context.wallet.account === 'eoa' && calls.length > 1) {
    context.warn('A plain account sends each call as its own transaction, so the batch is not atomic.')
  }
  return {
    action,
    chainId,
    args: {calls: calls.map((call) => [call.to, call.data, call.value])},
    plan: () => ({
      calls: calls.map((call) => ({...call, description: describe(call)})),
      raw: true,
      recipients: calls.filter((call) => call.value > 0n).map(({to}) => to),
      // An earlier call may bring in what a later one pays out, so only the first is sure to need a balance.
      spends: value > 0n ? [{amount: value, asset: nativeAsset(context.chain(chainId)), minimum: calls[0]!.value}] : [],
    }),
    report: () => ({}),
  }
}
