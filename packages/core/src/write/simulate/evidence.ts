import type {Address} from 'viem'
import {tokenOn} from '../../values/asset.js'
import type {Job} from '../account.js'
import type {Plan} from '../intent.js'
import {assetsByToken} from '../report/changes.js'
import {balanceProbe, type Probe} from './probe.js'

/** Watches the wallet's balance of every configured asset, and every balance that the plans speak of. */
export function probeFor({chain, context}: Pick<Job, 'chain' | 'context'>, plans: Plan[]): Probe {
  const wallet: Address = context.wallet.address
  const own = [
    ...assetsByToken(context, chain).values(),
    ...plans.flatMap(({spends}) => spends.map(({asset}) => asset)),
  ]
  return balanceProbe(chain, [
    ...own.map((asset) => ({owner: wallet, token: tokenOn(asset, chain.id)})),
    ...plans.flatMap(({gains = []}) =>
      gains.map(({asset, owner = wallet}) => ({owner, token: tokenOn(asset, chain.id)})),
    ),
  ])
}
