import {randomBytes} from 'node:crypto'
import {
  ActionsError,
  type Call,
  CAPPED,
  type Chain,
  describeAmount,
  FREE,
  limitWithReserve,
  sum,
} from '@actions-cli/core'
import {
  type Address,
  concat,
  encodeAbiParameters,
  encodeFunctionData,
  type EncodeFunctionDataParameters,
  getCreate2Address,
  type Hex,
  keccak256,
  parseAbiParameters,
  size,
  toHex,
} from 'viem'
import {CONTRACTS, factoryAbi, ROLES_PROXY_CODE, rolesAbi, safeAbi, SENTINEL} from '../contracts.js'
import type {Safe} from '../safe.js'
import {type Composed, tooLarge} from './compose.js'
import {dateOf, OVERFLOW} from './enforce.js'
import {type LiveGrant, periodName} from './read.js'
import {packRecord} from './record.js'
import {allowanceKey, roleKey, type Scoped} from './rules.js'
import {scopeFunctionData} from './conditions.js'
import type {Terms} from './terms.js'

const MAX_UINT128 = 2n ** 128n - 1n
const PROXY_DEPLOYER: Hex = '0x602d8060093d393df3'
/** What is left of a transaction's 2^24 gas once the Safe, the wallet and a margin have had theirs. */
const MAX_GAS = 13_000_000n
/** Under EIP-8037 less than a third of a grant's gas is execution, and the rest pays for new storage. */
const MAX_GAS_WITH_RESERVE = 3n * MAX_GAS
/** Nodes refuse a transaction of over 128 kB. MultiSend adds 85 bytes to each call. */
const MAX_BYTES = 120_000
/** What a simulated call costs for being a transaction, which it will not be. */
const TRANSACTION_GAS = 21_000n

export interface Installation {
  grant: LiveGrant
  calls: Call[]
}

/** The calls that take modules off a Safe. Each names the module before it in the list as the earlier calls leave it. */
export function disableCalls(safe: Safe, grants: Pick<LiveGrant, 'agent' | 'module'>[]): Call[] {
  const list = [SENTINEL, ...safe.modules]
  return grants.map(({agent, module}) => {
    const at = list.indexOf(module)
    const data = encodeFunctionData({abi: safeAbi, functionName: 'disableModule', args: [list[at - 1]!, module]})
    list.splice(at, 1)
    return {to: safe.address, data, value: 0n, description: `End the grant of ${agent} in ${module}`}
  })
}

function deployment({address}: Safe): {module: Address; call: Call} {
  const owned = encodeAbiParameters(parseAbiParameters('address, address, address'), [address, address, address])
  const initializer = encodeFunctionData({abi: rolesAbi, functionName: 'setUp', args: [owned]})
  const nonce = toHex(randomBytes(32))
  const to = CONTRACTS["Zodiac's module factory"]
  const args = [CONTRACTS['Zodiac Roles 2.1.1'], initializer, BigInt(nonce)] as const
  const salt = keccak256(concat([keccak256(initializer), nonce]))
  const module = getCreate2Address({bytecode: concat([PROXY_DEPLOYER, ROLES_PROXY_CODE]), from: to, salt})
  const data = encodeFunctionData({abi: factoryAbi, functionName: 'deployModule', args})
  return {call: {to, data, value: 0n, description: `Deploy the grant's module at ${module}`}, module}
}

/** The calls that make a grant, and the grant as it will then read. */
export function install(safe: Safe, terms: Terms, {markets, rules}: Composed, expiresAt: number): Installation {
  const {agent, allows, recipients} = terms
  const {call: deploy, module} = deployment(safe)
  const onModule = (description: string, call: Omit<EncodeFunctionDataParameters<typeof rolesAbi>, 'abi'>): Call => ({
    to: module,
    data: encodeFunctionData({abi: rolesAbi, ...call} as EncodeFunctionDataParameters),
    value: 0n,
    description,
  })
  const allow = (description: string, key: Hex, figures: [bigint, bigint, bigint, bigint, bigint]): Call =>
    onModule(description, {functionName: 'setAllowance', args: [key, ...figures]})
  const caps = terms.caps.map(({asset: {metadata}, token}) => ({
    symbol: metadata.symbol,
    decimals: metadata.decimals,
    token,
  }))
  const record = {agent, allows, markets, recipients, caps, rules}

  const calls = [
    deploy,
    ...terms.caps.map(({asset, limit, period}, index) => {
      const description = `Cap it at ${describeAmount(limit, asset)} each ${periodName(period)}`
      return allow(description, allowanceKey(`cap.${index}`), [limit, limit, limit, period, safe.now])
    }),
    // Roles has no expiry. Every rule draws on this allowance, whose first refill overflows, for good, at that moment.
    allow(`End it at ${dateOf(expiresAt)}`, allowanceKey('expiry'), [
      2n ** 127n,
      MAX_UINT128,
      MAX_UINT128,
      BigInt(expiresAt - 1),
      1n,
    ]),
    ...rules.flatMap((rule, index) => [
      onModule(`Rule ${index + 1} is for ${rule.to}`, {
        functionName: 'scopeTarget',
        args: [roleKey(rule.role), rule.to],
      }),
      {to: module, data: scopeFunctionData(rule), value: 0n, description: `Pin the arguments of rule ${index + 1}`},
    ]),
    ...packRecord(record).map(([refill, maxRefill, period, balance, timestamp], index) =>
      allow(`Record the terms, part ${index + 1}`, allowanceKey(`record.${index}`), [
        balance,
        maxRefill,
        refill,
        period,
        timestamp,
      ]),
    ),
    onModule(`Give the rules to ${agent}`, {
      functionName: 'assignRoles',
      args: [agent, rules.map(({role}) => roleKey(role)), rules.map(() => true)],
    }),
    {
      to: safe.address,
      data: encodeFunctionData({abi: safeAbi, functionName: 'enableModule', args: [module]}),
      value: 0n,
      description: 'Enable the module on the Safe',
    },
  ]
  const live = terms.caps.map(({limit, period}, index) => ({
    ...caps[index]!,
    limit,
    period,
    remaining: limit,
    resetsAt: Number(safe.now + period),
  }))
  return {calls, grant: {...record, caps: live, expired: false, expiresAt, module}}
}

interface SimulatedCall {
  status: Hex
  gasUsed: Hex
  returnData?: Hex
  error?: {data?: Hex}
}

/** A rule's call with no amounts. Whether the call itself works is beside the point, so the module does not revert for it. */
function probe({data, role, to}: Scoped): Hex {
  const zeroed = [CAPPED, FREE].reduce(
    (text, marker) => text.replaceAll(marker.toString(16), '0'.repeat(12)),
    data as string,
  )
  const args = [to, 0n, zeroed as Hex, 0, roleKey(role), false] as const
  return encodeFunctionData({abi: rolesAbi, functionName: 'execTransactionWithRole', args})
}

function unproven(problem: string): ActionsError {
  return new ActionsError('config', 'expiry_unproven', `Nothing was granted: ${problem}.`, {
    hint: 'A grant is made only once a simulation shows that it ends. Use an RPC that has eth_simulateV1.',
  })
}

/** EIP-8037 exempts new storage from the cap, but only a transaction that we send ourselves is sure to make use of that. */
async function fitsInGas(chain: Chain, gas: bigint): Promise<boolean> {
  if (gas <= MAX_GAS) return true
  if (gas > MAX_GAS_WITH_RESERVE || chain.settings.bundler) return false
  const limit = (await limitWithReserve(chain)) ?? 0n
  return gas <= (limit * 3n) / 4n
}

/**
 * Refuses a grant that is too large, or that would not end. Its expiry is no feature of the vendor's, so each grant is
 * tried in a simulation: the agent's call must pass one second before the end, and fail at it.
 */
export async function rehearse(chain: Chain, safe: Safe, {calls, grant}: Installation, rule: Scoped): Promise<void> {
  if (calls.reduce((sum, {data}) => sum + size(data) + 85, 0) > MAX_BYTES) throw tooLarge()
  const attempt = (time: number): object => ({
    blockOverrides: {time: toHex(time)},
    calls: [{from: grant.agent, to: grant.module, data: probe(rule)}],
  })
  const setUp = {
    calls: calls.map(({data, to}) => ({from: safe.address, to, data})),
  }
  let blocks: {calls?: SimulatedCall[]}[]
  try {
    const blockStateCalls = [setUp, attempt(grant.expiresAt - 1), attempt(grant.expiresAt)]
    blocks = (await chain.request({method: 'eth_simulateV1', params: [{blockStateCalls}, 'latest']})) as typeof blocks
  } catch (error) {
    const {code, message, reason} = error as ActionsError
    if (/gas/i.test(message)) throw tooLarge()
    throw code === 'network' && reason !== 'rpc_error' && !/HTTP 40[0345]/.test(message)
      ? error
      : unproven(message.replace(/\.$/, ''))
  }
  const [made = [], [before] = [], [after] = []] = Array.isArray(blocks) ? blocks.map((block) => block?.calls) : []
  const gas = sum(made.map(({gasUsed}) => BigInt(gasUsed) - TRANSACTION_GAS))
  if (!(await fitsInGas(chain, gas))) throw tooLarge()
  if (made.length !== calls.length || made.some(({status}) => status !== '0x1') || before?.status !== '0x1') {
    throw unproven('in a simulation, the grant does not work before its expiry')
  }
  if (after?.status !== '0x0' || ![after.returnData, after.error?.data].includes(OVERFLOW)) {
    throw unproven('in a simulation, the grant does not stop at its expiry')
  }
}
