import {type Chain, contractOn, type Token} from '@actions-cli/core'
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
  debtToken: Address
  /** The most, in base units, by which a deposit can be rounded down. */
  rounding: bigint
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
const RAY = 10n ** 27n

/** Aave quotes a yearly rate, scaled by 1e27, and compounds it each second. */
function toApy(rate: bigint): number {
  return Math.expm1(YEAR * Math.log1p(Number(rate) / 1e27 / YEAR))
}

/** Aave stores 5% as 10,500. */
export function bonusOf(stored: number): number {
  return Math.max(0, stored - 10_000) / 10_000
}

export async function readReserve(aave: Aave, token: Address): Promise<Reserve> {
  const pool = {abi: aavePoolAbi, address: aave.contract('aavePool')}
  const data = await aave.read({...pool, functionName: 'getReserveData', args: [token]})
  const bits = (from: bigint, count = 1): bigint => BigInt.asUintN(count, data.configuration >> from)
  return {
    id: data.id,
    aToken: data.aToken,
    debtToken: data.variableDebtToken,
    rounding: data.liquidityIndex / RAY + 2n,
    ltv: bits(0n, 16),
    liquidationThreshold: bits(16n, 16),
    liquidationBonus: bonusOf(Number(bits(32n, 16))),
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
  return reserve.frozen && (action === 'Supply' || action === 'Borrow') ? aaveRefusal('ReserveFrozen') : undefined
}

/** What the reserve can pay out now. Tokens that were sent to it by mistake do not count. */
export async function readLiquidity(aave: Aave, token: Address): Promise<bigint> {
  const pool = {abi: aavePoolAbi, address: aave.contract('aavePool')}
  const [reserve, cash] = await Promise.all([
    readReserve(aave, token),
    aave.tryRead({...pool, functionName: 'getVirtualUnderlyingBalance', args: [token]}),
  ])
  return obstacle(reserve, 'Withdraw') ? 0n : (cash ?? aave.balanceOf(token, reserve.aToken))
}

/** The token that a reserve of this one holds: itself, or WETH for the chain's own coin. */
export async function reserveTokenOf(aave: Aave, token: Token): Promise<Address> {
  if (token !== 'native') return token
  return aave.read({abi: aaveGatewayAbi, address: aave.contract('aaveWethGateway'), functionName: 'getWETHAddress'})
}

/** Whether the chain has all of Aave's contracts, built in or in its config. */
export function hasAave({id, settings}: Chain): boolean {
  return Object.keys(aaveDeployments[1]!).every((name) => id in aaveDeployments || settings.contracts?.[name])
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
    reserveTokenOf(aave, asset.token),
  ])
  if (expected.toLowerCase() !== token.toLowerCase()) return `its reserve is ${token}, and its asset's is ${expected}`
  if (!reserve.listed) return `Aave has no reserve for ${token}`
  return reserve.decimals === asset.decimals
    ? reserve
    : `${token} has ${reserve.decimals} decimals, not ${asset.decimals}`
}
