import {type SwapTerms, type SwapTrade, ZERO_ADDRESS} from '@actions-cli/core'
import {POOL_KEY, type PoolKey} from './pool-key.js'
import {encodeAbiParameters, type Hex, parseAbiParameters} from 'viem'
import {CALLER} from '../shared/pool.js'
import {encodeExecute, step, type Step, unzip} from '../shared/router-commands.js'

const COMMANDS = {sweep: 0x04, v4Swap: 0x10}
const ACTIONS = {in: 0x06, out: 0x08, settleAll: 0x0c, take: 0x0e}
/** As the amount to take: all that the pool owes. */
const OPEN_DELTA = 0n

/** For Universal Router 2.0. From 2.1.1 the swap struct has another field. */
export function encodeSwap(
  key: PoolKey,
  zeroForOne: boolean,
  {amountRaw, exact}: SwapTrade,
  {deadline, limitRaw, recipient = CALLER}: SwapTerms,
): Hex {
  const [currencyIn, currencyOut] = zeroForOne ? [key[0], key[1]] : [key[1], key[0]]
  const swap = encodeAbiParameters(parseAbiParameters(`(${POOL_KEY}, bool, uint128, uint128, bytes)`), [
    [key, zeroForOne, amountRaw, limitRaw, '0x'],
  ])
  const actions: Step[] = [
    [ACTIONS[exact], swap],
    step(ACTIONS.settleAll, currencyIn, exact === 'in' ? amountRaw : limitRaw),
    // The router lets a pool that runs dry fill an exact output in part. Taking the full amount makes that revert.
    step(ACTIONS.take, currencyOut, recipient, exact === 'in' ? OPEN_DELTA : amountRaw),
  ]
  const commands: Step[] = [
    [COMMANDS.v4Swap, encodeAbiParameters(parseAbiParameters('bytes, bytes[]'), unzip(actions))],
  ]
  // ETH that the pool did not take would stay in the router, for anyone to claim.
  if (currencyIn === ZERO_ADDRESS) commands.push(step(COMMANDS.sweep, ZERO_ADDRESS, CALLER, 0n))
  return encodeExecute(commands, deadline)
}
