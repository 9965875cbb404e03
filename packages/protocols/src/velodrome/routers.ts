import type {Chain, SwapTerms} from '@actions-cli/core'
import {velodromeDeployments} from './deployments.js'
import {
  type Abi,
  type Address,
  encodeAbiParameters,
  encodeFunctionData,
  encodePacked,
  type Hex,
  parseAbi,
  parseAbiParameters,
} from 'viem'
import {CALLER, ROUTER} from '../shared/pool.js'
import {encodeExecute, step, type Step} from '../shared/router-commands.js'
import {type PoolQuote, velodromeContract, type WrappedTrade} from './pool.js'

const COMMANDS = {swap: 0x08, unwrap: 0x0c, wrap: 0x0b}

interface Hop extends WrappedTrade {
  factory: Address
  stable: boolean
}

type Encoder = (hop: Hop, terms: SwapTerms) => Hex | undefined

/** The hub's and the leaf chains' routers differ only in the route. */
function encodeRouted(routeType: string, route: unknown[], hop: Hop, terms: SwapTerms): Hex | undefined {
  const {amountRaw, assetIn, assetOut} = hop
  if (!terms.recipient) return undefined
  const paysEth = assetIn.type === 'native'
  const name = `swapExact${paysEth ? 'ETH' : 'Tokens'}For${assetOut.type === 'native' ? 'ETH' : 'Tokens'}`
  const signature: string = `function ${name}(${paysEth ? '' : 'uint256, '}uint256, ${routeType}[], address, uint256)`
  const args = [...(paysEth ? [] : [amountRaw]), terms.limitRaw, [route], terms.recipient, BigInt(terms.deadline)]
  return encodeFunctionData({abi: parseAbi([signature]) as Abi, args, functionName: name})
}

function encodeUniversal(hop: Hop, {deadline, limitRaw, recipient = CALLER}: SwapTerms): Hex {
  const {amountRaw, stable, tokenIn, tokenOut} = hop
  const [wraps, unwraps] = [hop.assetIn.type === 'native', hop.assetOut.type === 'native']
  const swap = encodeAbiParameters(
    parseAbiParameters('address to, uint256 amountIn, uint256 minOut, bytes path, bool payerIsUser, bool isUniswap'),
    [
      unwraps ? ROUTER : recipient,
      amountRaw,
      limitRaw,
      encodePacked(['address', 'bool', 'address'], [tokenIn, stable, tokenOut]),
      !wraps,
      false,
    ],
  )
  const commands: Step[] = [[COMMANDS.swap, swap]]
  if (wraps) commands.unshift(step(COMMANDS.wrap, ROUTER, amountRaw))
  if (unwraps) commands.push(step(COMMANDS.unwrap, recipient, limitRaw))
  return encodeExecute(commands, deadline)
}

const ENCODERS = {
  velodromeRouter: (hop, terms) =>
    encodeRouted('(address, address, bool, address)', [hop.tokenIn, hop.tokenOut, hop.stable, hop.factory], hop, terms),
  velodromeLeafRouter: (hop, terms) =>
    encodeRouted('(address, address, bool)', [hop.tokenIn, hop.tokenOut, hop.stable], hop, terms),
  velodromeUniversalRouter: encodeUniversal,
} satisfies Record<string, Encoder>

const KINDS = Object.keys(ENCODERS) as (keyof typeof ENCODERS)[]

/** The chain's router for volatile and stable pools. An override's name gives its kind. */
export function basicRouter(chain: Chain, hop: Hop): Pick<PoolQuote, 'encode' | 'router'> {
  const kind =
    KINDS.find((name) => chain.settings.contracts?.[name]) ??
    KINDS.find((name) => velodromeDeployments[chain.id]?.[name]) ??
    'velodromeRouter'
  return {encode: (terms) => ENCODERS[kind](hop, terms), router: velodromeContract(chain, kind)}
}
