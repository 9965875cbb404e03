import {type ChildProcessWithoutNullStreams, spawn} from 'node:child_process'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'

import {listening} from './child.js'

/** The platform package's own binary: anvil's JavaScript wrapper exits 0 when the node fails. */
export function anvilBinary(packageRoot: string): string {
  const wrapper = createRequire(join(packageRoot, 'package.json')).resolve('@foundry-rs/anvil/package.json')
  const platform = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
  const manifest = createRequire(wrapper).resolve(`@foundry-rs/anvil-${platform}/package.json`)
  return join(dirname(manifest), 'bin', process.platform === 'win32' ? 'anvil.exe' : 'anvil')
}

/** Starts a node on a free loopback port. */
export function spawnAnvil(packageRoot: string, args: string[]): ChildProcessWithoutNullStreams {
  // Nothing else is inherited: anvil takes its address and its proxy from the environment.
  const {HOME, SystemRoot} = process.env
  const env = {HOME, SystemRoot, NO_COLOR: '1', NO_PROXY: '*'}
  return spawn(anvilBinary(packageRoot), ['--host', '127.0.0.1', '--port', '0', ...args], {env, windowsHide: true})
}

/** Resolves to the node's URL. */
export async function whenAnvilListens(anvil: ChildProcessWithoutNullStreams): Promise<string> {
  const [host] = await listening('anvil', anvil, /Listening on (127\.0\.0\.1:\d+)\s/)
  return `http://${host}`
}

export function stateFile(packageRoot: string, chainId: number): string {
  return join(packageRoot, 'state', `${chainId}.dump`)
}
