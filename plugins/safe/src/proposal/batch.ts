import type {Call, Chain, WalletContext} from '@actions-cli/core'
import {type Hex, keccak256, stringToHex} from 'viem'

const MAX_DESCRIPTION = 1000

type Batch = {meta?: object} & Record<string, unknown>

/** The Transaction Builder's own form: an object is its sorted keys as a list, then each value and a comma. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null)
  const keys = Object.keys(value).sort()
  return `{${JSON.stringify(keys)}${keys.map((key) => `${canonical((value as Batch)[key])},`).join('')}}`
}

/** It covers all but the batch's name. It shows damage, and not forgery: anyone can compute it. */
export function checksumOf(batch: Batch): Hex {
  const meta = Object.fromEntries(Object.entries(batch.meta ?? {}).filter(([key]) => key !== 'checksum'))
  return keccak256(stringToHex(canonical({...batch, meta: {...meta, name: null}})))
}

/** The calls as a batch that Safe's Transaction Builder imports. */
export function propose({wallet}: Pick<WalletContext, 'wallet'>, chain: Pick<Chain, 'id'>, calls: Call[]): object {
  const words = calls.map(({description}) => description).join('; ')
  const batch = {
    version: '1.0',
    chainId: String(chain.id),
    createdAt: Date.now(),
    meta: {
      name: 'Proposal from actions',
      // In ASCII, so that no editor or escape on the way changes what the checksum covers.
      description: words.replace(/[^ -~]/g, '?').slice(0, MAX_DESCRIPTION),
      createdFromSafeAddress: wallet.address,
      createdFromOwnerAddress: '',
    },
    transactions: calls.map(({data, to, value}) => ({to, value: String(value), data})),
  }
  return {...batch, meta: {...batch.meta, checksum: checksumOf(batch)}}
}
