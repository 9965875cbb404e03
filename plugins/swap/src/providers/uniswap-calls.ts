import {type SwapTerms, type SwapTrade, ZERO_ADDRESS} from '@actions-cli/core'
import {type Address, encodeAbiParameters, type Hex, keccak256, parseAbiParameters} from 'viem'
import {CALLER} from '../pool.js'
import {encodeExecute, step, type Step, unzip} from './commands.js'

const COMMANDS = {sweep: 0x04, v4Swap: 0x10}
const ACTIONS = {in: 0x06, out: 0x08, settleAll: 0x0c, take: 0x0e}
/** As the amount to take: all that the pool owes. */
const OPEN_DELTA = 0n

const POOL_KEY = '(address, address, uint24, int24, address)'

/** The two currencies in order, the fee, the tick spacing and the hooks. */
export type PoolKey = readonly [Address, Address, number, number, Address]

export interface Router {
  address: Address
  /** From 2.1.1 the swap struct has a least price for the hop. The other layout passes on ETH pools only by luck. */
  hasHopPrice: boolean
}

export function poolIdOf(key: PoolKey): Hex {
  return keccak256(encodeAbiParameters(parseAbiParameters(POOL_KEY), [key]))
}

export function encodeSwap(
  router: Router,
  key: PoolKey,
  zeroForOne: boolean,
  {amountRaw, exact}: SwapTrade,
  {deadline, limitRaw, recipient = CALLER}: SwapTerms,
): Hex {
  const [currencyIn, currencyOut] = zeroForOne ? [key[0], key[1]] : [key[1], key[0]]
  const head = [key, zeroForOne, amountRaw, limitRaw] as const
  const swap = router.hasHopPrice
    ? encodeAbiParameters(parseAbiParameters(`(${POOL_KEY}, bool, uint128, uint128, uint256, bytes)`), [
        [...head, 0n, '0x'],
      ])
    : encodeAbiParameters(parseAbiParameters(`(${POOL_KEY}, bool, uint128, uint128, bytes)`), [[...head, '0x']])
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
