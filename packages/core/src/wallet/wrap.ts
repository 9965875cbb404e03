import {amountToSpend} from '../accounts/spendable.js'
import type {WalletContext} from '../context.js'
import {word} from '../keys/smart-address.js'
import {type ChainFlags, resolveChain} from '../resolve/chain.js'
import {describeAmount, displayAmount, formatAmount} from '../values/amount.js'
import {tokenOn} from '../values/asset.js'
import {ActionsError} from '../values/errors.js'
import * as shape from '../values/shape.js'
import type {Intent} from '../write/intent.js'
import {portionFromFlags} from '../write/plan/portion.js'
import {nativeAsset, wrappedAsset} from '../write/report/changes.js'

const DEPOSIT = '0xd0e30db0'
const WITHDRAW = '0x2e1a7d4d'

export const wrapFields = {
  amount: shape.number('For display.'),
  amountRaw: shape.raw(),
  amountFormatted: shape.text(),
}

export type WrapIntent = Intent<shape.ObjectOf<typeof wrapFields>>

/** Turns the chain's coin into its wrapped token, or back. */
export function wrapIntent(
  context: WalletContext,
  action: 'unwrap' | 'wrap',
  flags: ChainFlags & {amount?: string; max?: boolean},
): WrapIntent {
  const chainId = resolveChain(context.config, flags)
  const chain = context.chain(chainId)
  const [coin, wrapped] = [nativeAsset(chain), wrappedAsset(context.config, chain)]
  if (!wrapped) {
    const message = `No wrapped ${coin.metadata.symbol} is known on ${chain.settings.shortname}.`
    throw new ActionsError('config', 'no_deployment', message, {
      hint: "Set `contracts.weth` in the chain's config.",
    })
  }
  const to = tokenOn(wrapped, chainId) as `0x${string}`
  const [from, into] = action === 'wrap' ? [coin, wrapped] : [wrapped, coin]
  const portion = portionFromFlags(flags, from)

  return {
    action,
    chainId,
    // As the plugin that first offered `wallet wrap` had them, so that its idempotency keys still replay.
    args: {amount: portion},
    async plan() {
      const amount = await amountToSpend(context, chainId, from, portion)
      const description = `${action === 'wrap' ? 'Wrap' : 'Unwrap'} ${describeAmount(amount, from)}`
      const call =
        action === 'wrap'
          ? ({data: DEPOSIT, value: amount} as const)
          : ({data: `${WITHDRAW}${word(amount)}`, value: 0n} as const)
      return {
        calls: [{to, ...call, description}],
        gains: [{asset: into, minimum: amount}],
        spends: [{amount, asset: from}],
      }
    },
    report({assetChanges, plan}) {
      const moved = assetChanges.find(({address}) => address === 'native')?.amountRaw ?? 0n
      const amountRaw = plan?.spends[0]!.amount ?? (moved < 0n ? -moved : moved)
      const {decimals} = coin.metadata
      return {amount: displayAmount(amountRaw, decimals), amountRaw, amountFormatted: formatAmount(amountRaw, decimals)}
    },
  }
}
