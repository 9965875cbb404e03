import {failureOf, resultOf, startProxy, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {expect} from 'chai'
import fc from 'fast-check'
import {decodeFunctionResult, encodeFunctionResult, multicall3Abi} from 'viem'
import {pay, stranger} from '../../core/test/helpers.js'

const RUNS = Number(process.env.ACTIONS_FUZZ_RUNS ?? 48)
const SEED = Number(process.env.ACTIONS_FUZZ_SEED ?? 17)
const AT_ONCE = 6

const WORDS = ['0', '1', '20', 'ff', 'f'.repeat(32), `8${'0'.repeat(63)}`, 'f'.repeat(64)].map((word) =>
  word.padStart(64, '0'),
)
const ODD_VALUES = [
  ...[
    undefined,
    null,
    true,
    0,
    -1,
    1.5,
    1e308,
    '',
    'x',
    '0x',
    '0x0',
    '0x1',
    '-0x1',
    '0xzz',
    '\u001B[2J',
    [],
    [null],
    [[]],
    {},
  ],
  ...[`0x${'f'.repeat(16)}`, `0x${'f'.repeat(64)}`, `0x${'f'.repeat(20_001)}`, {toString: 1, valueOf: 1}],
]
const ODD_BODIES = ['', '<html>', 'null', '[]', '{}', '{"result":', '{"error":7}', '['.repeat(100_000)]

const pick = (list, dice) => list[dice() % list.length]

function oddBytes(bytes, dice) {
  const at = 2 + 64 * (dice() % Math.ceil((bytes.length - 1) / 64))
  return dice() % 5 === 0 ? bytes.slice(0, at) : bytes.slice(0, at) + pick(WORDS, dice) + bytes.slice(at + 64)
}

/** The same bytes with one word changed, which in a multicall is mostly a word of one call's answer. */
function oddAnswer(bytes, dice) {
  try {
    const call = {abi: multicall3Abi, functionName: 'aggregate3'}
    const result = decodeFunctionResult({...call, data: bytes})
    const one = pick(result, dice)
    if (dice() % 6 === 0) return oddBytes(bytes, dice)
    Object.assign(one, dice() % 6 === 0 ? {success: !one.success} : {returnData: oddBytes(one.returnData, dice)})
    return encodeFunctionResult({...call, result})
  } catch {
    return oddBytes(bytes, dice)
  }
}

/** The same JSON with one value, at any depth, replaced. */
function oddJson(value, dice) {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : []
  if (keys.length > 0 && dice() % 8 !== 0) {
    const key = pick(keys, dice)
    return Object.assign(structuredClone(value), {[key]: oddJson(value[key], dice)})
  }
  return typeof value === 'string' && value.length >= 66 && dice() % 6 !== 0
    ? oddAnswer(value, dice)
    : pick(ODD_VALUES, dice)
}

function oddReply(reply, dice) {
  const kind = dice() % 12
  if (kind === 0) return {body: pick(ODD_BODIES, dice), status: pick([200, 204, 301, 400, 502], dice)}
  if (kind === 1)
    return {
      error: oddJson(
        {code: 3, data: `0x08c379a0${WORDS[2]}${WORDS[1]}${WORDS[6]}`, message: 'execution reverted'},
        dice,
      ),
    }
  return 'result' in reply ? {result: oddJson(reply.result, dice)} : {error: oddJson(reply.error, dice)}
}

describe('replies that make no sense', function () {
  const devnet = useDevnet()
  this.timeout(Math.max(this.timeout(), RUNS * 2000))

  async function through(command, env, intercept) {
    const proxy = await startProxy(devnet.rpcUrl(), intercept)
    const run = await runInProcess(`${command} --chain base-sepolia --timeout 8`, {
      env: {...env, BASE_SEPOLIA_RPC_URL: proxy.url},
    })
    await proxy.close()
    return {...run, methods: proxy.calls.map(({method}) => method)}
  }

  it(`end in a result or a clear error, never in exit 1 (${RUNS} runs from seed ${SEED})`, async () => {
    const {env} = await devnet.newWallet()
    const deposit = 'wallet lend open --market gauntlet-usdc --amount 100 --idempotency-key first'
    const {hash, transactions} = resultOf(await through(deposit, env))
    const loan = 'wallet borrow open --market demo-dusdc-op --borrow-amount 1 --collateral-amount 10'
    resultOf(await through(loan, env))
    const commands = [
      ...['wallet balance', 'wallet portfolio', 'wallet history --since 1d', 'wallet history --account eoa', 'doctor'],
      ...['lend markets', 'wallet borrow positions', 'swap quotes --in ETH --out OP_DEMO --amount-in 0.01'],
      ...[`--hash ${hash}`, `--hash ${transactions[0].transactionHash}`, '--idempotency-key first'].map(
        (flag) => `wallet status ${flag}`,
      ),
      deposit,
      ...[
        pay(stranger()),
        `${pay(stranger())} --account eoa`,
        loan,
        'wallet lend close --market gauntlet-usdc --amount 1',
      ].map((write) => `${write} --dry-run`),
      'wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1 --dry-run',
    ]
    const methods = []
    for (const command of commands)
      methods.push((await through(command, env)).methods.filter((name) => name !== 'eth_chainId'))

    const cases = fc.sample(fc.array(fc.noBias(fc.nat()), {maxLength: 64, minLength: 64}), {numRuns: RUNS, seed: SEED})
    const faults = []
    let failures = 0
    async function tryOne(number) {
      const index = number % commands.length
      const [first, ...rolls] = cases[number]
      const target = pick(methods[index], () => first)
      // Every reply to one method is changed in the same way, so that a retry does not mend it.
      const run = await through(commands[index], env, async ({method}, forward) => {
        let roll = 0
        return method === target ? oddReply(await forward(), () => rolls[roll++ % rolls.length]) : undefined
      })
      const isBug = run.exitCode === 1 || /Unexpected error/.test(run.stdout + run.stderr)
      if (isBug)
        faults.push(
          `${number} ${commands[index]} on ${target}: ${/Unexpected error.{0,200}/.exec(run.stderr + run.stdout)}`,
        )
      else if (run.exitCode !== 0) failures += Number(failureOf(run).error.length < 2000)
    }
    const numbers = cases.keys()
    await Promise.all(
      Array.from({length: AT_ONCE}, async () => {
        for (const number of numbers) await tryOne(number)
      }),
    )
    expect(faults).to.eql([])
    expect(failures).to.be.within(RUNS / 6, RUNS - 1)
  })
})
