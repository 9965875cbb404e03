import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {tempFile, tempFolder} from '@actions-cli/testkit'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'
import {demoConfig} from '../../cli/src/demo/config.js'

/** anvil's first two accounts. */
export const KEYS = [
  '0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80',
  '0x59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d',
]

export const stranger = () => privateKeyToAddress(generatePrivateKey())

/** The demo config with some sections replaced, as a file. */
export const configWith = (sections) => tempFile({...demoConfig, ...sections})

export function namedPipe() {
  const path = join(tempFolder(), 'pipe')
  execFileSync('mkfifo', [path])
  return path
}

export const pay = (to, amount = '1', asset = 'USDC_DEMO') =>
  `wallet transfer --chain base-sepolia --asset ${asset} --amount ${amount} --to ${to}`

/** A devnet wallet's environment for one way of submitting. */
export function onRoute(route, {env}) {
  return {
    ...env,
    BASE_SEPOLIA_BUNDLER_URL: route === 'direct' ? '' : env.BASE_SEPOLIA_BUNDLER_URL,
    BASE_SEPOLIA_PAYMASTER_URL: route === 'sponsored' ? env.BASE_SEPOLIA_PAYMASTER_URL : '',
  }
}

export const isSend = ({method}) => method === 'eth_sendRawTransaction' || method === 'eth_sendUserOperation'

export const rpcError = (message, code = -32_000) => ({error: {code, message}})

export const withoutSimulation = ({method}) =>
  method === 'eth_simulateV1' ? rpcError('Method not found', -32_601) : undefined
