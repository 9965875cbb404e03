// Preloaded to report a process's peak memory, in KiB, on descriptor 3.
const {existsSync, readFileSync, writeSync} = require('node:fs')

// On Linux maxRSS starts from the parent's size.
const STATUS = '/proc/self/status'
process.on('exit', () => {
  const peak = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1]
  writeSync(3, String(peak || process.resourceUsage().maxRSS))
})
