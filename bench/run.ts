// Measures the built binary against a private devnet, and exits 1 if it misses a target.
import {cpus} from 'node:os'
import {resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {longHistory} from './history.js'
import {warmReads} from './mcp.js'
import {traffic} from './network.js'
import {isMissed, renderRows, type Row} from './report.js'
import {routeSearch} from './routes.js'
import {scaling} from './scaling.js'
import {startStage} from './stage.js'
import {startUp} from './start-up.js'

const {values} = parseArgs({options: {peer: {type: 'string'}, runs: {default: '15', type: 'string'}}})
const runs = Number(values.runs)
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number above 0.')

const stage = await startStage({peer: values.peer && resolve(process.env.INIT_CWD ?? '', values.peer), runs})
const rows: Row[] = []
try {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, medians of ${runs} runs`)
  for (const section of [startUp, traffic, warmReads, scaling, longHistory, routeSearch]) {
    const {columns, rows: measured} = await section(stage)
    console.log(`\n${renderRows(columns, measured)}`)
    rows.push(...measured)
  }
} finally {
  await stage.stop()
}
process.exitCode = rows.some(isMissed) ? 1 : 0
