import {expect} from 'chai'
import fc from 'fast-check'
import {narrower, obstacleOf} from '../src/chain/log-limits.js'
import {scanLogs} from '../src/chain/logs.js'
import {RpcError} from '../src/chain/rpc-errors.js'

const refusal = (message, code = -32_000) => new RpcError('The RPC', 'eth_getLogs', {code, message})

describe("an RPC's limits on logs", () => {
  it('takes the width that a refusal states, and else the next common one', () => {
    const widths = {
      'Under the Free tier plan, you can make eth_getLogs requests with up to a 10 block range. Try [0x1, 0xa]': 10n,
      'exceed maximum block range 2500': 2500n,
      'query exceeds max block range 100000': 100_000n,
      'block range greater than 300 max': 300n,
      'range 999999 exceeds limit of 10000': 10_000n,
      'eth_getLogs is limited to a 10,000 range': 10_000n,
      'requested too many blocks from 5 to 1000004, maximum is set to 2048': 2048n,
      'up to a 2K block range': 2000n,
      'please limit the query to at most 1000 blocks': 1000n,
      'eth_getLogs and eth_newFilter are limited to a 10,000 blocks range': 10_000n,
      'Block range too large, max is 10k blocks': 10_000n,
      'block range is too wide': 100_000n,
      'query timeout exceeded': 100_000n,
    }
    for (const [message, width] of Object.entries(widths)) {
      expect([obstacleOf(refusal(message)), narrower(1_000_000n, refusal(message))], message).to.eql(['wide', width])
    }
    expect(narrower(1n, refusal('block range is too wide'))).to.equal(undefined)
  })

  it('takes no other failure for one of width', () => {
    const kinds = {
      'block range extends beyond current head block: requested 9, head 8': 'wait',
      'header not found': 'wait',
      'query exceeds max results 20000, retry with the range 1-2': 'crowded',
      'query returned more than 10000 results': 'crowded',
      'rpc method is not whitelisted': 'absent',
      'internal error': 'unknown',
    }
    for (const [message, kind] of Object.entries(kinds)) expect(obstacleOf(refusal(message)), message).to.equal(kind)
  })

  it('reads every block once, newest first, whatever the limits on blocks and results', async () => {
    const blocks = fc.uniqueArray(fc.nat(3000), {maxLength: 40})
    const property = fc.asyncProperty(
      blocks,
      fc.integer({max: 4000, min: 7}),
      fc.integer({max: 50, min: 1}),
      fc.boolean(),
      fc.nat(3000),
      async (logged, maxBlocks, maxLogs, states, from) => {
        const read = async ({params: [{fromBlock, toBlock}], parse}) => {
          if (toBlock - fromBlock >= maxBlocks)
            throw refusal(states ? `exceed maximum block range ${maxBlocks}` : 'range too wide')
          const found = logged.filter((block) => block >= fromBlock && block <= toBlock)
          if (found.length > maxLogs) throw refusal('query returned too many results')
          const log = {
            address: `0x${'1'.repeat(40)}`,
            data: '0x',
            topics: [],
            transactionHash: `0x${'2'.repeat(64)}`,
            transactionIndex: 0,
          }
          return parse(found.map((blockNumber) => ({...log, blockNumber})))
        }
        const seen = []
        let next = 3000n
        for await (const window of scanLogs({read}, [{}], {from: BigInt(from), to: next})) {
          expect(window.to).to.equal(next)
          next = window.from - 1n
          seen.push(...window.logs.map(({blockNumber}) => Number(blockNumber)))
        }
        expect(next).to.equal(BigInt(from - 1))
        expect(seen).to.have.members(logged.filter((block) => block >= from))
      },
    )
    await fc.assert(property, {numRuns: 100, seed: 11})
  })
})
