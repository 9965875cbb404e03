// Builds what has changed. A script, because no one way to set a variable works in every shell.
const {spawnSync} = require('node:child_process')

const args = [require.resolve('turbo/bin/turbo'), 'run', 'build', '--output-logs=errors-only', ...process.argv.slice(2)]
const env = {...process.env, TURBO_TELEMETRY_DISABLED: '1'}
process.exitCode = spawnSync(process.execPath, args, {env, stdio: 'inherit'}).status ?? 1
