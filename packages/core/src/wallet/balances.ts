import {displayAmount, formatAmount} from '../values/amount.js'
import {type Asset, assetShape} from '../values/asset.js'
import type {WalletContext} from '../context.js'
import {allowedAssets} from '../config/allowed.js'
import {type ActionsError, survivable} from '../values/errors.js'
import {redactUrls} from '../values/redact.js'
import * as shape from '../values/shape.js'

export const balanceShape = shape.object({
  asset: assetShape,
  totalBalance: shape.nullable(
    shape.number('For display. The totals cover the chains that answered, and are null if none did.'),
  ),
  totalBalanceRaw: shape.nullable(shape.raw()),
  totalBalanceFormatted: shape.nullable(shape.text()),
  chains: shape.record(
    shape.object({balance: shape.number(), balanceRaw: shape.raw(), balanceFormatted: shape.text()}),
  ),
  unavailable: shape.optional(shape.array(shape.object({chainId: shape.integer(), error: shape.text()}))),
})

export type Balance = shape.Infer<typeof balanceShape>

interface Reading {
  chainId: number
  held: ActionsError | bigint
}

function toBalance(asset: Asset, readings: Reading[]): Balance {
  const {decimals} = asset.metadata
  const read = readings.flatMap(({chainId, held}) => (typeof held === 'bigint' ? [{chainId, held}] : []))
  const unavailable = readings.flatMap(({chainId, held}) =>
    typeof held === 'bigint' ? [] : [{chainId, error: redactUrls(held.message)}],
  )
  const entry = (held: bigint): Balance['chains'][string] => ({
    balance: displayAmount(held, decimals),
    balanceRaw: held,
    balanceFormatted: formatAmount(held, decimals),
  })
  const total = read.length > 0 ? entry(read.reduce((sum, {held}) => sum + held, 0n)) : undefined
  return {
    asset,
    totalBalance: total?.balance ?? null,
    totalBalanceRaw: total?.balanceRaw ?? null,
    totalBalanceFormatted: total?.balanceFormatted ?? null,
    chains: Object.fromEntries(read.map(({chainId, held}) => [chainId, entry(held)])),
    unavailable: unavailable.length > 0 ? unavailable : undefined,
  }
}

/** Every allowed asset on the given chains, coins first as in the SDK. Fails only if nothing can be read. */
export async function readBalances(context: WalletContext, chainIds: number[]): Promise<Balance[]> {
  const readOne = async (asset: Asset, chainId: number): Promise<Reading> => {
    try {
      return {chainId, held: await context.chain(chainId).balanceOf(asset.address[chainId]!, context.wallet.address)}
    } catch (error) {
      return {chainId, held: survivable(error)}
    }
  }
  const isToken = ({type}: Asset): number => Number(type !== 'native')
  const assets = allowedAssets(context.config).sort((a, b) => isToken(a) - isToken(b))
  const rows = await Promise.all(
    assets.map(async (asset) => ({
      asset,
      readings: await Promise.all(chainIds.filter((id) => asset.address[id]).map((id) => readOne(asset, id))),
    })),
  )
  const all = rows.flatMap(({readings}) => readings)
  if (all[0] && all.every(({held}) => typeof held !== 'bigint')) throw all[0].held
  return rows.filter(({readings}) => readings.length > 0).map(({asset, readings}) => toBalance(asset, readings))
}
