import type {AllowedSwapMarket, Chain, SwapExecution, SwapRoute, SwapTerms} from '@actions-cli/core'
import {
  type Abi,
  type Address,
  concat,
  encodeAbiParameters,
  encodeFunctionData,
  type Hex,
  parseAbi,
  parseAbiParameters,
} from 'viem'
import {CALLER, prepayment, ROUTER} from '../shared/pool.js'
import {encodeExecute, ROUTER_BALANCE, step, type Step} from '../shared/router-commands.js'
import {velodromeDeployments} from './deployments.js'
import {generationOf, isSlipstream, type PoolHop, poolHop, velodromeContract} from './identity.js'
import {encodeSlipstream} from './slipstream.js'

const COMMANDS = {swap: 0x08, unwrap: 0x0c, wrap: 0x0b}
const BASIC_ROUTERS = ['velodromeRouter', 'velodromeLeafRouter', 'velodromeUniversalRouter'] as const

/** The hub's and the leaf chains' routers differ only in that the hub's routes name a factory. */
function encodeRouted(hops: PoolHop[], route: SwapRoute, terms: SwapTerms, factory?: Address): Hex | undefined {
  const {amountRaw, assetIn, assetOut} = route
  if (!terms.recipient) return undefined
  const paysEth = assetIn.type === 'native'
  const name = `swapExact${paysEth ? 'ETH' : 'Tokens'}For${assetOut.type === 'native' ? 'ETH' : 'Tokens'}`
  const routeType = `(address, address, bool${factory ? ', address' : ''})`
  const signature: string = `function ${name}(${paysEth ? '' : 'uint256, '}uint256, ${routeType}[], address, uint256)`
  const routes = hops.map(({stable, tokenIn, tokenOut}) => [tokenIn, tokenOut, stable, ...(factory ? [factory] : [])])
  const args = [...(paysEth ? [] : [amountRaw]), terms.limitRaw, routes, terms.recipient, BigInt(terms.deadline)]
  return encodeFunctionData({abi: parseAbi([signature]) as Abi, args, functionName: name})
}

function encodeUniversal(hops: PoolHop[], route: SwapRoute, {deadline, limitRaw, recipient = CALLER}: SwapTerms): Hex {
  const [wraps, unwraps] = [route.assetIn.type === 'native', route.assetOut.type === 'native']
  const path = concat([
    hops[0]!.tokenIn,
    ...hops.flatMap(({stable, tokenOut}): Hex[] => [stable ? '0x01' : '0x00', tokenOut]),
  ])
  const swap = encodeAbiParameters(
    parseAbiParameters('address to, uint256 amountIn, uint256 minOut, bytes path, bool payerIsUser, bool isUniswap'),
    [unwraps ? ROUTER : recipient, route.amountRaw, limitRaw, path, !wraps, false],
  )
  let commands: Step[] = [[COMMANDS.swap, swap]]
  // Whatever the call's value, none of it stays in the router.
  if (wraps) commands = [step(COMMANDS.wrap, ROUTER, ROUTER_BALANCE), ...commands, step(COMMANDS.unwrap, CALLER, 0n)]
  if (unwraps) commands.push(step(COMMANDS.unwrap, recipient, limitRaw))
  return encodeExecute(commands, deadline)
}

/** The chain's router for volatile and stable pools. An override's name gives its kind. */
function basicKind({id, settings}: Chain): (typeof BASIC_ROUTERS)[number] {
  return (
    BASIC_ROUTERS.find((name) => settings.contracts?.[name]) ??
    BASIC_ROUTERS.find((name) => velodromeDeployments[id]?.[name]) ??
    'velodromeRouter'
  )
}

export function routerFor(chain: Chain, market: AllowedSwapMarket): Address {
  return velodromeContract(chain, isSlipstream(market) ? generationOf(chain, market).router : basicKind(chain))
}

/** The call for a route whose pools share a router. Undefined when there is no recipient and the router needs one. */
export function velodromeCall(chain: Chain, route: SwapRoute, terms: SwapTerms): SwapExecution | undefined {
  const {market} = route.hops[0]!
  const routerAddress = routerFor(chain, market)
  const hops = route.hops.map((hop) => poolHop(chain, hop))
  function encode(): Hex | undefined {
    if (isSlipstream(market)) return encodeSlipstream(hops, route, terms, routerAddress)
    // The other routers would read the amount as an input.
    if (route.exact === 'out') return undefined
    if (basicKind(chain) === 'velodromeUniversalRouter') return encodeUniversal(hops, route, terms)
    const factory =
      basicKind(chain) === 'velodromeRouter' ? velodromeContract(chain, 'velodromePoolFactory') : undefined
    return encodeRouted(hops, route, terms, factory)
  }
  const swapCalldata = encode()
  return swapCalldata && {limitRaw: terms.limitRaw, routerAddress, swapCalldata, value: prepayment(route, terms)}
}
