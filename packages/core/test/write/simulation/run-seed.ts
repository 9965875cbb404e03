import {setTimeout as sleep} from 'node:timers/promises'
import {addresses, BASE_SEPOLIA, DEAD_URL, type Interceptor, startProxy} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {pad, parseAbi, parseGwei} from 'viem'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'
import {isSend, pay, stranger} from '../../helpers.js'
import {standInBundler} from './bundler.js'
import {answerAt, disturb, weatherOf} from './faults.js'
import type {World} from './world.js'

const TRIES_IN_BAD_WEATHER = 3
const MAX_TRIES = 6
const factoryAbi = parseAbi(['function getAddress(bytes[] owners, uint256 nonce) view returns (address)'])

async function newWallet({client, devnet}: World) {
  const key = generatePrivateKey()
  const signer = privateKeyToAddress(key)
  const args = [[pad(signer)], 0n] as const
  const address = await client.readContract({abi: factoryAbi, address: addresses.walletFactory, args})
  for (const owner of [address, signer]) await devnet.fund(owner, {ETH: '10', USDC_DEMO: '100'}, BASE_SEPOLIA)
  return key
}

/** Agents pay several invoices at once from one new wallet, and retry as the skill says. Returns what went wrong. */
export async function runSeed(world: World, seed: number) {
  const {client, devnet, pool} = world
  const weather = weatherOf(seed)
  const route = ['direct', 'bundler', 'direct', 'eoa'][seed % 4]!
  const firstTaken = pool.taken.length
  const key = await newWallet(world)
  const bundler = await standInBundler(world, () => weather.strikes('lose'))
  // No lag or reorganisation reaches back to before the funding.
  await client.mine({blocks: 2})
  await world.setBaseFee(parseGwei('1'))
  const stopBlocks = world.produceBlocks(weather.strikes)
  const [problems, exits, requests]: [string[], string[], Promise<unknown>[]] = [[], [], []]

  const node: Interceptor = async (call, forward) => {
    if (isSend(call) || !weather.strikes('lag')) return pool.intercept(call, forward)
    return answerAt(Number(await client.getBlockNumber()) - 1 - Math.floor(weather.random() * 2), call, forward)
  }

  /** One run. `taken` counts its sends for this payee that a server took. */
  async function attempt(args: string, to: string) {
    const life = new AbortController()
    let taken = 0
    const serve = (server: Interceptor): Interceptor => {
      const counting: Interceptor = async (call, forward) => {
        const reply = await server(call, forward)
        const isOwn = isSend(call) && JSON.stringify(call.params).includes(to.slice(2).toLowerCase())
        if (isOwn && 'result' in (reply as object)) taken++
        return reply
      }
      // Without a key, nothing can tell what a killed write did.
      const disturbed = disturb(weather, () => route === 'eoa' || life.abort(new Error('killed')), counting)
      return (call, forward) => {
        const reply = Promise.resolve(disturbed(call, forward))
        requests.push(reply)
        return reply
      }
    }
    const proxies = await Promise.all([startProxy(world.rpcUrl, serve(node)), startProxy(DEAD_URL, serve(bundler))])
    const env = {
      ACTIONS_ACCOUNT: route === 'eoa' ? 'eoa' : '',
      BASE_SEPOLIA_BUNDLER_URL: route === 'bundler' ? proxies[1].url : '',
      BASE_SEPOLIA_RPC_URL: proxies[0].url,
      PRIVATE_KEY: key,
    }
    const run = await runInProcess(`${args} --timeout ${weather.calm ? 100 : 6}`, {env, signal: life.signal})
    await Promise.all(proxies.map((proxy) => proxy.close()))
    const exit = life.signal.aborted ? 'killed' : `${run.exitCode}`
    if (!args.startsWith('wallet status')) exits.push(exit)
    return {exit, output: run.stdout + run.stderr, taken: () => taken}
  }

  /** Tries until it is confirmed, or until a write without a key is in doubt. */
  async function agent(to, args: string) {
    await sleep(weather.random() * 400)
    for (let tries = 1; tries <= MAX_TRIES; tries++) {
      if (tries > TRIES_IN_BAD_WEATHER) weather.calm = true
      const {exit, output, taken} = await attempt(args, to)
      if (exit === '0' && !world.everPaid(to)) problems.push(`confirmed, and not paid: ${output}`)
      // A plain account's transaction that lost its nonce was taken, and can never run.
      if (exit === '4' && route !== 'eoa' && taken() > 0) problems.push(`exit 4, and sent: ${output}`)
      if (!['0', '4', '7', 'killed'].includes(exit)) problems.push(`exit ${exit}: ${output}`)
      if (exit === '0') return 'confirmed'
      if (exit === '7' && route === 'eoa') return 'in doubt'
      if (exit !== '4' && route !== 'eoa' && weather.random() < 0.3) {
        const status = await attempt(`wallet status --chain base-sepolia ${args.slice(args.indexOf('--idem'))}`, to)
        if (status.output.includes('"reverted"')) problems.push(`called reverted: ${status.output}`)
        // A payment that this wrongly accepts is missing at the end.
        if (status.output.includes('"confirmed"')) return 'confirmed'
      }
      if (tries === MAX_TRIES) problems.push(`never confirmed: ${output}`)
      // As its hint says. Each empty block lowers the base fee.
      while (output.includes('stuck_transaction') && pool.waiting.length > 0) await sleep(200)
      await sleep(weather.random() * 300)
    }
  }

  const invoices = Array.from({length: 2 + Math.floor(weather.random() * 2)}, async (_, index) => {
    const to = stranger()
    const args = route === 'eoa' ? pay(to) : `${pay(to)} --idempotency-key invoice-${index}`
    const copies = route !== 'eoa' && weather.random() < 0.4 ? 2 : 1
    return {endings: await Promise.all(Array.from({length: copies}, () => agent(to, args))), to}
  })
  const paid = await Promise.all(invoices)

  // Whatever is still on its way arrives, and whatever can be mined is.
  weather.calm = true
  await Promise.allSettled(requests)
  await stopBlocks()
  await world.setBaseFee(parseGwei('0.1'))
  await pool.drain()
  const history = pool.taken.slice(firstTaken).map(({bytes, hash, maxFeePerGas, maxPriorityFeePerGas, nonce}) => {
    const payee = paid.findIndex(({to}) => bytes.includes(to.slice(2).toLowerCase()))
    const blocks = pool.mined.filter(({transactionHash}) => transactionHash === hash).map(({status}) => status)
    return `nonce ${nonce} to payee ${payee} at ${maxFeePerGas}/${maxPriorityFeePerGas} [${blocks}]`
  })
  pool.waiting = []
  for (const {endings, to} of paid) {
    const times = Number(await devnet.balanceOf(to, 'USDC_DEMO')) / 1e6
    if (times !== 1 && !(times === 0 && endings[0] === 'in doubt'))
      problems.push(`paid ${times} times: ${history.join('; ')}`)
  }
  const label = `seed ${seed} (${route}; ${weather.faults.join(', ')})`
  return {exits, payments: paid.length, problems: problems.map((text) => `${label}: ${text}`), struck: weather.struck}
}
