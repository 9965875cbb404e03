// A run is as many pools in a row as one of the router's commands can swap through.
import type {SwapRoute} from '@actions-cli/core'
import {type Address, encodeAbiParameters, maxUint128, parseAbiParameters} from 'viem'
import {packedPath} from '../shared/pool-concentrated.js'
import {ROUTER} from '../shared/pool.js'
import {ROUTER_BALANCE, step, type Step, unzip} from '../shared/router-commands.js'
import {POOL_KEY, type PoolHop} from './identity.js'

const COMMANDS = {in: 0x00, out: 0x01, v4Swap: 0x10}
const ACTIONS = {in: 0x06, out: 0x08, settle: 0x0b, settleAll: 0x0c, take: 0x0e}
/** As an amount in v4: whatever the swap so far owes, or is owed. */
const OPEN_DELTA = 0n

export type Run = PoolHop[]

export interface RunTerms {
  exact: SwapRoute['exact']
  /** The exact side. Left out, the input is all that the router holds. */
  amount?: bigint
  /** Left out, any output will do, or any input that the router holds. */
  limit?: bigint
  /** The input is in the router already. Otherwise it comes from the caller. */
  held: boolean
  to: Address
}

/** A new run starts where the version changes, or where ETH has to be wrapped or unwrapped. */
export function runsOf(hops: PoolHop[]): Run[] {
  const runs: Run[] = []
  for (const hop of hops) {
    const last = runs.at(-1)?.at(-1)
    if (last?.tokenOut === hop.tokenIn && !last.key === !hop.key) runs.at(-1)!.push(hop)
    else runs.push([hop])
  }
  return runs
}

const limitOf = ({exact, limit}: RunTerms): bigint => limit ?? (exact === 'in' ? 0n : maxUint128)

function v3Command(run: Run, terms: RunTerms): Step {
  const {amount = ROUTER_BALANCE, exact, held, to} = terms
  const types = parseAbiParameters('address to, uint256 amount, uint256 limit, bytes path, bool payerIsUser')
  return [COMMANDS[exact], encodeAbiParameters(types, [to, amount, limitOf(terms), packedPath(run, exact), !held])]
}

/** For Universal Router 2.0. From 2.1.1 the swap struct has another field. */
function v4Command(run: Run, terms: RunTerms): Step {
  const {amount = OPEN_DELTA, exact, held, to} = terms
  const [currencyIn, currencyOut] = [run[0]!.tokenIn, run.at(-1)!.tokenOut]
  const swaps = (exact === 'in' ? run : run.toReversed()).map(({key, tokenIn}, index): Step => {
    const limit = limitOf(index === run.length - 1 ? terms : {...terms, limit: undefined})
    const swap = [key!, tokenIn === key![0], index === 0 ? amount : OPEN_DELTA, limit, '0x'] as const
    return [
      ACTIONS[exact],
      encodeAbiParameters(parseAbiParameters(`(${POOL_KEY}, bool, uint128, uint128, bytes)`), [swap]),
    ]
  })
  // The router lets a pool that runs dry fill an exact output in part. Taking the full amount makes that revert.
  const take = step(ACTIONS.take, currencyOut, to, exact === 'in' ? OPEN_DELTA : amount)
  const takeRest = amount === OPEN_DELTA ? [] : [step(ACTIONS.take, currencyIn, ROUTER, OPEN_DELTA)]
  const actions = held
    ? [step(ACTIONS.settle, currencyIn, ROUTER_BALANCE, false), ...swaps, take, ...takeRest]
    : [...swaps, step(ACTIONS.settleAll, currencyIn, exact === 'in' ? amount : limitOf(terms)), take]
  return [COMMANDS.v4Swap, encodeAbiParameters(parseAbiParameters('bytes, bytes[]'), unzip(actions))]
}

export function runCommand(run: Run, terms: RunTerms): Step {
  return run[0]!.key ? v4Command(run, terms) : v3Command(run, terms)
}
