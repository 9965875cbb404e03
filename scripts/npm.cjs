// On Windows `npm` is a batch file, which only a shell can start. Under `npm run` its script is known, so Node runs that.
const script = process.env.npm_execpath ?? ''

/** The program and arguments that run npm with `args`, on any platform. */
exports.npmCommand = (args) => (/\bnpm-cli\.js$/.test(script) ? [process.execPath, [script, ...args]] : ['npm', args])
