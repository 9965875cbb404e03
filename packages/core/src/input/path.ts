import {homedir} from 'node:os'
import {join} from 'node:path'

/** Turns a leading `~` into the home folder, as a shell would. An MCP client's settings pass through no shell. */
export function expandHome(path: string): string {
  return /^~($|[\\/])/.test(path) ? join(homedir(), path.slice(1)) : path
}
