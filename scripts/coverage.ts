// Runs a command, such as `npm test`, and holds the line coverage of the source, counting every process that it spawns.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, relative} from 'node:path'
import {Executed} from './coverage/executed.js'
import {coveredLines} from './coverage/lines.js'
import {lcov, percentCovered, summary} from './coverage/report.js'
import {npmCommand} from './npm.cjs'
import {filesUnder, REPOSITORY, workspacePackages} from './workspace.js'

const MINIMUM_PERCENT = 90
const ABSORB_EVERY_MS = 2000

const [command, ...args] = process.argv.slice(2)
if (!command) throw new Error('Name the command to run, as in `npm run coverage -- npm test`.')

const roots = workspacePackages()
  .filter(({manifest}) => manifest.name !== '@actions-cli/testkit')
  .map(({root}) => root)
const within = (folder: string, suffix: string): string[] =>
  roots.map((root) => join(root, folder)).flatMap((path) => (existsSync(path) ? filesUnder(path, suffix) : []))
const bundles = within('dist', '.cjs.map').map((map) => map.slice(0, -'.map'.length))
const executed = new Executed(bundles)

// Each process leaves up to a few megabytes, so the reports are merged and deleted as they come.
const reports = mkdtempSync(join(tmpdir(), 'actions-coverage-'))
const timer = setInterval(() => executed.absorb(reports), ABSORB_EVERY_MS)
const [program, programArgs] = command === 'npm' ? npmCommand(args) : [command, args]
const child = spawn(program, programArgs, {env: {...process.env, NODE_V8_COVERAGE: reports}, stdio: 'inherit'})
const [exitCode] = (await once(child, 'exit')) as [null | number]
clearInterval(timer)
executed.absorb(reports)
rmSync(reports, {force: true, maxRetries: 3, recursive: true})

const sources = within('src', '.ts').filter((file) => !file.endsWith('.d.ts'))
const lines = coveredLines(sources, bundles, executed)
const coverage = new Map([...lines].map(([file, entry]) => [relative(REPOSITORY, file), entry]))
mkdirSync(join(REPOSITORY, 'coverage'), {recursive: true})
writeFileSync(join(REPOSITORY, 'coverage/lcov.info'), lcov(coverage))
console.log(
  `\nLine coverage from ${executed.processes} processes (details in coverage/lcov.info)\n${summary(coverage)}`,
)

const isEnough = percentCovered([...coverage.values()]) >= MINIMUM_PERCENT
if (!isEnough) console.error(`Line coverage is under ${MINIMUM_PERCENT}%.`)
process.exitCode = exitCode === 0 && isEnough ? 0 : 1
