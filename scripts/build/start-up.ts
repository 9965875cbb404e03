import type {Plugin} from 'rolldown'

/** What oclif loads at start, and uses only for help, its own errors, or building a manifest. */
const DEFERRED = new Set([
  'ansis',
  'clean-stack',
  'cli-spinners',
  'ejs',
  'lilconfig',
  'minimatch',
  'node:child_process',
  'node:fs/promises',
  'node:perf_hooks',
  'node:readline',
  'string-width',
  'supports-color',
  'tinyglobby',
  'widest-line',
  'wrap-ansi',
])

// The same, of oclif's own modules. Some also open both output streams as they load, and so Node's `stream` and `net`.
const DEFERRED_OWN = /[\\/]lib[\\/](help(?=.index)|ux(?=.index)|screen)([\\/]index)?\.js$/

const REPLACED: Record<string, string> = {
  // The launcher turns oclif's debug log off.
  debug: 'module.exports = () => Object.assign(() => {}, {enabled: false})',
  // On Windows it starts PowerShell on every call to learn the shell.
  'wsl-utils': 'export const isWsl = false',
  // Hashing needs no node:crypto, and signing can load it when it asks for random bytes.
  '@noble/hashes/crypto':
    'export const crypto = {getRandomValues: (bytes) => globalThis.crypto.getRandomValues(bytes)}',
}

const PREFIX = '\0start-up:'

function loadOnFirstUse(name: string): string {
  const load = name.startsWith('node:') ? `require('${name}')` : `require(__dirname + '/deferred-${name}.cjs').value`
  // oclif matches plugin names, which are never patterns here, on every call.
  if (name === 'minimatch') {
    return `exports.minimatch = (text, pattern) => (/[*?[{(!]/.test(pattern) ? ${load}.minimatch(text, pattern) : text === pattern)`
  }
  return `module.exports = new Proxy({}, {get(_, key) {
    if (key === '__esModule') return true
    const loaded = ${load}
    return key === 'default' && !loaded.__esModule ? loaded : loaded[key]
  }})`
}

/** Keeps what a call does not use out of the code that every call loads. */
export function leanStartUp(): Plugin {
  const modules = new Map<string, string>()
  const define = (id: string, code: string): string => (modules.set(PREFIX + id, code), PREFIX + id)

  return {
    name: 'lean-start-up',
    // An `import()` of one of Node's own modules would start its ES module loader.
    resolveDynamicImport: (name) =>
      /^node:https?$/.test(name)
        ? define(name.slice(5), `export {default} from '${name}'; export * from '${name}'`)
        : null,
    resolveId: {
      filter: {
        id: new RegExp(
          `^(${[...DEFERRED, ...Object.keys(REPLACED)].join('|')}|[./]+(help|screen|ux)(/index)?|.start-up:.*)$`,
        ),
      },
      async handler(name, importer = '') {
        if (modules.has(name)) return name
        if (!/[\\/](@oclif[\\/]core|@noble[\\/]hashes)[\\/]/.test(importer) || importer.startsWith(PREFIX)) return null
        if (REPLACED[name]) return define(name, REPLACED[name])
        const real = name.startsWith('node:') ? undefined : await this.resolve(name, importer, {kind: 'require-call'})
        const key = name.startsWith('.') ? DEFERRED_OWN.exec(real!.id)?.[1] : name
        if (!key) return null
        const isNew = !modules.has(PREFIX + key)
        const id = define(key, loadOnFirstUse(key))
        if (isNew && real) {
          const entry = define(`entry-${key}`, `export const value = require(${JSON.stringify(real.id)})`)
          this.emitFile({fileName: `deferred-${key}.cjs`, id: entry, type: 'chunk'})
        }
        return id
      },
    },
    load: {filter: {id: /start-up:/}, handler: (id) => modules.get(id)},
  }
}
