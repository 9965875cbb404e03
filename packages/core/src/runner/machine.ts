import {userInfo} from 'node:os'
import {expandHome} from '../input/path.js'

const FOLDERS = ['CACHE', 'CONFIG', 'DATA'].flatMap((kind) => [`ACTIONS_${kind}_DIR`, `XDG_${kind}_HOME`])

function namedUser(): {homedir?: string; shell?: null | string} {
  try {
    return userInfo()
  } catch {
    return {}
  }
}

/** Completes what oclif reads from the environment. A container's user may have no entry in /etc/passwd. */
export function settleEnvironment(env: NodeJS.ProcessEnv): void {
  if (process.platform !== 'win32') {
    env.SHELL ??= namedUser().shell || '/bin/sh'
    // oclif would fall back on the temporary folder, where anyone can plant a config or a plugin.
    env.HOME ||= namedUser().homedir || '/nonexistent'
  }
  for (const name of FOLDERS) if (env[name]) env[name] = expandHome(env[name])
}
