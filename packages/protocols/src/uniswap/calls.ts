import {type Chain, type SwapExecution, type SwapRoute, type SwapTerms, ZERO_ADDRESS as ETH} from '@actions-cli/core'
import type {Address} from 'viem'
import {CALLER, leastOutput, mostInput, poolToken, prepayment, ROUTER} from '../shared/pool.js'
import {encodeExecute, ROUTER_BALANCE, step, type Step} from '../shared/router-commands.js'
import {contract, poolHop} from './identity.js'
import {type Run, runCommand, runsOf, type RunTerms} from './runs.js'

const COMMANDS = {pull: 0x02, sweep: 0x04, unwrap: 0x0c, wrap: 0x0b}

const inputOf = (run: Run): Address => run[0]!.tokenIn
const outputOf = (run: Run): Address => run.at(-1)!.tokenOut
const reversed = (run: Run): Run => run.map((hop) => ({...hop, tokenIn: hop.tokenOut, tokenOut: hop.tokenIn})).reverse()

/** Turns all the router's ETH into WETH, or the reverse, where what it holds is not what is wanted. */
function convert(held: Address, wanted: Address, to: Address = ROUTER, least = 0n): Step[] {
  if (held === wanted) return []
  return [held === ETH ? step(COMMANDS.wrap, to, ROUTER_BALANCE) : step(COMMANDS.unwrap, to, least)]
}

/** An exact input through several runs. Each pays the router, and the next takes all of that. */
function forward([run, ...rest]: Run[], {amount, held, limit, to}: Omit<RunTerms, 'exact'>): Step[] {
  if (rest.length === 0) return [runCommand(run!, {amount, exact: 'in', held, limit, to})]
  return [
    runCommand(run!, {amount, exact: 'in', held, to: ROUTER}),
    ...convert(outputOf(run!), inputOf(rest[0]!)),
    ...forward(rest, {held: true, limit, to}),
  ]
}

/**
 * No command can buy exactly what a later one will need. So the most input goes as far as the last run, which takes
 * what it needs, and the rest is swapped back: one limit then covers every pool. A mere trace is returned as it is.
 */
function exactOutputAcross(runs: Run[], terms: RunTerms, most: bigint | undefined, swapsBack: boolean): Step[] {
  const [earlier, last] = [runs.slice(0, -1), runs.at(-1)!]
  const [bought, needed] = [outputOf(earlier.at(-1)!), inputOf(last)]
  const back = forward(earlier.map(reversed).reverse(), {held: true, to: terms.held ? ROUTER : CALLER})
  return [
    ...forward(earlier, {amount: most, held: terms.held, to: ROUTER}),
    ...convert(bought, needed),
    runCommand(last, {...terms, held: true, limit: undefined}),
    ...(swapsBack ? [...convert(needed, bought), ...back] : [step(COMMANDS.sweep, needed, CALLER, 0n)]),
  ]
}

/** The Universal Router's call for a route. Whatever its numbers, it leaves none of the input in the router. */
export function uniswapCall(chain: Chain, route: SwapRoute, terms: SwapTerms, swapsBack = true): SwapExecution {
  const {amountRaw, assetIn, assetOut, exact} = route
  const {deadline, limitRaw, recipient = CALLER} = terms
  const runs = runsOf(route.hops.map((hop) => poolHop(chain, hop)))
  const [paid, wanted] = [poolToken(assetIn, chain.id, ETH), poolToken(assetOut, chain.id, ETH)]
  const [taken, given] = [inputOf(runs[0]!), outputOf(runs.at(-1)!)]
  const most = mostInput(route, terms)

  // WETH for a pool of ETH is drawn first. Only that command names the amount, so that a grant can count it there.
  const pulls = paid !== taken && paid !== ETH
  const input = pulls ? undefined : most
  const shared = {held: paid !== taken, to: given === wanted ? recipient : ROUTER}
  const swaps =
    exact === 'in'
      ? forward(runs, {...shared, amount: input, limit: limitRaw})
      : runs.length === 1
        ? [runCommand(runs[0]!, {...shared, amount: amountRaw, exact, limit: input})]
        : exactOutputAcross(runs, {...shared, amount: amountRaw, exact}, input, swapsBack)

  const commands = [
    ...(pulls ? [step(COMMANDS.pull, paid, ROUTER, most)] : []),
    ...convert(paid, taken),
    ...swaps,
    ...convert(given, wanted, recipient, leastOutput(route, terms)),
    // What the pools did not take would stay in the router, for anyone to claim.
    ...(paid === ETH && taken === ETH ? [step(COMMANDS.sweep, ETH, CALLER, 0n)] : convert(taken, paid, CALLER)),
  ]
  return {
    limitRaw,
    prepaid: pulls || runs.length > 1,
    routerAddress: contract(chain, 'uniswapRouter'),
    swapCalldata: encodeExecute(commands, deadline),
    value: prepayment(route, terms),
  }
}
