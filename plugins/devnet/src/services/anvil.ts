import {spawn} from 'node:child_process'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'

import {listening, type Server} from './child.js'

/** The platform package's own binary: anvil's JavaScript wrapper exits 0 when the node fails. */
export function anvilBinary(packageRoot: string): string {
  const wrapper = createRequire(join(packageRoot, 'package.json')).resolve('@foundry-rs/anvil/package.json')
  const platform = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
  const manifest = createRequire(wrapper).resolve(`@foundry-rs/anvil-${platform}/package.json`)
  return join(dirname(manifest), 'bin', process.platform === 'win32' ? 'anvil.exe' : 'anvil')
}

/** Starts a node on a free loopback port. Aborting `signal` ends it. */
export function startAnvil(packageRoot: string, args: string[], signal?: AbortSignal): Promise<Server> {
  // ANVIL_IP_ADDR and its like would override the flags.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(ANVIL|FOUNDRY)_/.test(name)))
  const child = spawn(anvilBinary(packageRoot), ['--host', '127.0.0.1', '--port', '0', ...args], {env, signal})
  return listening('anvil', child, /Listening on 127\.0\.0\.1:(\d+)\s/)
}

export function stateFile(packageRoot: string, chainId: number): string {
  return join(packageRoot, 'state', `${chainId}.dump`)
}
