import type {Plugin} from 'rolldown'

type Edit = [from: string, to: string]

/** By file under oclif's `lib`. */
const EDITS: Record<string, Edit[]> = {
  // Core reports a closed output itself.
  'command.js': [["process.stdout.on('error',", 'void (']],
  // The first comparison by locale loads ICU's collation tables.
  'config/plugin.js': [['a.id.localeCompare(b.id)', '(a.id < b.id ? -1 : 1)']],
  // Our plugins have no main entry, so this lookup can only fail before the one that finds them.
  'util/find-root.js': [
    [
      'pkgPath = require.resolve(name,',
      "if (!name.startsWith('@actions-cli/plugin-')) pkgPath = require.resolve(name,",
    ],
  ],
  // Only names the platform in --version.
  'util/os.js': [["(await import('wsl-utils')).isWsl ? 'wsl' : ", '']],
  // Two small files for each plugin: a thread pool costs more than it saves.
  'util/fs.js': [['await (0, promises_1.readFile)(', '(0, node_fs_1.readFileSync)(']],
}

/** Takes out of oclif's start what a call does not need. The build fails if a new oclif no longer fits an edit. */
export function editOclif(): Plugin {
  return {
    name: 'edit-oclif',
    transform: {
      filter: {id: /@oclif[\\/]core[\\/]lib[\\/]/},
      handler(code, id) {
        const edits = EDITS[id.replaceAll('\\', '/').split('@oclif/core/lib/').at(-1)!]
        if (!edits) return null
        const stale = edits.find(([from]) => !code.includes(from))
        if (stale) throw new Error(`${id} no longer has ${stale[0]}`)
        return {code: edits.reduce((text, [from, to]) => text.replace(from, to), code), map: null}
      },
    },
  }
}
