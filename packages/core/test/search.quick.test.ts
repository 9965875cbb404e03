import {expect} from 'chai'
import fc from 'fast-check'
import {firstBlockAt} from '../src/chain/block-times.js'
import {RpcError} from '../src/chain/rpc-errors.js'
import {remembered, search} from '../src/chain/search.js'

const refusal = (message, code = -32_000) => new RpcError('The RPC', 'a method', {code, message})
const LOG = {
  address: `0x${'1'.repeat(40)}`,
  data: '0x',
  topics: [],
  transactionHash: `0x${'2'.repeat(64)}`,
  transactionIndex: 0,
}

/** Searches a made-up chain. Each of `logged` and `silent` changes the state, and only the first leave a log. */
async function searched({from, head, logged, silent, stateFrom, widest}) {
  let requests = 0
  const read = async ({params: [{fromBlock, toBlock}], parse}) => {
    requests++
    if (widest === 0) throw refusal('Method not found', -32_601)
    if (toBlock - fromBlock >= widest) throw refusal(`exceed maximum block range ${widest}`)
    const found = logged.filter((block) => block >= fromBlock && block <= toBlock)
    return parse(found.map((blockNumber) => ({...LOG, blockNumber})))
  }
  const state = remembered(async (block) => {
    requests++
    if (block < stateFrom) throw refusal('missing trie node')
    return `${[...logged, ...silent].filter((changed) => changed <= block).length}`
  })
  const trail = {filters: [{}], matters: () => true, state, unlogged: state}
  const leads = []
  let next = BigInt(head)
  for await (const stretches of search({read}, trail, {from: BigInt(from), to: next}, {parallel: 3, windows: 10n})) {
    for (const stretch of stretches) {
      expect(stretch.to).to.equal(next)
      next = stretch.from - 1n
      if (stretch.lead) leads.push(Number(stretch.from))
    }
  }
  expect(next).to.equal(BigInt(from - 1))
  return {leads, requests}
}

describe('the search for blocks that matter', () => {
  const blocks = fc.uniqueArray(fc.integer({max: 5000, min: 1}), {maxLength: 15})
  const newestFirst = (numbers, from) => [...new Set(numbers)].filter((block) => block >= from).sort((a, b) => b - a)

  it('finds each of them once, newest first and with no gap, whatever the width of logs', async () => {
    const widths = fc.constantFrom(0, 10, 500, 1000, 10_000)
    const property = fc.asyncProperty(blocks, blocks, widths, fc.nat(5000), async (logged, silent, widest, from) => {
      const {leads} = await searched({from, head: 5000, logged, silent, stateFrom: 0, widest})
      expect(leads).to.eql(newestFirst([...logged, ...silent], from))
    })
    await fc.assert(property, {numRuns: 200, seed: 20})
  })

  it('goes back to logs, however narrow, for the blocks whose state is gone', async () => {
    const widths = fc.constantFrom(10, 500, 10_000)
    const property = fc.asyncProperty(blocks, widths, fc.nat(5001), async (logged, widest, stateFrom) => {
      const {leads} = await searched({from: 0, head: 5000, logged, silent: [], stateFrom, widest})
      expect(leads).to.eql(newestFirst(logged, 0))
    })
    await fc.assert(property, {numRuns: 200, seed: 20})
  })

  it("passes on the RPC's error where it serves neither", async () => {
    const failure = await searched({from: 0, head: 5000, logged: [], silent: [], stateFrom: 4000, widest: 0}).catch(
      (error) => error,
    )
    expect(failure.message).to.include('Method not found')
  })

  it('finds one block among 70 million in 40 requests', async () => {
    const property = fc.asyncProperty(fc.integer({max: 70_000_000, min: 1}), async (block) => {
      const {leads, requests} = await searched({
        from: 0,
        head: 70_000_000,
        logged: [block],
        silent: [],
        stateFrom: 0,
        widest: 500,
      })
      expect([leads, requests <= 40]).to.eql([[block], true])
    })
    await fc.assert(property, {numRuns: 200, seed: 20})
  })
})

describe('the first block at a time', () => {
  it('is exact on a chain that changed its speed', async () => {
    const head = 70_000_000
    const property = fc.asyncProperty(fc.nat(head), fc.nat(head), async (faster, wanted) => {
      const timeOf = (block) => Math.floor(Math.min(block, faster) * 2 + Math.max(block - faster, 0) / 5)
      const read = async ({params: [block], parse}) => parse({timestamp: `0x${timeOf(Number(block)).toString(16)}`})
      const time = timeOf(wanted)
      const {block, exact} = await firstBlockAt({read}, BigInt(time), {block: BigInt(head), time: BigInt(timeOf(head))})
      return exact && timeOf(Number(block)) === time && (block === 0n || timeOf(Number(block) - 1) < time)
    })
    await fc.assert(property, {numRuns: 300, seed: 20})
  })
})
