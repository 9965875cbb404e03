import type {Call} from '@actions-cli/core'
import {type Address, encodeFunctionData, maxUint256} from 'viem'
import {aaveGatewayAbi, aavePoolAbi, wethAbi} from './abi.js'
import type {Aave} from './reserve.js'

/** An amount of one reserve, moving to or from its owner. */
export interface Leg<Amount = bigint> {
  token: Address
  /** The owner pays or receives the chain's own coin, which `token` wraps. */
  native: boolean
  owner: Address
  amount: Amount
  /** The amount in words: `10 USDC`. */
  label: string
}

const VARIABLE_RATE = 2n

function unwrapCalls({amount, label, native, token}: Leg): Call[] {
  if (!native) return []
  const data = encodeFunctionData({abi: wethAbi, functionName: 'withdraw', args: [amount]})
  return [{to: token, data, value: 0n, description: `Unwrap ${label}`}]
}

export function wrapCall(token: Address, amount: bigint, label: string): Call {
  const data = encodeFunctionData({abi: wethAbi, functionName: 'deposit'})
  return {to: token, data, value: amount, description: `Wrap ${label}`}
}

export function supplyCall(aave: Aave, {amount, label, native, owner, token}: Leg): Call {
  const pool = aave.contract('aavePool')
  const description = `Supply ${label} to Aave`
  if (native) {
    const data = encodeFunctionData({abi: aaveGatewayAbi, functionName: 'depositETH', args: [pool, owner, 0]})
    return {to: aave.contract('aaveWethGateway'), data, value: amount, description}
  }
  const data = encodeFunctionData({abi: aavePoolAbi, functionName: 'supply', args: [token, amount, owner, 0]})
  return {to: pool, data, value: 0n, description}
}

/**
 * All of the coin goes through the gateway, which needs an allowance of the aToken. An exact amount
 * does not: the gateway can receive one wei less than it then withdraws, and revert.
 */
export function withdrawCalls(aave: Aave, leg: Leg<'max' | bigint>): Call[] {
  const {amount, label, native, owner, token} = leg
  const pool = aave.contract('aavePool')
  const description = `Withdraw ${label} from Aave`
  if (native && amount === 'max') {
    const data = encodeFunctionData({abi: aaveGatewayAbi, functionName: 'withdrawETH', args: [pool, maxUint256, owner]})
    return [{to: aave.contract('aaveWethGateway'), data, value: 0n, description}]
  }
  const exact = amount === 'max' ? maxUint256 : amount
  const data = encodeFunctionData({abi: aavePoolAbi, functionName: 'withdraw', args: [token, exact, owner]})
  return [{to: pool, data, value: 0n, description}, ...unwrapCalls({...leg, amount: exact})]
}

// The gateway's borrowETH and repayETH changed their arguments in v3.2, so debt goes through the pool.

export function borrowCalls(aave: Aave, leg: Leg): Call[] {
  const args = [leg.token, leg.amount, VARIABLE_RATE, 0, leg.owner] as const
  const data = encodeFunctionData({abi: aavePoolAbi, functionName: 'borrow', args})
  const description = `Borrow ${leg.label} from Aave`
  return [{to: aave.contract('aavePool'), data, value: 0n, description}, ...unwrapCalls(leg)]
}

/** Takes the token, so the coin must be wrapped first. */
export function repayCall(aave: Aave, {amount, label, owner, token}: Leg<'max' | bigint>): Call {
  const args = [token, amount === 'max' ? maxUint256 : amount, VARIABLE_RATE, owner] as const
  const data = encodeFunctionData({abi: aavePoolAbi, functionName: 'repay', args})
  return {to: aave.contract('aavePool'), data, value: 0n, description: `Repay ${label} to Aave`}
}

/** From v3.6, only an account's first supply of an asset counts as collateral without this. */
export function enableCall(aave: Aave, token: Address, symbol: string): Call {
  const data = encodeFunctionData({
    abi: aavePoolAbi,
    functionName: 'setUserUseReserveAsCollateral',
    args: [token, true],
  })
  return {to: aave.contract('aavePool'), data, value: 0n, description: `Count ${symbol} as collateral on Aave`}
}
