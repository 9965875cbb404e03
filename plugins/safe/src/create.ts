import {
  ActionsError,
  type Chain,
  type Intent,
  parseAddress,
  type Plan,
  quoted,
  sameAddress,
  type WalletContext,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {
  type Address,
  concat,
  encodeFunctionData,
  getCreate2Address,
  type Hex,
  keccak256,
  type Log,
  pad,
  parseEventLogs,
  toHex,
} from 'viem'
import {CONTRACTS, factoryAbi, requireContracts, safeAbi, SENTINEL} from './contracts.js'
import type {SafeSummary} from './results.js'

const MAX_OWNERS = 50
const SALTS_AT_ONCE = 16
const FACTORY = CONTRACTS["Safe's proxy factory"]
const SINGLETON = CONTRACTS['Safe 1.4.1']

function parseOwners(texts: string[]): Address[] {
  const owners = texts.map((text) => parseAddress(text, '--owner'))
  if (new Set([ZERO_ADDRESS, SENTINEL, ...owners]).size === owners.length + 2 && owners.length <= MAX_OWNERS)
    return owners
  const message = 'An owner is listed twice or cannot sign, or there are too many.'
  throw new ActionsError('validation', 'invalid_owner', message, {
    hint: `List each owner once, and at most ${MAX_OWNERS}.`,
  })
}

function parseThreshold(text: string, owners: number): number {
  if (/^[1-9]\d?$/.test(text) && Number(text) <= owners) return Number(text)
  throw new ActionsError('validation', 'invalid_threshold', `--threshold ${quoted(text)} is not from 1 to ${owners}.`, {
    hint: 'It is how many of the owners must agree.',
  })
}

/** The first salt that these owners have not used, so their first Safe has one address on every chain. */
async function firstFree(chain: Chain, initializer: Hex): Promise<{safe: Address; salt: bigint}> {
  const code = await chain.read({abi: factoryAbi, address: FACTORY, functionName: 'proxyCreationCode'})
  const bytecode = concat([code, pad(SINGLETON)])
  for (let first = 0; ; first += SALTS_AT_ONCE) {
    const tried = await Promise.all(
      Array.from({length: SALTS_AT_ONCE}, async (_, index) => {
        const salt = BigInt(first + index)
        const hashed = keccak256(concat([keccak256(initializer), toHex(salt, {size: 32})]))
        const safe = getCreate2Address({bytecode, from: FACTORY, salt: hashed})
        return {safe, salt, taken: await chain.tryRead({abi: safeAbi, address: safe, functionName: 'getThreshold'})}
      }),
    )
    const free = tried.find(({taken}) => taken === undefined)
    if (free) return free
  }
}

export function createIntent(
  context: WalletContext,
  chain: Chain,
  flags: {owner?: string[]; threshold?: string},
): Intent<SafeSummary, Plan & {safe: Address}> {
  const owners = flags.owner ? parseOwners(flags.owner) : [context.wallet.signer]
  const threshold = parseThreshold(flags.threshold ?? '1', owners.length)
  const handler = CONTRACTS["Safe's fallback handler"]
  const setUp = [owners, BigInt(threshold), ZERO_ADDRESS, '0x', handler, ZERO_ADDRESS, 0n, ZERO_ADDRESS] as const
  const initializer = encodeFunctionData({abi: safeAbi, functionName: 'setup', args: setUp})
  return {
    action: 'createSafe',
    chainId: chain.id,
    args: {owners, threshold},
    async plan() {
      await requireContracts(
        chain,
        "Safe's proxy factory",
        'Safe 1.4.1',
        "Safe's fallback handler",
        'MultiSendCallOnly',
      )
      const {safe, salt} = await firstFree(chain, initializer)
      if (salt > 0n) context.warn('These owners already have a Safe on this chain. This is another.')
      const args = [SINGLETON, initializer, salt] as const
      const data = encodeFunctionData({abi: factoryAbi, functionName: 'createProxyWithNonce', args})
      const description = `Create the Safe ${safe}, which takes ${threshold} of ${owners.join(', ')}`
      return {calls: [{to: FACTORY, data, value: 0n, description}], safe, spends: []}
    },
    report({logs, plan}) {
      const own = logs.filter(({address}) => sameAddress(address, FACTORY)) as Log[]
      const safe = plan?.safe ?? parseEventLogs({abi: factoryAbi, eventName: 'ProxyCreation', logs: own})[0]!.args.proxy
      return {safe, owners, threshold}
    },
  }
}
