import {parseAbi} from 'viem'
import type {Chain} from '../../chain/client.js'
import {MULTICALL3} from '../../chain/multicall.js'
import {ZERO_ADDRESS} from '../../values/address.js'
import type {Moment} from '../simulate/simulate.js'

const abi = parseAbi(['function getBlockNumber() view returns (uint256)'])

/**
 * The block and the time at which all steps are planned. A step must not count on interest that the real block, or
 * the last simulation, will not have. geth simulates 12 seconds ahead and allows no less than one; anvil simulates at
 * the block's own time. So the time is one second on, unless the node's own is earlier.
 */
export async function momentOf(chain: Chain): Promise<Moment> {
  const address = chain.settings.contracts?.multicall3 ?? MULTICALL3
  const nothing = {data: '0x', from: ZERO_ADDRESS, to: ZERO_ADDRESS, value: 0n} as const
  const [block, time, simulated] = await Promise.all([
    chain.read({abi, address, functionName: 'getBlockNumber'}),
    chain.timestamp(),
    chain
      .after([nothing])
      .timestamp()
      .catch(() => undefined),
  ])
  return {block, time: simulated !== undefined && simulated <= time ? time : time + 1n}
}
