import {relative, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import js from '@eslint/js'
import {defineConfig} from 'eslint/config'
import typescript from 'typescript-eslint'
import {noCycles} from './scripts/lint/no-cycles.js'

const restrictImports = (...patterns) => ({'no-restricted-imports': ['error', {patterns}]})

const plugins = {regex: '^(@actions-cli/plugin-|actions-cli)', message: 'Reach a plugin through an oclif hook.'}
const otherPackages = {
  regex: '^(\\.\\./)+(packages/|plugins/|[a-z]+/src/)',
  message: 'Import another package by its name.',
}
const testkit = {regex: '^@actions-cli/testkit', message: 'The testkit is for tests.'}

const outsideCore = [
  plugins,
  otherPackages,
  testkit,
  {regex: '^@actions-cli/protocols', message: 'Core knows no protocol.'},
]

const CORE = fileURLToPath(import.meta.resolve('./packages/core/src'))
// From the bottom up, as docs/internals/architecture.md draws them.
const CORE_LAYERS = [
  ...['values', 'session', 'input', 'chain', 'keys', 'config', 'context', 'resolve', 'protocol', 'write', 'accounts'],
  ...[
    'wallet',
    'output',
    'history',
    'command',
    'runner',
    'describe',
    'doctor',
    'installation',
    'commands',
    'main',
    'codec',
    'index',
  ],
]

/** Goes by where a path leads, so that `import()` and a folder's own `commands.ts` are told apart. */
const importsGoDown = {
  create({filename, report}) {
    const layerOf = (file) => CORE_LAYERS.indexOf(relative(CORE, file).split(/[\\/.]/)[0])
    const check = ({source}) => {
      if (!source?.value?.startsWith('.')) return
      const [from, to] = [filename, resolve(filename, '..', source.value)].map(layerOf)
      if (to > from)
        report({
          node: source,
          message: `${CORE_LAYERS[from] ?? 'An unlisted layer'} may not import ${CORE_LAYERS[to]}.`,
        })
    }
    return {'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check}
  },
}

export default defineConfig(
  {ignores: ['**/dist', '**/generated', 'coverage', 'release']},
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.cjs'],
    languageOptions: {sourceType: 'commonjs', globals: {__dirname: 'readonly', process: 'readonly'}},
    rules: {'@typescript-eslint/no-require-imports': 'off'},
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/test/**'],
    rules: {'@typescript-eslint/explicit-module-boundary-types': 'error'},
  },
  {
    files: ['packages/core/src/**'],
    plugins: {layers: {rules: {down: importsGoDown}}},
    rules: {...restrictImports(...outsideCore), 'layers/down': 'error'},
  },
  {
    files: ['plugins/*/src/**', 'packages/{cli,protocols}/src/**'],
    rules: restrictImports(plugins, otherPackages, testkit, {
      regex: '^(@actions-cli/core/|@oclif/core)',
      message: "Use core's public entry, which shares one copy of oclif.",
    }),
  },
  {
    files: ['{packages,plugins}/*/src/**'],
    ignores: ['packages/core/src/output/streams.ts'],
    rules: {'no-console': 'error'},
  },
  {
    files: ['{packages,plugins}/*/src/**/*.ts'],
    plugins: {imports: {rules: {'no-cycles': noCycles}}},
    rules: {'imports/no-cycles': 'error'},
  },
  {
    files: ['{packages,plugins}/*/src/commands/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        {name: 'process', message: 'A command never prints or exits; use its session.'},
      ],
      'no-restricted-syntax': ['error', {selector: 'CatchClause', message: 'A command never catches.'}],
    },
  },
  {
    files: ['**/test/**'],
    // chai's `expect(x).to.be.true` is an expression.
    rules: {'@typescript-eslint/no-unused-expressions': 'off'},
  },
)
