import {chainVariable, type Session, shape} from '@actions-cli/core'
import type {Address} from 'viem'

import type {Devnet} from './record.js'

export interface ChainReport {
  chainId: number
  shortname: string
  rpcUrl: string
  bundlerUrl?: string
  paymasterUrl?: string
  forkOf?: string
}

export const chainsShape: shape.Shape<ChainReport[]> = shape.array(
  shape.object({
    chainId: shape.integer(),
    shortname: shape.text(),
    rpcUrl: shape.text(),
    bundlerUrl: shape.optional(shape.text()),
    paymasterUrl: shape.optional(shape.text()),
    forkOf: shape.optional(shape.text('The forked RPC, without its credentials.')),
  }),
)

/** Settings that would pick another key or wallet than the devnet's. */
const WALLET_VARIABLES = ['ACTIONS_KEYSTORE', 'ACTIONS_WALLET_ADDRESS', 'ACTIONS_COSIGNERS']

export function report({chains, signer, wallet}: Devnet): {wallet: Address; signer: Address; chains: ChainReport[]} {
  return {
    wallet,
    signer,
    chains: chains.map(({chainId, shortname, rpcUrl, bundlerUrl, paymasterUrl, forkOf}) => ({
      chainId,
      shortname,
      rpcUrl,
      ...(bundlerUrl && {bundlerUrl, paymasterUrl}),
      ...(forkOf && {forkOf}),
    })),
  }
}

function chainVariables({chains}: Devnet): [string, string | undefined][] {
  return chains.flatMap(({bundlerUrl, paymasterUrl, rpcUrl, shortname}) => [
    [chainVariable(shortname, 'RPC_URL'), rpcUrl],
    [chainVariable(shortname, 'BUNDLER_URL'), bundlerUrl],
    [chainVariable(shortname, 'PAYMASTER_URL'), paymasterUrl],
  ])
}

/** The variables that point the CLI at the devnet. */
export function environment(devnet: Devnet): Record<string, string> {
  const urls = chainVariables(devnet).filter((entry): entry is [string, string] => entry[1] !== undefined)
  return {PRIVATE_KEY: devnet.privateKey, ...Object.fromEntries(urls)}
}

/** Lines for a POSIX shell's `eval`. They also unset what the caller has set that would lead away from the devnet. */
export function shellExports(devnet: Devnet, {env}: Session): string {
  const wanted = environment(devnet)
  const conflicting = [...WALLET_VARIABLES, ...chainVariables(devnet).map(([name]) => name)]
  return [
    ...conflicting.filter((name) => name in env && !(name in wanted)).map((name) => `unset ${name}`),
    ...Object.entries(wanted).map(([name, value]) => `export ${name}=${shellWord(value)}`),
  ].join('\n')
}

function shellWord(text: string): string {
  return /^[\w:/.-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`
}
