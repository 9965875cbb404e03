import type {Address} from 'viem'
import {describeAmount, formatAmount} from '../../values/amount.js'
import {type Asset, tokenOn} from '../../values/asset.js'
import type {Chain} from '../../chain/client.js'
import {ActionsError} from '../../values/errors.js'
import type {Scope} from '../account.js'
import {nativeAsset} from '../report/changes.js'
import type {Intent, Plan} from '../intent.js'

function amounts(asset: Asset, held: bigint, needed: bigint): Record<string, unknown> {
  const {decimals, symbol} = asset.metadata
  return {
    symbol,
    held: formatAmount(held, decimals),
    heldRaw: held,
    needed: formatAmount(needed, decimals),
    neededRaw: needed,
  }
}

/** The error for a wallet that holds less than a write needs. */
export function insufficientBalance(
  address: Address,
  asset: Asset,
  held: bigint,
  needed: bigint,
  hint?: string,
): ActionsError {
  const short = needed - held
  const message = `The wallet holds ${describeAmount(held, asset)} and needs ${describeAmount(needed, asset)}. It is ${describeAmount(short, asset)} short.`
  return new ActionsError('onchain', 'insufficient_balance', message, {
    details: {
      address,
      ...amounts(asset, held, needed),
      short: formatAmount(short, asset.metadata.decimals),
      shortRaw: short,
    },
    hint: hint ?? `Use a smaller amount, or send ${asset.metadata.symbol} to ${address}.`,
  })
}

/** The error for whoever pays for gas and cannot. */
export function cannotPayGas(chain: Chain, address: Address, shortfall?: {held: bigint; needed: bigint}): ActionsError {
  const coin = nativeAsset(chain)
  const figures = shortfall
    ? `holds ${describeAmount(shortfall.held, coin)} and needs up to ${describeAmount(shortfall.needed, coin)}`
    : `holds too little ${coin.metadata.symbol}`
  return new ActionsError('onchain', 'insufficient_gas_funds', `${address} pays for gas, and ${figures}.`, {
    details: {address, ...(shortfall && amounts(coin, shortfall.held, shortfall.needed))},
    hint: `Send ${coin.metadata.symbol} to ${address} on ${chain.settings.shortname}, or use a bundler with a paymaster.`,
  })
}

/** Checked apart from the simulation, since a token's own revert rarely says what is short, and some do not revert. */
export async function checkFunds(
  {chain, context}: Scope,
  {spends}: Plan,
  intent?: Pick<Intent<unknown>, 'whenShort'>,
): Promise<void> {
  const {address} = context.wallet
  await Promise.all(
    spends.map(async ({amount, asset, minimum = amount}) => {
      const held = await chain.balanceOf(tokenOn(asset, chain.id), address)
      if (held >= minimum) return
      throw insufficientBalance(address, asset, held, minimum, await intent?.whenShort?.(asset, minimum - held))
    }),
  )
}
