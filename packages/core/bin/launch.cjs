const Module = require('node:module')

/** Starts the command line whose package is at `root`. Holds only what must precede loading the bundle. */
module.exports = function launch(root) {
  // oclif's debug log repeats the arguments, which may hold a URL with a credential.
  delete process.env.DEBUG
  delete process.env.CLI_FLAGS_DEBUG

  // Plugins get this copy of core wherever they are installed, so none can bring an older write path.
  const core = require.resolve('../dist/index.cjs')
  const resolve = Module._resolveFilename
  Module._resolveFilename = function (request, ...rest) {
    return request === '@actions-cli/core' ? core : resolve.call(this, request, ...rest)
  }

  require('../dist/main.cjs').main(root)
}
