import {BASE_SEPOLIA, failureOf, resultOf, startCli, startProxy, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {expect} from 'chai'
import {isSend, onRoute, pay, stranger} from '../helpers.js'

const SECRET = 'pl4nt3dcr3d3nt1al'
const SERVERS = {
  direct: ['RPC'],
  bundler: ['RPC', 'BUNDLER'],
  sponsored: ['RPC', 'BUNDLER', 'PAYMASTER'],
  granted: ['RPC'],
}
const FUNDS = {
  direct: {signer: {ETH: '1'}, wallet: {USDC_DEMO: '10'}},
  bundler: {signer: {}, wallet: {ETH: '1', USDC_DEMO: '10'}},
  sponsored: {signer: {}, wallet: {USDC_DEMO: '10'}},
  granted: {signer: {ETH: '1'}, wallet: {}},
}
const FAULTS = {
  refused: undefined,
  429: () => ({body: SECRET, status: 429}),
  500: () => ({body: SECRET, status: 500}),
  malformed: () => ({body: `{"result": "${SECRET}`, status: 200}),
  hang: () => 'hang',
  dropped: async (forward) => (await forward(), 'drop'),
  killed: async (forward, child) => (await forward(), child.kill('SIGKILL'), 'hang'),
}

// A process of its own can be killed, and shows all that reaches its output. The other runs share this one.
const IN_OWN_PROCESS = ['500', 'killed']

/** Lets a few cells use the processor at a time, while any number wait for a deadline. */
function gate(slots) {
  const queue = []
  return async () => {
    if (slots-- <= 0) await new Promise((resolve) => queue.push(resolve))
    let held = true
    return () => {
      if (held) slots++
      if (held) queue.shift()?.()
      held = false
    }
  }
}

describe('the fault matrix', function () {
  this.timeout(1_200_000)
  const devnet = useDevnet({bundler: true})
  const enter = gate(3)

  /** Makes the wallet the agent of a new Safe, whose cap would let it pay twice. */
  async function grantTo(wallet, to) {
    const owner = await devnet.newWallet({signer: {ETH: '1'}, wallet: {}})
    const asOwner = async (args) =>
      resultOf(await runInProcess(`safe ${args} --chain base-sepolia`, {env: onRoute('direct', owner)}))
    const {safe} = await asOwner('create --account eoa')
    await devnet.fund(safe, {USDC_DEMO: '10'}, BASE_SEPOLIA)
    const terms = `--expires 7d --allow transfer --recipient ${to} --cap USDC_DEMO=10/day`
    await asOwner(`grant --safe ${safe} --agent ${wallet.address} ${terms}`)
    return {...onRoute('direct', wallet), ACTIONS_ACCOUNT: 'safe', ACTIONS_SAFE: safe}
  }

  /** One write with a fault from `step` on, then a retry with the same key and no fault. */
  async function runCell(route, fault, step, previous) {
    const leave = await enter()
    const wallet = await devnet.newWallet(FUNDS[route])
    const to = stranger()
    const env = {...(route === 'granted' ? await grantTo(wallet, to) : onRoute(route, wallet)), DEBUG: '*'}
    const faulty = {...env}
    const args = `${pay(to)} --idempotency-key rent`
    const cell = {fault, seen: [], sent: false, step, struck: false}
    const proxies = {}
    const strike = () => ((cell.struck = true), leave())

    for (const server of SERVERS[route]) {
      const variable = `BASE_SEPOLIA_${server}_URL`
      proxies[server] = await startProxy(env[variable], async (call, forward) => {
        const name = `${server} ${call.method}`
        cell.seen.push(`${name} ${cell.seen.filter((seen) => seen.startsWith(`${name} `)).length + 1}`)
        cell.sent ||= isSend(call)
        if (fault === 'refused') {
          if (cell.seen.at(-1) === previous) {
            proxies[step.split(' ')[0]].refuse()
            strike()
          }
          return {body: JSON.stringify(await forward()), headers: {connection: 'close'}, status: 200}
        }
        if (!step?.startsWith(`${name} `) || !cell.seen.includes(step)) return undefined
        strike()
        return FAULTS[fault](forward, cli.child)
      })
      faulty[variable] = `${proxies[server].url.replace('//', `//agent:${SECRET}@`)}/v2/${SECRET}?key=${SECRET}`
    }
    if (fault === 'refused' && !previous) {
      proxies.RPC.refuse()
      cell.struck = true
    }

    const first = `${args} --timeout ${fault ? 20 : 100}`
    const cli = IN_OWN_PROCESS.includes(fault)
      ? startCli(first, {env: faulty})
      : {child: undefined, done: runInProcess(first, {env: faulty})}
    cell.first = await cli.done
    leave()
    await Promise.all(Object.values(proxies).map((proxy) => proxy.close()))
    const leaveAgain = await enter()
    cell.retry = await runInProcess(args, {env})
    leaveAgain()
    return {...cell, key: wallet.privateKey.slice(2), to}
  }

  /** The requests of an undisturbed write: all up to the send, then the first poll of each kind. */
  async function stepsOf(route) {
    const {first, seen} = await runCell(route)
    resultOf(first)
    const send = seen.findIndex((step) => step.includes('eth_send'))
    return seen.filter((step, index) => index <= send || step.endsWith('Receipt 1'))
  }

  async function check({fault, first, key, retry, sent, struck, to}) {
    expect(struck, 'the fault was reached').to.equal(true)
    const second = resultOf(retry)
    expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(1_000_000n)
    for (const secret of [key, SECRET]) expect(JSON.stringify([first, retry])).not.to.include(secret)

    if (first.exitCode === 0) expect(second).to.include({hash: resultOf(first).hash, replayed: true})
    else if (first.exitCode === null) expect(fault).to.equal('killed')
    else if (sent)
      expect(failureOf(first))
        .to.include({exitCode: 7})
        .and.have.nested.property('details.hash')
        .that.matches(/^0x[\da-f]{64}$/)
    else expect(failureOf(first)).to.include({exitCode: 4})
    if (!sent) expect(second).not.to.have.property('replayed')
  }

  for (const route of Object.keys(SERVERS)) {
    it(`moves funds exactly once in every cell of the ${route} route`, async () => {
      const steps = await stepsOf(route)
      const sending = SERVERS[route].includes('BUNDLER')
        ? 'BUNDLER eth_sendUserOperation 1'
        : 'RPC eth_sendRawTransaction 1'
      expect(steps).to.include.members([
        'RPC eth_call 1',
        'RPC eth_simulateV1 1',
        sending,
        'RPC eth_getTransactionReceipt 1',
      ])
      const cells = await Promise.all(
        steps.flatMap((step, index) =>
          Object.keys(FAULTS).map((fault) => runCell(route, fault, step, steps[index - 1])),
        ),
      )

      const problems = []
      const exits = {}
      for (const cell of cells) {
        await check(cell).catch((error) =>
          problems.push(`${cell.step} × ${cell.fault}: ${error.message} ${cell.first.stderr}`),
        )
        const exit = cell.first.exitCode ?? 'killed'
        exits[exit] = (exits[exit] ?? 0) + 1
      }
      console.log(`      ${route}: ${steps.length} steps, ${cells.length} cells, first exits ${JSON.stringify(exits)}`)
      expect(problems).to.deep.equal([])
    })
  }
})
