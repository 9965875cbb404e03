import {execFile} from 'node:child_process'
import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs'
import {dirname, join, posix} from 'node:path'
import {promisify} from 'node:util'

import type {Abi} from 'viem'

import {type Artifact, packageFile, packageRoot} from './artifacts.js'

const MAX_COMPILERS = 2
const IMPORT = /^\s*import\s[^;]*?["']([^"']+)["']/gm
const OUTPUTS = ['abi', 'evm.bytecode.object', 'evm.bytecode.linkReferences']
const RUN_SOLC = `process.stdout.write(require(process.argv[1]).compile(require('node:fs').readFileSync(0, 'utf8')))`

export interface CompileOptions<Name extends string> {
  /** A version that package.json installs as `solc-<version>`. */
  solc: string
  /** Each contract's source file: an import path, or `contracts/…` for our own. */
  contracts: Record<Name, string>
  /** Import prefixes to read from another package, such as an older OpenZeppelin under an alias. */
  remappings?: Record<string, string>
  /** Merged into solc's settings. */
  settings?: Record<string, unknown>
}

type Bytecode = Pick<Artifact, 'linkReferences'> & {object: string}

interface Output {
  errors?: {severity: string; formattedMessage: string}[]
  contracts?: Record<string, Record<string, {abi: Abi; evm: {bytecode: Bytecode}}>>
}

const outputs = new Map<string, Promise<Output>>()
const waiting: (() => void)[] = []
let running = 0

/** Compiles the named contracts. The output is cached by a hash of everything that the compiler reads. */
export async function compile<Name extends string>(options: CompileOptions<Name>): Promise<Record<Name, Artifact>> {
  const wanted = Object.entries<string>(options.contracts)
  const outputSelection: Record<string, Record<string, string[]>> = {}
  for (const [name, file] of wanted) (outputSelection[file] ??= {})[name] = OUTPUTS
  const input = JSON.stringify({
    language: 'Solidity',
    sources: readSources(Object.keys(outputSelection), options.remappings ?? {}),
    settings: {optimizer: {enabled: true, runs: 200}, ...options.settings, outputSelection},
  })
  const hash = createHash('sha256').update(options.solc).update(input).digest('hex')
  const output = outputs.get(hash) ?? cachedOutput(hash, options.solc, input)
  outputs.set(hash, output)
  const {contracts} = await output
  const artifacts = wanted.map(([name, file]) => {
    const contract = contracts?.[file]?.[name]
    if (!contract) throw new Error(`${file} has no contract named ${name}.`)
    const {linkReferences, object} = contract.evm.bytecode
    return [name, {abi: contract.abi, bytecode: `0x${object}`, linkReferences}]
  })
  return Object.fromEntries(artifacts) as Record<Name, Artifact>
}

function readSources(entries: string[], remappings: Record<string, string>): Record<string, {content: string}> {
  const sources: Record<string, {content: string}> = {}
  // A Set visits what is added while it is iterated.
  const paths = new Set(entries)
  for (const path of paths) {
    const [from, to] = Object.entries(remappings).find(([prefix]) => path.startsWith(prefix)) ?? ['', '']
    const content = path.startsWith('contracts/')
      ? readFileSync(join(packageRoot, 'chain', path), 'utf8')
      : packageFile(to + path.slice(from.length))
    sources[path] = {content}
    for (const [, target = ''] of content.matchAll(IMPORT)) {
      paths.add(target.startsWith('.') ? posix.join(posix.dirname(path), target) : target)
    }
  }
  return sources
}

async function cachedOutput(hash: string, version: string, input: string): Promise<Output> {
  const file = join(packageRoot, 'node_modules', '.cache', 'solc', `${hash}.json`)
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Output
  const text = await runSolc(version, input)
  const output = JSON.parse(text) as Output
  const errors = output.errors?.filter(({severity}) => severity === 'error') ?? []
  if (errors.length > 0) throw new Error(errors.map((error) => error.formattedMessage).join('\n'))
  mkdirSync(dirname(file), {recursive: true})
  writeFileSync(`${file}.${process.pid}`, text)
  renameSync(`${file}.${process.pid}`, file)
  return output
}

async function runSolc(version: string, input: string): Promise<string> {
  if (running < MAX_COMPILERS) running++
  else await new Promise<void>((resolve) => waiting.push(resolve))
  try {
    const args = ['--input-type=commonjs', '-e', RUN_SOLC, `solc-${version}`]
    const run = promisify(execFile)(process.execPath, args, {cwd: packageRoot, maxBuffer: Infinity})
    run.child.stdin?.end(input)
    return (await run).stdout
  } finally {
    const next = waiting.shift()
    if (next) next()
    else running--
  }
}
