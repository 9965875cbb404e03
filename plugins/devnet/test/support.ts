import {setTimeout as sleep} from 'node:timers/promises'

import {runCli, tempFolder} from '@actions-cli/testkit'

/** Makes data folders whose devnets are stopped when the suite ends. */
export function useDataFolders() {
  const made = []
  after(() => Promise.all(made.map((options) => runCli('devnet down', options))))
  return (env = {}) => {
    made.push({env: {ACTIONS_DATA_DIR: tempFolder(), ...env}})
    return made.at(-1)
  }
}

export async function rpc(url, method, ...params) {
  const body = JSON.stringify({id: 1, jsonrpc: '2.0', method, params})
  return (await fetch(url, {body, headers: {'content-type': 'application/json'}, method: 'POST'})).json()
}

export const answers = (url) =>
  rpc(url, 'eth_chainId').then(
    () => true,
    () => false,
  )

export async function until(condition) {
  while (!(await condition())) await sleep(25)
}

/** The message that `work` fails with. */
export const failure = (work) =>
  work.then(
    () => 'no failure',
    (error) => error.message,
  )
