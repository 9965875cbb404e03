// Installs the tarball and the git URL with npm, each in an empty folder, and runs the demo from both.
// The git URL gives the last commit, without uncommitted changes.
import assert from 'node:assert/strict'
import {execFileSync, spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {npmCommand} from './npm.cjs'
import {CLI, SDK} from './pack/stage.js'
import {packTarballs} from './pack/tarballs.js'
import {REPOSITORY, workspacePackages} from './workspace.js'

/** There npm links a command as a batch file, in the prefix itself. */
const IS_WINDOWS = process.platform === 'win32'
const scratch = mkdtempSync(join(tmpdir(), 'actions-install-'))

function npmInstall(folder: string, args: string[]): void {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{"private": true}')
  // A user's shell has neither the checkout's tools on its path nor `npm run`'s idea of the project.
  const PATH = process.env
    .PATH!.split(delimiter)
    .filter((entry) => !entry.endsWith(join('node_modules', '.bin')))
    .join(delimiter)
  const env = {...process.env, npm_config_local_prefix: undefined, PATH}
  const options = ['--loglevel=http', '--no-audit', '--no-fund']
  const {status, stderr} = spawnSync(...npmCommand(['install', ...options, ...args]), {
    cwd: folder,
    encoding: 'utf8',
    env,
  })
  assert.equal(status, 0, stderr)
  assert.doesNotMatch(stderr, /https?:\S*\/@?actions-(cli|workspace)/, 'npm asked a registry for one of our packages')
}

function checkBinary(binary: string, folder: string): void {
  const env = {HOME: folder, PATH: process.env.PATH}
  const options = {cwd: folder, encoding: 'utf8', env, shell: IS_WINDOWS} as const
  const run = (...args: string[]): string => execFileSync(IS_WINDOWS ? `"${binary}"` : binary, args, options)
  const {steps} = JSON.parse(run('devnet', 'demo')) as {steps: {command: string}[]}
  for (const write of ['wallet swap execute', 'wallet lend open', 'wallet lend close']) {
    assert.ok(
      steps.some(({command}) => command.includes(write)),
      `the demo did not run ${write}`,
    )
  }
  assert.match(run('skill'), /wallet swap execute/)
  const plugins = run('plugins')
  for (const {manifest} of workspacePackages().filter(({manifest}) => manifest.name.includes('/plugin-'))) {
    assert.equal(plugins.includes(manifest.name), manifest.name !== SDK, `${manifest.name} in:\n${plugins}`)
  }
}

function checkTarball(): void {
  const folder = join(scratch, 'tarball')
  npmInstall(folder, [packTarballs(scratch, (name) => name === CLI).get(CLI)!])
  checkBinary(join(folder, 'node_modules/.bin/actions'), folder)
}

function checkGit(): void {
  const folder = join(scratch, 'git')
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], {cwd: REPOSITORY, encoding: 'utf8'}).trim()
  const url = `git+${pathToFileURL(REPOSITORY).href.replace(/\/$/, '')}#${commit}`
  npmInstall(folder, ['--global', '--install-links', '--prefix', folder, url])
  checkBinary(join(folder, IS_WINDOWS ? 'actions' : 'bin/actions'), folder)
}

const checks = Object.entries({tarball: checkTarball, git: checkGit})
const only = process.argv[2]
try {
  assert.ok(!only || checks.some(([name]) => name === only), 'Pass tarball, git or nothing.')
  for (const [name, check] of checks.filter(([name]) => !only || name === only)) {
    check()
    console.log(`Installed from ${name} and ran the demo.`)
  }
} finally {
  rmSync(scratch, {force: true, recursive: true})
}
