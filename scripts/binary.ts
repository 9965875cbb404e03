import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import type {CommandDescription} from '../packages/core/src/describe/commands.js'
import {REPOSITORY} from './workspace.js'

export type {CommandDescription, Input} from '../packages/core/src/describe/commands.js'

/** Runs the checkout's build in an empty home, so that no plugin of the user's shows. */
export function runBinary(...args: string[]): string {
  const HOME = mkdtempSync(join(tmpdir(), 'actions-home-'))
  try {
    const options = {encoding: 'utf8', env: {HOME}, maxBuffer: Infinity} as const
    return execFileSync(process.execPath, [join(REPOSITORY, 'bin/actions'), ...args], options)
  } finally {
    rmSync(HOME, {force: true, recursive: true})
  }
}

export function builtCommands(): CommandDescription[] {
  return JSON.parse(runBinary('schema', '--full')) as CommandDescription[]
}
