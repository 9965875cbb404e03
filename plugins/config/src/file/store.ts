import {randomUUID} from 'node:crypto'
import {lstatSync} from 'node:fs'
import {mkdir, realpath, rename, rm, stat, writeFile} from 'node:fs/promises'
import {dirname} from 'node:path'
import {
  ActionsError,
  isActionsError,
  isConfigScript,
  locateConfig,
  type Session,
  userConfigPath,
} from '@actions-cli/core'
import {withLock} from './lock.js'

/** The file in use or, under the demo config, the one that would replace it. */
export function configPath(session: Session, configFlag?: string): string {
  return locateConfig(session, configFlag).path ?? userConfigPath(session)
}

export function isPresent(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return false
  }
}

export function refuseScript(path: string): void {
  if (!isConfigScript(path)) return
  throw new ActionsError('validation', 'config_not_json', `${path} is a script, and commands change only JSON.`, {
    hint: 'Change it in an editor.',
  })
}

/** A reader sees the old file or the new one, never a part, and only the user can read it. */
async function replaceFile(path: string, text: string): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`
  try {
    await writeFile(draft, text, {flag: 'wx', flush: true, mode: 0o600})
    await rename(draft, path)
  } finally {
    await rm(draft, {force: true})
  }
}

/** Saves what `produce` returns, if anything. It runs under the lock, so what it reads is still true at the save. */
export async function saveConfig(
  {signal}: Session,
  path: string,
  produce: () => Promise<string | undefined>,
): Promise<void> {
  refuseScript(path)
  try {
    await mkdir(dirname(path), {mode: 0o700, recursive: true})
    // Saving through a link keeps it a link.
    const target = isPresent(path) ? await realpath(path) : path
    if (isPresent(target) && !(await stat(target)).isFile()) throw Object.assign(new Error(), {code: 'not a file'})
    await withLock(target, signal, async () => {
      const text = await produce()
      signal.throwIfAborted()
      if (text !== undefined) await replaceFile(target, text)
    })
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException
    if (isActionsError(error) || !code) throw error
    throw new ActionsError('config', 'config_unwritable', `${path} cannot be saved (${code}).`, {
      hint: 'Check the path, the permissions of its folder and the free space.',
    })
  }
}
