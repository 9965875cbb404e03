import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fails, succeeds, tempFolder} from '@actions-cli/testkit'

/** A user whose config folder is empty. */
export function newUser(extra = {}) {
  const folder = join(tempFolder(), 'actions')
  const env = {...extra, ACTIONS_CONFIG_DIR: folder}
  const path = join(folder, 'config.json')
  const text = () => readFileSync(path, 'utf8')
  return {
    env,
    folder,
    path,
    text,
    saved: () => JSON.parse(text()),
    run: (args) => succeeds(args, {env}),
    refused: (args, exitCode, reason) => fails(args, exitCode, reason, {env}),
  }
}
