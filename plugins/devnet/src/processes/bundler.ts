import {createRequire} from 'node:module'
import {type AddressInfo, Server} from 'node:net'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'

import {type Hex, parseEther} from 'viem'
import {entryPoint07Address, entryPoint08Address} from 'viem/account-abstraction'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'

import {addresses} from '../addresses.js'
import {credit} from '../services/faucet.js'
import {connect, type Rpc} from '../services/rpc.js'

const GAS_MONEY = parseEther('10000')
const CENTURY_SECONDS = 100 * 365 * 86_400

/** Runs Alto and Pimlico's test paymaster for one node in this process, and announces their URLs. */
export async function runBundler(packageRoot: string, rpcUrl: string): Promise<void> {
  // The pipe closes even if the supervisor is killed outright.
  process.stdin.on('close', () => process.exit()).resume()
  process.on('SIGTERM', () => process.exit())
  const rpc = connect(rpcUrl)
  const require = createRequire(join(packageRoot, 'package.json'))

  const [executor, utility] = await Promise.all([fundedKey(rpc), fundedKey(rpc)])
  const flags = {
    'rpc-url': rpcUrl,
    entrypoints: addresses.entryPoint,
    'executor-private-keys': executor,
    'utility-private-key': utility,
    'safe-mode': false,
    'block-time': 100,
    'min-bundle-interval': 50,
    'max-bundle-interval': 50,
    'log-level': 'error',
  }
  process.argv.splice(2, Infinity, ...Object.entries(flags).flatMap(([name, value]) => [`--${name}`, `${value}`]))
  const alto = pathToFileURL(join(dirname(require.resolve('@pimlico/alto')), 'cli', 'alto.js')).href
  const bundlerUrl = await onLoopback(() => import(alto))

  await fillNewerEntryPoints(rpc)
  providePromiseWithResolvers()
  const {paymaster} = await import('@pimlico/mock-paymaster')
  await sponsorForEver(require.resolve('@pimlico/mock-paymaster'))
  const paymasterUrl = await onLoopback(() =>
    paymaster({anvilRpc: rpcUrl, altoRpc: bundlerUrl, host: '127.0.0.1', port: 0}).start(),
  )
  process.stdout.write(`\nready ${bundlerUrl} ${paymasterUrl}\n`)
}

async function fundedKey(rpc: Rpc): Promise<Hex> {
  const key = generatePrivateKey()
  await credit(rpc, [{owner: privateKeyToAddress(key), token: 'native', amount: GAS_MONEY}])
  return key
}

/** Puts the server that `start` opens on a free loopback port. Alto has no such setting, and binds every interface. */
function onLoopback(start: () => Promise<unknown>): Promise<string> {
  const original = Object.getOwnPropertyDescriptor(Server.prototype, 'listen')!
  return new Promise((resolve, reject) => {
    Server.prototype.listen = function (this: Server, ...args: unknown[]) {
      Object.defineProperty(Server.prototype, 'listen', original)
      const callback = args.find((arg): arg is () => void => typeof arg === 'function')
      this.once('listening', () => resolve(`http://127.0.0.1:${(this.address() as AddressInfo).port}`))
      return this.listen({host: '127.0.0.1', port: 0}, callback)
    }
    start().catch(reject)
  })
}

/** The paymaster makes a deposit with all three EntryPoint versions, and 0.6's code can take it for the other two. */
async function fillNewerEntryPoints(rpc: Rpc): Promise<void> {
  const code = await rpc<Hex>('eth_getCode', addresses.entryPoint, 'latest')
  for (const address of [entryPoint07Address, entryPoint08Address]) {
    if ((await rpc<Hex>('eth_getCode', address, 'latest')) === '0x') await rpc('anvil_setCode', address, code)
  }
}

/** The paymaster dates each sponsorship by the wall clock, so all would be expired on a chain whose clock was moved on. */
async function sponsorForEver(entry: string): Promise<void> {
  const module = pathToFileURL(join(dirname(entry), '..', '_esm', 'constants.js')).href
  const {constants} = (await import(module)) as {constants: {validForSeconds: number}}
  constants.validForSeconds = CENTURY_SECONDS
}

/** The paymaster needs it, and Node 20 lacks it. */
function providePromiseWithResolvers(): void {
  if ('withResolvers' in Promise) return
  const withResolvers = (): object => {
    const resolvers = {}
    const promise = new Promise((resolve, reject) => Object.assign(resolvers, {resolve, reject}))
    return {promise, ...resolvers}
  }
  Object.assign(Promise, {withResolvers})
}
