// Compiles each lens under `src` into a module in `src/generated`, which has its ABI and its runtime code.
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'

interface Output {
  errors?: {severity: string; formattedMessage: string}[]
  contracts: Record<string, Record<string, {abi: {name?: string}[]; evm: {deployedBytecode: {object: string}}}>>
}

const solc = createRequire(import.meta.url)('solc-0.8.26') as {compile(input: string): string}
const files = readdirSync('src', {encoding: 'utf8', recursive: true}).filter((file) => file.endsWith('.sol'))
const input = {
  language: 'Solidity',
  sources: Object.fromEntries(
    files.map((file) => [file.replaceAll('\\', '/'), {content: readFileSync(`src/${file}`, 'utf8')}]),
  ),
  settings: {
    // A lens must run on any chain, and its code travels with every request.
    evmVersion: 'paris',
    metadata: {appendCBOR: false},
    optimizer: {enabled: true, runs: 1},
    outputSelection: {'*': {'*': ['abi', 'evm.deployedBytecode.object']}},
  },
}
const {contracts, errors = []} = JSON.parse(solc.compile(JSON.stringify(input))) as Output
const failures = errors.filter(({severity}) => severity === 'error')
if (failures.length > 0) throw new Error(failures.map(({formattedMessage}) => formattedMessage).join('\n'))

rmSync('src/generated', {force: true, recursive: true})
mkdirSync('src/generated')
for (const [name, {abi, evm}] of Object.values(contracts).flatMap(
  Object.entries<Output['contracts'][string][string]>,
)) {
  if (!abi.some((item) => item.name === 'look')) continue
  const lens = JSON.stringify({abi, code: `0x${evm.deployedBytecode.object}`})
  writeFileSync(`src/generated/${name}.ts`, `export const ${name} = ${lens} as const\n`)
}
