import type {Address, Hex} from 'viem'
import {hex} from '../../chain/replies.js'
import type {Rpc} from '../../chain/rpc.js'
import {word} from '../../keys/smart-address.js'
import type {Call} from '../../chain/call.js'

/**
 * Code that is lent to an address for one `eth_call`, and makes several calls from it. It reads
 * `to, value, length, data` and writes `success, length, data` for each. Anybody else's call does nothing.
 * `in` and `out` are its places in the calldata and in memory.
 */
const RELAY = [
  '333014600757005b', // if (caller != address) stop
  '60006000', // out = 0, in = 0
  '5b368110601757506000f35b', // loop: if (in >= calldatasize) return memory[0, out)
  '806040013580826060018437', // length = calldata[in + 64]; copy the data to memory[out]
  '600060008285856020013586355af1', // call(gas, to, value, memory[out, length))
  '83523d8360200152', // memory[out] = success, returndatasize
  '3d6000846040013e', // and the returned data after them
  '01606001', // in += 96 + length
  '903d0160400190', // out += 64 + returndatasize
  '600c56', // goto loop
].join('')

export interface Relayed {
  success: boolean
  returnData: Hex
}

function parseResults(data: Hex, count: number): Relayed[] | undefined {
  const results: Relayed[] = []
  let at = 2
  while (at + 128 <= data.length) {
    const end = at + 128 + 2 * Number(`0x${data.slice(at + 64, at + 128)}`)
    results.push({returnData: `0x${data.slice(at + 128, end)}`, success: data[at + 63] === '1'})
    at = end
  }
  return at === data.length && results.length === count ? results : undefined
}

/** Runs calls in order from one address, without `eth_simulateV1`. Undefined where the RPC ignores a state override. */
export function relay(rpc: Rpc, from: Address, calls: Omit<Call, 'description'>[]): Promise<Relayed[] | undefined> {
  const packed = calls.map(
    ({data, to, value}) => word(to) + word(value) + word(BigInt(data.length / 2 - 1)) + data.slice(2),
  )
  return rpc.read({
    method: 'eth_call',
    params: [{data: `0x${packed.join('')}`, from, to: from}, 'latest', {[from]: {code: `0x${RELAY}`}}],
    parse: (result) => parseResults(hex(result), calls.length),
  })
}
