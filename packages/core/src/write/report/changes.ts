import type {Address, Hex} from 'viem'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {formatAmount} from '../../values/amount.js'
import type {Asset} from '../../values/asset.js'
import type {Chain} from '../../chain/client.js'
import type {Log} from '../../chain/replies.js'
import {knownAssets} from '../../config/allowed.js'
import type {ActionsConfig} from '../../config/types.js'
import type {Context} from '../../context.js'
import type {AssetChange, Fee} from '../result.js'

export const TRANSFER: Hex = '0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef'
const DEPOSIT: Hex = '0xe1fffcc4923d04b559f4d29a8bfc6cda04eb5b0d3c460751c2402c5c5cc9109c'
const WITHDRAWAL: Hex = '0x7fcf532c15f0a6db0bd6d0e038bea71d30d808c7d98cb3bf7268a95bf5081b65'
/** `eth_simulateV1` reports native transfers as events of this address. */
const TRACE_EMITTER = '0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee'
/** Under EIP-7708 the chain itself does, as events of this one, in receipts too. */
export const SYSTEM_EMITTER = '0xfffffffffffffffffffffffffffffffffffffffe'
const OP_STACK = [10, 130, 480, 1301, 8453, 84_532, 11_155_420]
const OP_STACK_WETH: Address = '0x4200000000000000000000000000000000000006'
const L1_WETH: Partial<Record<number, Address>> = {
  1: '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2',
  11_155_111: '0xfFf9976782d46CC05630D1f6eBAb18b2324d6B14',
}
/** These emit no Transfer when they wrap or unwrap. */
const WETH9 = new Set([OP_STACK_WETH, ...Object.values(L1_WETH)].map((address) => address!.toLowerCase()))

/** Addresses are in lower case. */
export interface Transfer {
  token: 'native' | Address
  from: Address
  to: Address
  amount: bigint
}

export function isNativeEmitter(address: Address): boolean {
  return [TRACE_EMITTER, SYSTEM_EMITTER].includes(address.toLowerCase())
}

function transferIn({address, data, topics}: Log): Transfer | undefined {
  if (data.length !== 66) return undefined
  const token = address.toLowerCase() as Address
  const [from, to] = topics.slice(1).map((topic): Address => `0x${topic.slice(-40).toLowerCase()}`)
  const amount = BigInt(data)
  if (topics[0] === TRANSFER && from && to) return {amount, from, to, token: isNativeEmitter(token) ? 'native' : token}
  if (!from || !WETH9.has(token)) return undefined
  if (topics[0] === DEPOSIT) return {amount, from: ZERO_ADDRESS, to: from, token}
  return topics[0] === WITHDRAWAL ? {amount, from, to: ZERO_ADDRESS, token} : undefined
}

/** The token movements in some logs. Wrapping and unwrapping ETH count as a mint and a burn. */
export function transfersIn(logs: readonly Log[]): Transfer[] {
  // A simulation may report each payment of ETH under both emitters.
  const isTraced = logs.some(({address}) => sameAddress(address, TRACE_EMITTER))
  return logs.flatMap((log) => (isTraced && sameAddress(log.address, SYSTEM_EMITTER) ? [] : (transferIn(log) ?? [])))
}

/** What `owner` gained or lost, by token in lower case. */
export function netChanges(logs: readonly Log[], owner: Address): Map<string, bigint> {
  const changes = new Map<string, bigint>()
  for (const {amount, from, to, token} of transfersIn(logs)) {
    const change = (sameAddress(to, owner) ? amount : 0n) - (sameAddress(from, owner) ? amount : 0n)
    changes.set(token, (changes.get(token) ?? 0n) + change)
  }
  return changes
}

/** The ETH that `owner` got by unwrapping. */
export function unwrapped(logs: readonly Log[], owner: Address): bigint {
  return transfersIn(logs.filter(({topics}) => topics[0] === WITHDRAWAL))
    .filter(({from}) => sameAddress(from, owner))
    .reduce((sum, {amount}) => sum + amount, 0n)
}

/** The chain's own coin, whether or not the config lists it. */
export function nativeAsset({id, settings}: Chain): Asset {
  return {address: {[id]: 'native'}, metadata: settings.coin, type: 'native'}
}

/** The chain's WETH: its `contracts.weth`, or else the well-known one. */
export function wrappedCoin({id, settings}: Chain): Address | undefined {
  return settings.contracts?.weth ?? (OP_STACK.includes(id) ? OP_STACK_WETH : L1_WETH[id])
}

/** A fee as a result shows it. */
export function formatFee({settings}: Chain, {amountRaw, payer}: Fee): Fee {
  return {amountRaw, amountFormatted: formatAmount(amountRaw, settings.coin.decimals), payer}
}

/** The chain's wrapped coin, as the config describes it or else named after the coin. */
export function wrappedAsset(config: ActionsConfig, chain: Chain): Asset | undefined {
  const {id, settings} = chain
  const symbol = `W${settings.coin.symbol}`
  const listed = knownAssets(config).filter(({address}) => address[id] && address[id] !== 'native')
  const token = wrappedCoin(chain)
  if (!token) return listed.find(({metadata}) => metadata.symbol.toUpperCase() === symbol)
  const metadata = {...settings.coin, name: `Wrapped ${settings.coin.name}`, symbol}
  return (
    listed.find(({address}) => sameAddress(address[id], token)) ?? {address: {[id]: token}, metadata, type: 'erc20'}
  )
}

/**
 * The assets of a chain, by token in lower case: those that the config describes, the coin and the wrapped coin.
 * The last two count without the config, because our own commands can leave them in the wallet.
 * @example
 * for (const [token, asset] of assetsByToken(context, context.chain(8453))) console.log(token, asset.metadata.symbol)
 */
export function assetsByToken({config}: Pick<Context, 'config'>, chain: Chain): Map<string, Asset> {
  const assets = [...knownAssets(config), nativeAsset(chain), wrappedAsset(config, chain) ?? []].flat()
  // The first description of a token wins, so it is set last.
  const here = assets.filter(({address}) => address[chain.id]).reverse()
  return new Map(here.map((asset) => [asset.address[chain.id]!.toLowerCase(), asset]))
}

/**
 * Outflows first. Only the chain's assets appear: any contract can emit a transfer under any
 * symbol, and shares and debt tokens are reported as positions.
 */
export function assetChanges(context: Context, chain: Chain, changes: Map<string, bigint>): AssetChange[] {
  const assets = assetsByToken(context, chain)
  return [...changes]
    .flatMap(([token, amountRaw]) => {
      const asset = assets.get(token)
      if (!asset || amountRaw === 0n) return []
      const {decimals, symbol} = asset.metadata
      return [
        {symbol, address: asset.address[chain.id]!, amountRaw, amountFormatted: formatAmount(amountRaw, decimals)},
      ]
    })
    .sort((a, b) => Number(a.amountRaw > 0n) - Number(b.amountRaw > 0n) || (a.symbol < b.symbol ? -1 : 1))
}
