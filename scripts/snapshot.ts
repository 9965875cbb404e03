// Records additions to the public surface. It refuses to record a change that would break a caller.
import {writeFileSync} from 'node:fs'
import {builtCommands} from './binary.js'
import {breakingChanges, recordedSurface, SNAPSHOT, surfaceOf} from './snapshot/surface.js'

const surface = surfaceOf(builtCommands())
const broken = breakingChanges(recordedSurface(), surface)
if (broken.length > 0) {
  console.error(`These changes would break callers:\n${broken.join('\n')}`)
  process.exitCode = 1
} else writeFileSync(SNAPSHOT, `${JSON.stringify(surface, undefined, 1)}\n`)
