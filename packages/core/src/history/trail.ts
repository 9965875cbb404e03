import type {Address, Hex} from 'viem'
import {type Holding, stateOf, type Watch} from '../accounts/past/holdings.js'
import type {Reader} from '../accounts/past/reader.js'
import type {Trail} from '../chain/search.js'
import {ENTRY_POINT, word} from '../keys/smart-address.js'
import {APPROVAL} from '../write/policy/allowances.js'
import {assetsByToken, SYSTEM_EMITTER, TRANSFER} from '../write/report/changes.js'

/**
 * What the wallet's blocks leave behind: an event that names the wallet, from the EntryPoint, an asset or a market,
 * or a change in one of the holdings that `counts`. No other contract is asked, so none can plant an entry.
 */
export function trailOf(reader: Reader, watch: Watch, counts: (holding: Holding) => boolean): Trail {
  const {account, chain, context, positions} = reader
  const {address, sender} = context.wallet
  const tokens = [...assetsByToken(context, chain).keys()].map((token) => (token === 'native' ? SYSTEM_EMITTER : token))
  const markets = [...new Set(positions.map(({contract}) => contract.toLowerCase()))] as Address[]
  const contracts = [ENTRY_POINT, ...tokens, ...markets] as Address[]
  const own: Hex = `0x${word(address)}`
  return {
    filters: [
      // An operation's sender is the second indexed argument, and the key's smart wallet sends for a Safe.
      {address: contracts, topics: [null, null, sender ? [own, `0x${word(sender.address)}`] : own]},
      {address: contracts, topics: [null, own]},
      ...(markets.length > 0 ? [{address: markets, topics: [null, null, null, own]}] : []),
      ...(account ? [{address, topics: []}] : []),
    ],
    // Anyone can log a transfer of nothing in a wallet's name, or approve the wallet as a spender.
    matters: ({data, topics: [event, owner]}) =>
      event === TRANSFER ? !/^0x0*$/.test(data) : event !== APPROVAL || owner?.toLowerCase() === own.toLowerCase(),
    state: stateOf(watch, true, counts),
    unlogged: stateOf(watch, false, counts),
  }
}
