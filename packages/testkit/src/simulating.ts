// A stand-in for `eth_simulateV1` in front of a development node that lacks it. It mines each call as a free
// transaction and then takes them all back, so the gas that it reports is the node's own.
import {toHex} from 'viem'
import type {Json} from './cli.js'
import {type Interceptor, type Proxy, startProxy} from './proxy.js'
import type {SecondEvm} from './second-evm.js'

async function runCall({rpc, url}: SecondEvm, call: Json, time: number, gas: string): Promise<object> {
  await rpc('hardhat_impersonateAccount', call.from)
  await rpc('hardhat_setNextBlockBaseFeePerGas', '0x0')
  await rpc('evm_setNextBlockTimestamp', time)
  const free = {gas, ...call, gasPrice: '0x0'}
  const body = JSON.stringify({id: 1, jsonrpc: '2.0', method: 'eth_call', params: [free, 'pending']})
  const {error, result} = (await (await fetch(url, {body, method: 'POST'})).json()) as Json
  const {gasUsed, logs, status} = await rpc<Json>('eth_getTransactionReceipt', await rpc('eth_sendTransaction', free))
  return {gasUsed, logs, returnData: result ?? error.data?.data ?? '0x', status}
}

async function simulate(evm: SecondEvm, {blockStateCalls}: Json, gas: bigint): Promise<object[]> {
  const {gasLimit, number, timestamp} = await evm.client.getBlock()
  const snapshot = await evm.rpc('evm_snapshot')
  const blocks: object[] = []
  try {
    for (const {blockOverrides, calls, stateOverrides = {}} of blockStateCalls) {
      for (const [address, {code}] of Object.entries<Json>(stateOverrides))
        await evm.rpc('hardhat_setCode', address, code)
      const time = Number(blockOverrides?.time ?? timestamp + 1n)
      const results: object[] = []
      for (const call of calls) results.push(await runCall(evm, call, time, toHex(gas)))
      const header = {
        gasLimit: toHex(gasLimit),
        number: toHex(number + BigInt(blocks.length + 1)),
        timestamp: toHex(time),
      }
      blocks.push({...header, calls: results})
    }
    return blocks
  } finally {
    await evm.rpc('evm_revert', snapshot)
  }
}

/** A call that names no gas gets `gas`. Requests take turns, so that none sees the blocks of a simulation. */
export function startSimulating(evm: SecondEvm, gas: bigint): Promise<Proxy> {
  let turn: Promise<unknown> = Promise.resolve()
  const intercept: Interceptor = ({method, params}, forward) => {
    const reply = turn.then(async () =>
      method === 'eth_simulateV1' ? {result: await simulate(evm, params[0], gas)} : forward(),
    )
    turn = reply.catch(() => {})
    return reply
  }
  return startProxy(evm.url, intercept)
}
