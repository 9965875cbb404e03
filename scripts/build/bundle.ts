import {existsSync, mkdirSync, readdirSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'rolldown'
import {startChunk} from './chunks.js'
import {editOclif} from './oclif-edits.js'
import {CODEC, sharedCodec} from './shared-codec.js'
import {leanStartUp} from './start-up.js'

export interface PackageJson {
  name: string
  dependencies?: Record<string, string>
  optionalDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  oclif: {hooks?: Record<string, string>}
}

const PROTOCOLS = fileURLToPath(new URL('../../packages/protocols/src/index.ts', import.meta.url))
/** The devnet's servers run as processes of their own, without the launcher that finds core. */
const OWN_CODEC = ['@actions-cli/core', '@actions-cli/plugin-devnet']

/** Each command and registered hook is an entry, so that a call loads only what it runs. */
function entries(root: string, {oclif}: PackageJson): Record<string, string> {
  const commandsFolder = join(root, 'src/commands')
  const commands = existsSync(commandsFolder) ? readdirSync(commandsFolder, {encoding: 'utf8', recursive: true}) : []
  const names = [
    'index',
    'main',
    'codec',
    ...commands.filter((file) => file.endsWith('.ts')).map((file) => `commands/${file.slice(0, -3)}`),
    ...Object.values(oclif.hooks ?? {}).map((target) => target.replace(/^\.\/dist\/|\.cjs$/g, '')),
  ]
  const sources = names.map((name) => [name, join(root, 'src', `${name}.ts`)] as const)
  return Object.fromEntries(sources.filter(([, file]) => existsSync(file)))
}

/** Bundles to CommonJS, which Node 20 starts faster than ES modules. Only devDependencies are inlined. */
export async function bundle(root: string, pjson: PackageJson): Promise<void> {
  const dir = join(root, 'dist')
  rmSync(dir, {force: true, recursive: true})
  mkdirSync(dir)
  const input = entries(root, pjson)
  if (Object.keys(input).length === 0) return

  const installed = Object.keys({...pjson.dependencies, ...pjson.optionalDependencies, ...pjson.peerDependencies})
  const external = ['@actions-cli/core', 'typescript', 'ts-node', 'tsx', ...installed]
  await build({
    input,
    platform: 'node',
    preserveEntrySignatures: 'allow-extension',
    plugins: [leanStartUp(), editOclif(), !OWN_CODEC.includes(pjson.name) && sharedCodec()],
    external: (id) => id !== CODEC && external.some((name) => id === name || id.startsWith(`${name}/`)),
    output: {
      dir,
      codeSplitting: {groups: [startChunk([input.index ?? [], input.main ?? [], PROTOCOLS].flat())]},
      format: 'cjs',
      exports: 'named',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      sourcemap: 'hidden',
      // One character outside ASCII makes V8 decode and hold the whole file as two bytes a character.
      minify: {codegen: {asciiOnly: true}, compress: true, mangle: {keepNames: true}},
    },
  })
}
