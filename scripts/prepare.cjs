// npm runs this in its clone when it installs from the git URL, and then packs the root package's `files`.
const {execFileSync} = require('node:child_process')
const {existsSync} = require('node:fs')
const {join} = require('node:path')
const {npmCommand} = require('./npm.cjs')

const root = join(__dirname, '..')
// pnpm runs it too, on each install of the workspace, and npm runs it twice.
const needed = /\bnpm-cli\.js$/.test(process.env.npm_execpath ?? '') && !existsSync(join(root, 'release/actions-cli'))

if (needed) {
  // These settings are for the user's install, and would send the build's own to the wrong place.
  const outer = /^npm_config_(global|location|prefix|local_prefix|install_links|force|include|omit|save.*)$|^NODE_ENV$/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)))
  execFileSync(...npmCommand(['run', 'pack', '--', '--unpacked']), {cwd: root, env, stdio: ['ignore', 2, 2]})
}
