import {allowedBorrowMarkets, allowedLendMarkets, type Historian, sameAddress} from '@actions-cli/core'
import {toEventSelector} from 'viem'
import {callsTo, isOneOf} from '../shared/history.js'
import {morphoDeployments} from './deployments.js'
import {positions} from './positions.js'

type Meaning = [command: string, ownerTopic: number]

const byTopic = (events: Record<string, Meaning>): Map<string | undefined, Meaning> =>
  new Map(Object.entries(events).map(([event, meaning]) => [toEventSelector(event), meaning]))

const VAULT_EVENTS = byTopic({
  'Deposit(address,address,uint256,uint256)': ['lend open', 2],
  'Withdraw(address,address,address,uint256,uint256)': ['lend close', 3],
})
const MARKET_EVENTS = byTopic({
  'SupplyCollateral(bytes32,address,address,uint256)': ['borrow deposit-collateral', 3],
  'WithdrawCollateral(bytes32,address,address,address,uint256)': ['borrow withdraw-collateral', 2],
  'Borrow(bytes32,address,address,address,uint256,uint256)': ['borrow open', 2],
  'Repay(bytes32,address,address,uint256,uint256)': ['borrow repay', 3],
  'Liquidate(bytes32,address,address,uint256,uint256,uint256,uint256,uint256)': ['liquidated', 3],
})

export const historian: Historian = {
  positions,

  deedOf({address, topics}, write) {
    const {chain, config, wallet} = write
    const [command, ownerTopic] = VAULT_EVENTS.get(topics[0]) ?? MARKET_EVENTS.get(topics[0]) ?? []
    if (!command || !isOneOf(topics[ownerTopic!], [wallet])) return undefined
    if (VAULT_EVENTS.has(topics[0])) {
      const vault = allowedLendMarkets(config).find(
        (market) => market.chainId === chain.id && sameAddress(market.address, address),
      )
      // One that has left the config counts if the wallet itself called it.
      return vault || callsTo(write, [address]).length > 0 ? {command, market: vault?.name} : undefined
    }
    if (!sameAddress(address, chain.settings.contracts?.morpho ?? morphoDeployments[chain.id]?.morpho)) return undefined
    const market = allowedBorrowMarkets(config).find(
      ({chainId, marketId}) => chainId === chain.id && sameAddress(marketId, topics[1]),
    )
    return {command, market: market?.name}
  },
}
