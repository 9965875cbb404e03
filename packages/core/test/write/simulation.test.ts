import {expect} from 'chai'
import {runSeed} from './simulation/run-seed.js'
import {startWorld} from './simulation/world.js'

// SIMULATION_SEEDS=1-1000 runs those, SIMULATION_LANES at a time.
const [FIRST, LAST = FIRST] = (process.env.SIMULATION_SEEDS ?? '1-8').split('-').map(Number) as [number, number?]
const LANES = Number(process.env.SIMULATION_LANES ?? 4)
// A node keeps every block, so a long run starts a new one now and then.
const SEEDS_PER_NODE = 25

const tally = (words) =>
  JSON.stringify(words.toSorted().reduce((sum, word) => ({...sum, [word]: (sum[word] ?? 0) + 1}), {}))

describe('parallel writes under random mixes of faults', () => {
  it(`pays each key once, and no exit code lies, for seeds ${FIRST} to ${LAST}`, async function () {
    this.timeout(120_000 + (LAST - FIRST) * 20_000)
    const results: Awaited<ReturnType<typeof runSeed>>[] = []
    let next = FIRST

    async function lane() {
      while (next <= LAST) {
        const world = await startWorld()
        try {
          for (let count = 0; count < SEEDS_PER_NODE && next <= LAST; count++) {
            const result = await runSeed(world, next++)
            for (const problem of result.problems) console.log(`      ${problem}`)
            if (results.push(result) % 50 === 0) console.log(`      ${results.length} seeds`)
          }
        } finally {
          world.stop()
        }
      }
    }
    await Promise.all(Array.from({length: Math.min(LANES, LAST - FIRST + 1)}, lane))

    const payments = results.reduce((sum, result) => sum + result.payments, 0)
    console.log(
      `      ${results.length} seeds, ${payments} payments, exits ${tally(results.flatMap(({exits}) => exits))}`,
    )
    console.log(`      faults ${tally(results.flatMap(({struck}) => struck))}`)
    expect(results.flatMap(({problems}) => problems)).to.deep.equal([])
  })
})
