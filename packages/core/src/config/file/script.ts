import {Console} from 'node:console'
import {statSync} from 'node:fs'
import Module, {createRequire} from 'node:module'
import {dirname, resolve} from 'node:path'
import {Writable} from 'node:stream'
import {pathToFileURL} from 'node:url'
import {transform} from 'sucrase'
import {isActionsError} from '../../values/errors.js'
import {faultError, type Input, type Position} from '../../input/fault.js'
import {readTextInput} from '../../input/text-file.js'
import {inertText} from '../../values/text.js'
import {isConfigScript} from '../source.js'

type Exports = Record<string, unknown>
type Body = (scope: object) => Promise<void>
type Compiler = Module & {_compile(code: string, file: string): void}

// How sucrase writes an import statement. Awaiting it lets a script import packages that are only ES modules.
const IMPORT = /(\bvar _[\w$]+ = |^|;\s*)require\(('[^']+'|"[^"]+")\);/gm
const EXPORT_NAMES = ['default', 'config', 'actionsConfig']

/** A neighbouring script, named as TypeScript allows: without its extension, or by the `.js` that it would become. */
function findScript(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined
  const path = resolve(dirname(importer), specifier)
  return [path, path.replace(/js$/, 'ts'), `${path}.ts`, `${path}.js`, `${path}/index.ts`, `${path}/index.js`].find(
    (file) => isConfigScript(file) && statSync(file, {throwIfNoEntry: false})?.isFile(),
  )
}

function scriptError(file: string, error: unknown): Error {
  if (isActionsError(error)) return error
  const {loc, message = 'it threw'} = Object(error) as {loc?: Position; message?: string}
  return faultError({
    code: 'config',
    file,
    hint: 'Correct the script, and install what it imports beside it.',
    position: loc && {line: loc.line, column: loc.column},
    problem: `failed to run: ${inertText(String(message).split('\n')[0]!.replace(/\.$/, ''), 1024)}`,
    reason: 'config_script_failed',
  })
}

/** Runs a script without its types. Node 20 cannot strip them, and reading a config may write no file. */
async function runScript(file: string, started: Map<string, {exports: Exports}>): Promise<Exports> {
  const known = started.get(file)
  if (known) return known.exports
  const module = {exports: {}}
  started.set(file, module)
  try {
    const {code} = transform(await readTextInput(file, 'config'), {
      disableESTransforms: true,
      preserveDynamicImport: true,
      transforms: ['typescript', 'imports'],
    })
    const body = code.replace(IMPORT, '$1await __import($2);').replace(/\bimport\.meta\b/g, '__meta')
    const wrapper = new Module(file) as Compiler
    // Compiled under the script's own name, `import()` looks for packages beside the script.
    wrapper._compile(
      `exports.load = (name) => import(name); exports.run = async ({__import, __meta, console, exports, module, require}) => {{${body}\n}}`,
      file,
    )
    const {load, run} = wrapper.exports as {load(name: string): Promise<Exports>; run: Body}
    const require = createRequire(file)
    await run({
      async __import(name: string): Promise<unknown> {
        const script = findScript(name, file)
        if (script) return runScript(script, started)
        return name.endsWith('.json') ? require(name) : {__esModule: true, ...(await load(name))}
      },
      __meta: {dirname: dirname(file), filename: file, url: pathToFileURL(file).href},
      // Both streams belong to the command's one JSON document.
      console: new Console(new Writable({write: (_chunk, _encoding, done) => done()})),
      exports: module.exports,
      module,
      require,
    })
    return module.exports
  } catch (error) {
    throw scriptError(file, error)
  }
}

/** The config that a `.ts` or `.js` file exports. */
export async function readScriptInput(file: string): Promise<Input> {
  const exported = Object(await runScript(file, new Map())) as Exports
  const fault: Input['fault'] = (path, problem, hint, reason = 'invalid_config') =>
    faultError({code: 'config', file, hint, path, problem, reason})
  const value = 'chains' in exported ? exported : EXPORT_NAMES.map((name) => exported[name]).find(Boolean)
  if (!value) throw fault([], 'exports no config', 'Export it as the default, or as `config` or `actionsConfig`.')
  return {fault, value}
}
