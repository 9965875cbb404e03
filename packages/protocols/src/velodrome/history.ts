import {type Chain, contractsOf, type Historian} from '@actions-cli/core'
import {type Address, toEventSelector} from 'viem'
import {callsTo, commandsIn, isForWallet, isOneOf, paidByRouter, unwrapPayees, unwrappedBy} from '../shared/history.js'
import {SWAP_EVENT} from '../shared/pool-events.js'
import {velodrome} from './index.js'

const SWAPS = [SWAP_EVENT, 'Swap(address,address,uint256,uint256,uint256,uint256)'].map((event) =>
  toEventSelector(event),
)

const routersOn = (chain: Chain): Address[] =>
  Object.entries(contractsOf(velodrome, chain)).flatMap(([name, address]) => (name.includes('Router') ? [address] : []))

export const historian: Historian = {
  deedOf: ({topics}, {chain}) =>
    SWAPS.includes(topics[0]!) && isOneOf(topics[1], routersOn(chain)) ? {command: 'swap execute'} : undefined,

  nativePaid(write) {
    const {chain, logs, wallet} = write
    const routers = routersOn(chain)
    return paidByRouter(callsTo(write, routers), unwrappedBy(logs, routers), (call) => {
      const commands = commandsIn(call)
      if (commands) return unwrapPayees(commands).every((payee) => isForWallet(payee, wallet))
      // The other routers name the recipient in full, and no other account.
      return call.data.toLowerCase().includes(wallet.slice(2).toLowerCase())
    })
  },
}
