import {describeAmount} from '../values/amount.js'
import {type Asset, tokenOn} from '../values/asset.js'
import type {WalletContext} from '../context.js'
import {ActionsError} from '../values/errors.js'
import {type Portion, portionOf} from '../write/plan/portion.js'

/** What `--max` spends: the balance, less a reserve for gas where the wallet pays it in the same asset. */
export async function spendable(context: WalletContext, chainId: number, asset: Asset): Promise<bigint> {
  const chain = context.chain(chainId)
  const {account, address} = context.wallet
  const token = tokenOn(asset, chainId)
  const {bundler, paymasterUrl} = chain.settings
  const paysGas = token === 'native' && (account === 'eoa' || (account === 'smart' && bundler && !paymasterUrl))
  const [held, reserve] = await Promise.all([
    chain.balanceOf(token, address),
    paysGas ? import('./gas-reserve.js').then(({gasReserve}) => gasReserve(context, chain)) : 0n,
  ])
  if (held > reserve) {
    if (reserve > 0n) context.warn(`--max keeps ${describeAmount(reserve, asset)} back for gas.`)
    return held - reserve
  }
  const message = `The wallet has no ${asset.metadata.symbol} to spend${held > 0n ? ' after gas' : ''}.`
  throw new ActionsError('onchain', 'insufficient_balance', message, {
    details: {address, heldRaw: held, symbol: asset.metadata.symbol},
    hint: `Send ${asset.metadata.symbol} to ${address}.`,
  })
}

/** A portion of the wallet's own balance in base units. Only `max` and a percent read the chain. */
export async function amountToSpend(
  context: WalletContext,
  chainId: number,
  asset: Asset,
  portion: Portion,
): Promise<bigint> {
  if (typeof portion === 'bigint') return portion
  const whole = await spendable(context, chainId, asset)
  const amount = portionOf(portion, whole, asset)
  return amount === 'max' ? whole : amount
}
