import {ActionsError, type Chain} from '@actions-cli/core'
import type {Address} from 'viem'
import {safeAbi, SENTINEL} from './contracts.js'

const MAX_MODULES = 200

/** A Safe at one block. */
export interface Safe {
  address: Address
  owners: Address[]
  threshold: number
  nonce: bigint
  /** In the order of the Safe's own list. */
  modules: Address[]
  /** The block's time, in seconds. */
  now: bigint
}

/** One request. */
export async function readSafe(chain: Chain, address: Address): Promise<Safe> {
  const safe = {abi: safeAbi, address}
  const [owners, threshold, nonce, page, now] = await Promise.all([
    chain.tryRead({...safe, functionName: 'getOwners'}),
    chain.tryRead({...safe, functionName: 'getThreshold'}),
    chain.tryRead({...safe, functionName: 'nonce'}),
    chain.tryRead({...safe, functionName: 'getModulesPaginated', args: [SENTINEL, BigInt(MAX_MODULES + 1)]}),
    chain.timestamp(),
  ])
  if (!owners || !threshold || nonce === undefined || !page) {
    throw new ActionsError('config', 'not_a_safe', `There is no Safe at ${address} on ${chain.settings.shortname}.`, {
      details: {address},
      hint: 'Check the address and the chain. A Safe exists only on the chains where it was created.',
    })
  }
  if (page[0].length > MAX_MODULES) {
    throw new ActionsError('config', 'too_many_modules', `The Safe has over ${MAX_MODULES} modules.`, {
      hint: "Remove some in Safe's own app.",
    })
  }
  return {address, modules: [...page[0]], nonce, now, owners: [...owners], threshold: Number(threshold)}
}
