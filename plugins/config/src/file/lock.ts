import {randomUUID} from 'node:crypto'
import {mkdir, readdir, rename, rm, rmdir, stat, writeFile} from 'node:fs/promises'
import {hostname} from 'node:os'
import {join} from 'node:path'
import {ActionsError, sleep} from '@actions-cli/core'

// A save takes milliseconds. This covers an owner on another host, or whose process id has been reused.
const STALE_MS = 20_000
const HELD = ['EEXIST', 'ENOTEMPTY', 'EPERM']

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Removes one owner by name, so two processes that both find it stale cannot remove a newer one. */
async function release(lock: string, owner: string): Promise<void> {
  await rm(join(lock, owner), {force: true})
  await rmdir(lock).catch(() => {})
}

async function releaseIfAbandoned(lock: string): Promise<void> {
  for (const owner of await readdir(lock).catch(() => [])) {
    const [pid, , host] = owner.split('+')
    const since = await stat(join(lock, owner)).then(({mtimeMs}) => mtimeMs, Date.now)
    if ((host === hostname() && !isRunning(Number(pid))) || Date.now() - since > STALE_MS) await release(lock, owner)
  }
}

/** The lock is a folder that holds its owner's name. Renaming onto a folder fails unless that folder is empty. */
async function tryLock(lock: string, owner: string): Promise<boolean> {
  const claim = `${lock}.${randomUUID()}`
  await mkdir(claim)
  try {
    await writeFile(join(claim, owner), '')
    await rename(claim, lock)
    return true
  } catch (error) {
    await rm(claim, {force: true, recursive: true})
    if (HELD.includes((error as NodeJS.ErrnoException).code!)) return false
    throw error
  }
}

/** Runs `work` while no other process is changing the file. */
export async function withLock<T>(path: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  const lock = `${path}.lock`
  const owner = [process.pid, randomUUID(), hostname()].join('+')
  while (!(await tryLock(lock, owner))) {
    await releaseIfAbandoned(lock)
    await sleep(10 + Math.random() * 40, signal).catch(() => {
      throw new ActionsError('config', 'config_locked', `Another process is changing ${path}. Nothing was saved.`, {
        hint: `Try again. If none is, remove ${lock}.`,
      })
    })
  }
  try {
    return await work()
  } finally {
    await release(lock, owner)
  }
}
