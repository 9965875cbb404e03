import {cpSync, existsSync, mkdirSync, realpathSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {type Manifest, type Package, readPackage, REPOSITORY} from '../workspace.js'
import {emitDeclarations} from './declarations.js'
import {thirdPartyNotices} from './notices.js'
import {stateNotices} from './state-notices.js'

export const CLI = 'actions-cli'
export const CORE = '@actions-cli/core'
const DEVNET = '@actions-cli/plugin-devnet'
export const SDK = '@actions-cli/plugin-sdk'
const STATE_NOTICES = 'DEVNET-NOTICES'

function copy(from: string, to: string): void {
  cpSync(from, to, {filter: (file) => !file.endsWith('.map'), recursive: true})
}

/**
 * Lays out a built package as it is released. `changes` overrides keys of its package.json.
 * A plugin does not name core even as an optional peer, which npm would look up: the binary hands it its own.
 */
export function stage({manifest, root}: Package, folder: string, changes: Partial<Manifest> = {}): void {
  mkdirSync(folder, {recursive: true})
  for (const file of manifest.files ?? []) copy(join(root, file), join(folder, file))
  if (existsSync(join(root, 'README.md'))) copy(join(root, 'README.md'), join(folder, 'README.md'))
  copy(join(REPOSITORY, 'LICENSE'), join(folder, 'LICENSE'))
  const notices = thirdPartyNotices(root)
  if (notices) writeFileSync(join(folder, 'THIRD-PARTY-NOTICES'), notices)
  if (manifest.name === DEVNET) {
    writeFileSync(join(folder, STATE_NOTICES), stateNotices({manifest, root}))
    copy(join(REPOSITORY, 'docs/reference/devnet.md'), join(folder, 'devnet.md'))
  }

  const released = {...manifest, devDependencies: undefined, files: undefined, scripts: undefined, ...changes}
  const text = `${JSON.stringify(released, undefined, 2)}\n`
  if (/"(workspace|catalog):/.test(text)) throw new Error(`${manifest.name} depends on something that npm cannot find.`)
  writeFileSync(join(folder, 'package.json'), text)
}

function coreExports({manifest}: Package, types: string | undefined): Partial<Manifest> {
  return {exports: {...(manifest.exports as object), '.': {types, default: './dist/index.cjs'}}}
}

export function stageCore(core: Package, folder: string): void {
  stage(core, folder, coreExports(core, './types/index.d.ts'))
  emitDeclarations(core.root, join(folder, 'types'))
}

/** Carries our other packages inside it, since no registry has them. Their own dependencies become its. */
export function stageCli(cli: Package, folder: string): void {
  const names = Object.keys(cli.manifest.dependencies ?? {}).filter((name) => name !== SDK)
  const bundled = names.map((name) => readPackage(realpathSync(join(cli.root, 'node_modules', name))))
  const oclif = cli.manifest.oclif as {plugins: string[]}

  stage(cli, folder, {
    license: [...new Set([cli, ...bundled].flatMap(({manifest}) => String(manifest.license).split(' AND ')))].join(
      ' AND ',
    ),
    bundleDependencies: names,
    dependencies: Object.fromEntries(
      bundled.flatMap(({manifest}) => [
        [manifest.name, manifest.version],
        ...Object.entries(manifest.dependencies ?? {}),
      ]),
    ),
    oclif: {...oclif, plugins: oclif.plugins.filter((name) => name !== SDK)},
  })
  for (const file of ['README.md', 'skill.md', 'docs']) {
    if (existsSync(join(REPOSITORY, file))) copy(join(REPOSITORY, file), join(folder, file))
  }
  for (const inner of bundled) {
    stage(inner, join(folder, 'node_modules', inner.manifest.name), {
      ...(inner.manifest.name === CORE && coreExports(inner, undefined)),
      bin: undefined,
      dependencies: undefined,
      peerDependencies: undefined,
      peerDependenciesMeta: undefined,
    })
  }
  copy(join(folder, 'node_modules', DEVNET, STATE_NOTICES), join(folder, STATE_NOTICES))
}
