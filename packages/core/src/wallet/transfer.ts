import type {Address} from 'viem'
import {sameAddress} from '../values/address.js'
import {describeAmount, displayAmount, formatAmount} from '../values/amount.js'
import {type Asset, type Token, tokenOn} from '../values/asset.js'
import type {WalletContext} from '../context.js'
import {ActionsError, SAME_CHAIN_ONLY} from '../values/errors.js'
import type {Recipient} from '../resolve/recipient.js'
import * as shape from '../values/shape.js'
import type {Intent, Plan} from '../write/intent.js'
import type {Call} from '../chain/call.js'
import {amountToSpend} from '../accounts/spendable.js'
import type {Portion} from '../write/plan/portion.js'
import {word} from '../keys/smart-address.js'

export const transferFields = {
  asset: shape.object({symbol: shape.text()}),
  amount: shape.number('For display.'),
  amountRaw: shape.raw(),
  amountFormatted: shape.text(),
  receivedRaw: shape.optional(shape.raw('What reaches the payee: less, if the token keeps a part.')),
  receivedFormatted: shape.optional(shape.text()),
  recipient: shape.address(),
  recipientName: shape.optional(shape.text('The name that resolved to `recipient`.')),
}

export interface TransferRequest {
  chainId: number
  asset: Asset
  amount: Portion
  recipient: Recipient
}

function checkRecipient(to: Address, token: Token, wallet: Address): void {
  const refuse = (problem: string, hint: string): ActionsError =>
    new ActionsError('validation', 'invalid_recipient', `--to is ${problem}.`, {hint})
  if (sameAddress(to, token)) {
    throw refuse("the token's own contract, where funds are lost", 'Pass the address of the payee.')
  }
  // The wallet has one address on every chain, so this is how people ask to move funds between chains.
  if (sameAddress(to, wallet)) throw refuse('the wallet itself, which already holds the funds', SAME_CHAIN_ONLY)
}

function transferCall(token: Token, to: Address, amount: bigint, description: string): Call {
  if (token === 'native') return {to, data: '0x', value: amount, description}
  return {to: token, data: `0xa9059cbb${word(to)}${word(amount)}`, value: 0n, description}
}

export function transferIntent(
  context: WalletContext,
  {amount, asset, chainId, recipient}: TransferRequest,
): Intent<shape.ObjectOf<typeof transferFields>> {
  const token = tokenOn(asset, chainId)
  const {decimals, symbol} = asset.metadata
  const to = recipient.address
  checkRecipient(to, token, context.wallet.address)

  return {
    action: 'transfer',
    chainId,
    args: {amount, to, token},
    async plan(): Promise<Plan> {
      const exact = await amountToSpend(context, chainId, asset, amount)
      const calls = [transferCall(token, to, exact, `Send ${describeAmount(exact, asset)} to ${to}`)]
      // A payment of ETH that does not revert has arrived.
      const gains = token === 'native' ? [] : [{asset, expected: exact, minimum: 1n, owner: to}]
      return {calls, gains, recipients: [to], spends: [{amount: exact, asset}]}
    },
    report({assetChanges, plan, received, status}) {
      const moved = -(assetChanges.find(({address}) => sameAddress(address, token))?.amountRaw ?? 0n)
      const planned = plan?.spends[0]?.amount ?? moved
      const amountRaw = status === 'confirmed' ? moved : planned
      if (amountRaw !== planned)
        context.warn(`The token moved ${describeAmount(moved, asset)}, not the amount asked for.`)
      const receivedRaw = token === 'native' ? amountRaw : received?.({asset, owner: to})
      return {
        asset: {symbol},
        amount: displayAmount(amountRaw, decimals),
        amountRaw,
        amountFormatted: formatAmount(amountRaw, decimals),
        receivedRaw,
        receivedFormatted: receivedRaw === undefined ? undefined : formatAmount(receivedRaw, decimals),
        recipient: to,
        recipientName: recipient.name,
      }
    },
  }
}
