// Calls a grant's module with the agent's key and none of the CLI's code.
import {type Address, concat, encodeFunctionData, type Hex, pad, parseAbi, parseEventLogs, toHex} from 'viem'

export const abi = parseAbi([
  'struct Condition { uint8 parent; uint8 paramType; uint8 operator; bytes compValue; }',
  'event ScopeFunction(bytes32 role, address to, bytes4 selector, Condition[] conditions, uint8 options)',
  'event Transfer(address indexed from, address indexed to, uint256 amount)',
  'function execute(address to, uint256 value, bytes data)',
  'function execTransactionWithRole(address to, uint256 value, bytes data, uint8 operation, bytes32 role, bool shouldRevert)',
  'function createAccount(bytes[] owners, uint256 nonce)',
])

const [PASS, WITHIN_ALLOWANCE, ETHER_WITHIN_ALLOWANCE] = [0, 28, 29]
const CALLS_IN_A_BLOCK = 20
export const CONDITION_VIOLATION = '0xd0a9bf58'

export interface Attempt {
  to: Address
  data: Hex
  value?: bigint
  role: Hex
  operation?: number
}

/** The rules that a grant's transaction installed, as its module announced them. */
export async function installedRules(client, {transactions}) {
  const {logs} = await client.getTransactionReceipt({hash: transactions[0].transactionHash})
  return parseEventLogs({abi, eventName: 'ScopeFunction', logs}).map(({args: {conditions, role, selector, to}}) => {
    const top = conditions.slice(1).filter(({parent}) => parent === 0)
    const words = top
      .filter(({paramType}) => paramType !== 0)
      .flatMap(({compValue, operator}): (bigint | string)[] => {
        if (operator === PASS || operator === WITHIN_ALLOWANCE) return [operator === PASS ? 'free' : 'capped']
        return compValue
          .slice(2)
          .match(/.{64}/g)!
          .map((word) => BigInt(`0x${word}`))
      })
    const cap = top.find(({operator}) => operator === WITHIN_ALLOWANCE || operator === ETHER_WITHIN_ALLOWANCE)
    const capIndex = cap && Number(/cap\.(\d+)/.exec(Buffer.from(cap.compValue.slice(2), 'hex').toString())![1])
    return {capIndex, paysEther: cap?.operator === ETHER_WITHIN_ALLOWANCE, role, selector, to, words}
  })
}

export const calldata = (selector: Hex, words: bigint[]): Hex =>
  concat([selector, ...words.map((word) => toHex(BigInt.asUintN(256, word), {size: 32}))])

/** The transaction, from the agent's key, that has its smart wallet make one call. */
export function viaWallet(agent, to: Address, data: Hex) {
  return {data: encodeFunctionData({abi, functionName: 'execute', args: [to, 0n, data]}), to: agent.address}
}

export function viaModule(agent, {data, operation = 0, role, to, value = 0n}: Attempt) {
  const args = [to, value, data, operation, role, true] as const
  return viaWallet(
    agent,
    agent.granted.grant.module,
    encodeFunctionData({abi, functionName: 'execTransactionWithRole', args}),
  )
}

export function deployWallet(devnet, agent, chainId?: number) {
  const call = {
    abi,
    address: devnet.addresses.walletFactory,
    functionName: 'createAccount',
    args: [[pad(agent.signer)], 0n],
  }
  return devnet.sendAs(devnet.addresses.admin, call, chainId)
}

/** Runs transactions one after another on the node's own EVM, and keeps none. */
export async function run(client, agent, transactions: {to: Address; data: Hex}[]) {
  const calls = transactions.map((transaction) => ({...transaction, from: agent.signer, gas: toHex(1_500_000)}))
  const blockStateCalls = Array.from({length: Math.ceil(calls.length / CALLS_IN_A_BLOCK)}, (_, index) => ({
    calls: calls.slice(index * CALLS_IN_A_BLOCK, (index + 1) * CALLS_IN_A_BLOCK),
  }))
  const blocks = await client.request({
    method: 'eth_simulateV1',
    params: [{blockStateCalls, traceTransfers: true}, 'latest'],
  })
  return blocks
    .flatMap((block) => block.calls)
    .map(({error, logs, returnData, status}) => ({logs, passed: status === '0x1', revert: error?.data ?? returnData}))
}

/** Signs and sends one, and says whether it went through. */
export async function send(client, agent, transaction: {to: Address; data: Hex}) {
  const hash = await client.sendTransaction({...transaction, account: agent.account, gas: 1_500_000n})
  return (await client.waitForTransactionReceipt({hash})).status === 'success'
}

const ETH = `0x${'e'.repeat(40)}`

/** Net changes by `holder token`, in lower case. ETH and WETH count as one, since wrapping moves nothing away. */
export function netChanges(results, weth: Address) {
  const changes = new Map<string, bigint>()
  const logs = results.flatMap((result) => (result.passed ? result.logs : []))
  for (const {address, args} of parseEventLogs({abi, eventName: 'Transfer', logs})) {
    const [token, from, to] = [address, args.from, args.to].map((text) => text.toLowerCase())
    if (token === ETH && [from, to].includes(weth)) continue
    const name = token === ETH || token === weth ? 'native' : token
    changes.set(`${from} ${name}`, (changes.get(`${from} ${name}`) ?? 0n) - args.amount)
    changes.set(`${to} ${name}`, (changes.get(`${to} ${name}`) ?? 0n) + args.amount)
  }
  return changes
}
