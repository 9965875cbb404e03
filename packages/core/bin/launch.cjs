const Module = require('node:module')
const {sep} = require('node:path')

// A bundle's chunk, which lies beside the one that asks for it. Node would search for each, and follow its links.
const CHUNK = /^\.\/[\w-]+-[\w-]{8}\.cjs$/

/** Starts the command line whose package is at `root`. Holds only what must precede loading the bundle. */
module.exports = function launch(root) {
  // oclif's debug log repeats the arguments, which may hold a URL with a credential.
  delete process.env.DEBUG
  delete process.env.CLI_FLAGS_DEBUG

  // Plugins get this copy of core wherever they are installed, so none can bring an older write path.
  const core = require.resolve('../dist/index.cjs')
  const resolve = Module._resolveFilename
  Module._resolveFilename = function (request, parent, ...rest) {
    if (request === '@actions-cli/core') return core
    if (request === '@actions-cli/core/codec') return core.replace(/index\.cjs$/, 'codec.cjs')
    if (CHUNK.test(request) && parent?.path?.endsWith(`${sep}dist`)) return parent.path + sep + request.slice(2)
    return resolve.call(this, request, parent, ...rest)
  }

  require('../dist/main.cjs').main(root)
}
