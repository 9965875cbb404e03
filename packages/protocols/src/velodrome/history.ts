import {type Chain, contractsOf, type Historian, type PastWrite} from '@actions-cli/core'
import {type Address, toEventSelector, toFunctionSelector} from 'viem'
import {callsTo, commandsIn, isOneOf, routedCoin, unwrapPayees, unwrappings, wordOf} from '../shared/history.js'
import {SWAP_EVENT} from '../shared/pool-events.js'
import {velodromeDeployments} from './deployments.js'

const SWAPS = [SWAP_EVENT, 'Swap(address,address,uint256,uint256,uint256,uint256)'].map((event) =>
  toEventSelector(event),
)

const SELLS_FOR_ETH = ['(address,address,bool)', '(address,address,bool,address)'].map((route): string =>
  toFunctionSelector(`swapExactTokensForETH(uint256,uint256,${route}[],address,uint256)`),
)
/** The Slipstream router's `unwrapWETH9`, inside its `multicall`. The second argument is the recipient. */
const UNWRAP_CALL = /49404b7c[\da-f]{64}(0{24}[\da-f]{40})/gi

const routersOn = (chain: Chain): Address[] =>
  Object.entries(contractsOf({deployments: velodromeDeployments}, chain)).flatMap(([name, address]) =>
    name.includes('Router') ? [address] : [],
  )

function ethPayees(call: PastWrite['calls'][number]): string[] {
  const commands = commandsIn(call)
  if (commands) return unwrapPayees(commands)
  if (SELLS_FOR_ETH.includes(call.data.slice(0, 10))) return [wordOf(`0x${call.data.slice(10)}`, 3)]
  return [...call.data.matchAll(UNWRAP_CALL)].map(([, payee]) => payee!)
}

export const historian: Historian = {
  deedOf: ({topics}, {chain}) =>
    SWAPS.includes(topics[0]!) && isOneOf(topics[1], routersOn(chain)) ? {command: 'swap execute'} : undefined,

  ...routedCoin((write) => {
    const routers = routersOn(write.chain)
    return {calls: callsTo(write, routers), payeesOf: ethPayees, releases: unwrappings(write.logs, routers)}
  }),
}
