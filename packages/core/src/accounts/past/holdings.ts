import {erc20Abi} from 'viem'
import type {Chain} from '../../chain/client.js'
import {type Past, remembered} from '../../chain/search.js'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import type {Position, Quantity} from '../../protocol/history.js'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import type {Asset, Token} from '../../values/asset.js'
import {isActionsError} from '../../values/errors.js'
import {assetsByToken} from '../../write/report/changes.js'
import {entryPointAbi, walletAbi} from '../smart/abi.js'
import type {Act} from './acts.js'
import {flowsOf, netOf} from './flows.js'
import type {Reader} from './reader.js'

/** An asset or a position: something that the wallet has a balance of. */
export interface Holding extends Pick<Position, 'asset' | 'read'> {
  kind: 'asset' | Position['kind']
  /** An asset's. */
  address?: Token
  /** A position's. */
  market?: string
  movedBy(act: Act): Quantity
}

/** The wallet at the end of a block. */
export interface Snapshot {
  /** In the order of the holdings. */
  balances: Quantity[]
  /** Text that most of the wallet's own writes change, even those that move nothing. */
  counters: string
}

/** The wallet's holdings, and a way to read them all at any block in one request. */
export interface Watch {
  holdings: Holding[]
  at: Past<Snapshot>
}

/** Gas is paid from a deposit at the EntryPoint, which the wallet tops up. So its ETH adds up only with that deposit. */
async function coinOf({context}: Reader, past: Chain): Promise<Quantity> {
  const {address} = context.wallet
  const [amount, prepaid = 0n] = await Promise.all([
    past.balanceOf('native', address),
    past.tryRead({abi: entryPointAbi, address: ENTRY_POINT, args: [address], functionName: 'balanceOf'}),
  ])
  return {amount, units: amount + prepaid}
}

function ofAsset(reader: Reader, {address, metadata}: Asset): Holding {
  const token = address[reader.chain.id]!
  return {
    kind: 'asset',
    asset: metadata,
    address: token,
    async read(past) {
      if (token === 'native') return coinOf(reader, past)
      const args = [reader.context.wallet.address] as const
      const units = (await past.tryRead({abi: erc20Abi, address: token, args, functionName: 'balanceOf'})) ?? 0n
      return {amount: units, units}
    },
    movedBy(act) {
      const fee = token === 'native' && act.paysFee ? act.fee!.amountRaw : 0n
      const units = (netOf(reader, flowsOf(reader, act)).get(token.toLowerCase()) ?? 0n) - fee
      return {amount: units, units}
    },
  }
}

/** How an act changed a position. */
export function positionMoved(position: Position, {logs}: Act): Quantity {
  return position.movedBy(logs.filter(({address}) => sameAddress(address, position.contract)))
}

/**
 * Our operations each have a nonce of their own, so no one nonce counts them. But a signer that sends one pays for its
 * gas, and so its balance stands for its nonce, which a contract cannot read. Other software uses the first nonce key.
 */
function countersAt({context, counters, owners}: Reader, past: Chain): Promise<unknown[]> {
  const {address, sender, signer} = context.wallet
  const payers = new Set([signer, sender?.address, ...owners.map((owner) => owner.address)])
  return Promise.all([
    ...[...payers].flatMap((payer) => (payer && payer !== ZERO_ADDRESS ? past.balanceOf('native', payer) : [])),
    past.tryRead({abi: entryPointAbi, address: ENTRY_POINT, args: [address, 0n], functionName: 'getNonce'}),
    past.tryRead({abi: walletAbi, address, functionName: 'nextOwnerIndex'}),
    ...(counters?.(past) ?? []),
  ])
}

export function watchWallet(reader: Reader): Watch {
  const {chain, context, positions} = reader
  const holdings = [
    ...[...assetsByToken(context, chain).values()].reverse().map((asset) => ofAsset(reader, asset)),
    ...positions.map((position): Holding => ({...position, movedBy: (act) => positionMoved(position, act)})),
  ]
  const nothing = {balances: holdings.map(() => ({amount: 0n, units: 0n})), counters: ''}
  async function read(block: bigint): Promise<Snapshot> {
    const past = chain.at(block)
    try {
      const [balances, counters] = await Promise.all([
        Promise.all(holdings.map((holding) => holding.read(past))),
        countersAt(reader, past),
      ])
      return {
        balances,
        counters: counters
          .map((counter) => counter || '')
          .join('|')
          .replace(/\|+$/, ''),
      }
    } catch (error) {
      // A block from before Multicall3 cannot be read, and is older than any wallet that we made.
      if (isActionsError(error) && error.reason === 'contract_missing') return nothing
      throw error
    }
  }
  return {at: remembered(read), holdings}
}

/** Text that changes when one of the holdings that `counts` does, or with `andCounters`, when a counter does. */
export function stateOf(
  {at, holdings}: Watch,
  andCounters: boolean,
  counts: (holding: Holding) => boolean = () => true,
): Past<string> {
  return async (block) => {
    const snapshot = await at(block)
    const units = snapshot?.balances.filter((_, index) => counts(holdings[index]!)).map((balance) => balance.units)
    return snapshot && `${units} ${andCounters ? snapshot.counters : ''}`
  }
}
