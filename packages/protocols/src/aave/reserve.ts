import {type Chain, contractOn} from '@actions-cli/core'
import {type Address, type Log, parseEventLogs} from 'viem'
import {aaveGatewayAbi, aavePoolAbi} from './abi.js'
import {type AaveRefusal, aaveRefusal} from './errors.js'
import {type AaveContracts, aaveDeployments} from './deployments.js'

/** A chain, with Aave's contracts on it. */
export interface Aave extends Chain {
  contract(name: keyof AaveContracts): Address
}

export function aaveOn(chain: Chain): Aave {
  return {...chain, contract: (name) => contractOn(chain, name, aaveDeployments)}
}

/** Ratios are in basis points. */
export interface Reserve {
  id: number
  aToken: Address
  decimals: number
  ltv: bigint
  liquidationThreshold: bigint
  /** A fraction. */
  liquidationBonus: number
  listed: boolean
  active: boolean
  frozen: boolean
  paused: boolean
  borrowable: boolean
  isolated: boolean
  /** Before v3.2. */
  eModeCategory: number
  supplyApy: number
  borrowApy: number
}

/** Named after the pool's events. */
export type AaveAction = 'Borrow' | 'Repay' | 'Supply' | 'Withdraw'

const YEAR = 31_536_000

/** Aave quotes a yearly rate, scaled by 1e27, and compounds it each second. */
function toApy(rate: bigint): number {
  return Math.expm1(YEAR * Math.log1p(Number(rate) / 1e27 / YEAR))
}

export async function readReserve(aave: Aave, token: Address): Promise<Reserve> {
  const pool = {abi: aavePoolAbi, address: aave.contract('aavePool')}
  const data = await aave.read({...pool, functionName: 'getReserveData', args: [token]})
  const bits = (from: bigint, count = 1): bigint => BigInt.asUintN(count, data.configuration >> from)
  return {
    id: data.id,
    aToken: data.aToken,
    ltv: bits(0n, 16),
    liquidationThreshold: bits(16n, 16),
    liquidationBonus: Math.max(0, Number(bits(32n, 16)) - 10_000) / 10_000,
    decimals: Number(bits(48n, 8)),
    listed: BigInt(data.aToken) !== 0n,
    active: bits(56n) > 0n,
    frozen: bits(57n) > 0n,
    borrowable: bits(58n) > 0n,
    paused: bits(60n) > 0n,
    eModeCategory: Number(bits(168n, 8)),
    isolated: bits(212n, 40) > 0n,
    supplyApy: toApy(data.liquidityRate),
    borrowApy: toApy(data.variableBorrowRate),
  }
}

/** Why the reserve refuses this action whatever the amount, if it does. */
export function obstacle(reserve: Reserve, action: AaveAction): AaveRefusal | undefined {
  if (!reserve.active) return aaveRefusal('ReserveInactive')
  if (reserve.paused) return aaveRefusal('ReservePaused')
  if (reserve.frozen && (action === 'Supply' || action === 'Borrow')) return aaveRefusal('ReserveFrozen')
  return action === 'Borrow' && !reserve.borrowable ? aaveRefusal('BorrowingNotEnabled') : undefined
}

/** How much of a reserve's token an action moved, by the pool's events. */
export function amountMoved(
  logs: Pick<Log, 'address' | 'data' | 'topics'>[],
  token: Address,
  action: AaveAction,
): bigint | undefined {
  return parseEventLogs({abi: aavePoolAbi, eventName: action, logs: logs as Log[]}).find(
    ({args}) => args.reserve.toLowerCase() === token.toLowerCase(),
  )?.args.amount
}

/** The same as `readReserve`, or why the config's asset is not this reserve. */
export async function readReserveOf(
  aave: Aave,
  token: Address,
  asset: {token: 'native' | Address; decimals: number},
): Promise<Reserve | string> {
  const [reserve, expected] = await Promise.all([
    readReserve(aave, token),
    // This also proves that the gateway exists: ETH sent to an empty address would be lost without a revert.
    asset.token === 'native'
      ? aave.read({abi: aaveGatewayAbi, address: aave.contract('aaveWethGateway'), functionName: 'getWETHAddress'})
      : asset.token,
  ])
  if (expected.toLowerCase() !== token.toLowerCase()) return `its reserve is ${token}, and its asset's is ${expected}`
  if (!reserve.listed) return `Aave has no reserve for ${token}`
  return reserve.decimals === asset.decimals
    ? reserve
    : `${token} has ${reserve.decimals} decimals, not ${asset.decimals}`
}
