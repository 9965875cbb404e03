import {chainVariable, describeChain, type Session, shape, shellWord} from '@actions-cli/core'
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

/** The variables that point the CLI at the devnet. */
export function environment({chains, privateKey}: Devnet): Record<string, string> {
  const env: Record<string, string> = {PRIVATE_KEY: privateKey}
  for (const {bundlerUrl, paymasterUrl, rpcUrl, shortname} of chains) {
    env[chainVariable(shortname, 'RPC_URL')] = rpcUrl
    if (bundlerUrl) env[chainVariable(shortname, 'BUNDLER_URL')] = bundlerUrl
    if (paymasterUrl) env[chainVariable(shortname, 'PAYMASTER_URL')] = paymasterUrl
  }
  return env
}

/** Lines for a POSIX shell's `eval`. They also unset the caller's settings that would lead away from the devnet. */
export async function shellExports(devnet: Devnet, {env}: Session): Promise<string> {
  const wanted = environment(devnet)
  const chainNames = (await Promise.all(devnet.chains.map(({chainId}) => describeChain(chainId)))).flatMap(
    ({names}) => names,
  )
  const services = chainNames.flatMap((name) => [
    chainVariable(name, 'BUNDLER_URL'),
    chainVariable(name, 'PAYMASTER_URL'),
  ])
  const conflicting = [...WALLET_VARIABLES, ...services].filter((name) => name in env && !(name in wanted))
  return [
    ...conflicting.map((name) => `unset ${name}`),
    ...Object.entries(wanted).map(([name, value]) => `export ${name}=${shellWord(value)}`),
  ].join('\n')
}
