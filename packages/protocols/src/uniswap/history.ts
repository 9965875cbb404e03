import {type Chain, type Historian, type Log, type PastWrite, sameAddress} from '@actions-cli/core'
import {type Address, type Hex, keccak256, toEventSelector} from 'viem'
import {
  callsTo,
  commandsIn,
  isOneOf,
  routedCoin,
  stepsIn,
  unwrapPayees,
  unwrappings,
  wordOf,
} from '../shared/history.js'
import {SWAP_EVENT} from '../shared/pool-events.js'
import type {Step} from '../shared/router-commands.js'
import {uniswapDeployments} from './deployments.js'

const V3_SWAP = toEventSelector(SWAP_EVENT)
const V4_SWAP = toEventSelector('Swap(bytes32,address,int128,int128,uint160,uint128,int24,uint24)')
const COMMANDS = {sweep: 0x04, v4Swap: 0x10}
const ACTIONS = {swaps: [0x06, 0x08], take: 0x0e}

const contractOf = ({id, settings}: Chain, name: 'uniswapPoolManager' | 'uniswapRouter'): Address | undefined =>
  settings.contracts?.[name] ?? uniswapDeployments[id]?.[name]
const isEth = (word: string): boolean => /^0{64}$/.test(word)
const actionsIn = (commands: Step[]): Step[] =>
  commands.flatMap(([code, input]) => (code === COMMANDS.v4Swap ? stepsIn(input) : []))

function isV4Swap({address, topics}: Log, chain: Chain): boolean {
  const isRouted = isOneOf(topics[2], [contractOf(chain, 'uniswapRouter')])
  return topics[0] === V4_SWAP && isRouted && sameAddress(address, contractOf(chain, 'uniswapPoolManager'))
}

/** The ETH that the router got at each event, from v4 pools or by unwrapping. The calldata tells which pools hold ETH. */
function releasesIn({chain, logs}: PastWrite, commands: Step[]): bigint[] {
  const ids: (Hex | undefined)[] = actionsIn(commands)
    .filter(([code, input]) => ACTIONS.swaps.includes(code) && isEth(wordOf(input, 1)))
    .map(([, input]) => keccak256(`0x${input.slice(2 + 64, 2 + 64 * 6)}`))
  return logs.flatMap((log) =>
    isV4Swap(log, chain) && ids.includes(log.topics[1]) && log.data.length > 66
      ? BigInt.asIntN(256, BigInt(`0x${wordOf(log.data, 0)}`))
      : unwrappings([log], [contractOf(chain, 'uniswapRouter')]),
  )
}

function ethPayees(commands: Step[]): string[] {
  const payouts = [
    ...commands.filter(([code]) => code === COMMANDS.sweep),
    ...actionsIn(commands).filter(([code]) => code === ACTIONS.take),
  ]
  return [
    ...unwrapPayees(commands),
    ...payouts.flatMap(([, input]) => (isEth(wordOf(input, 0)) ? [wordOf(input, 1)] : [])),
  ]
}

export const historian: Historian = {
  deedOf(log, {chain}) {
    const isV3Swap = log.topics[0] === V3_SWAP && isOneOf(log.topics[1], [contractOf(chain, 'uniswapRouter')])
    return isV3Swap || isV4Swap(log, chain) ? {command: 'swap execute'} : undefined
  },

  ...routedCoin((write) => {
    const calls = callsTo(write, [contractOf(write.chain, 'uniswapRouter')])
    const commands = calls.flatMap((call) => commandsIn(call) ?? [])
    return {calls, payeesOf: (call) => ethPayees(commandsIn(call) ?? []), releases: releasesIn(write, commands)}
  }),
}
