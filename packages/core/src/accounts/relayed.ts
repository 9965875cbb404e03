import {type Hex, keccak256} from 'viem'
import {sign} from 'viem/accounts'
import type {Call} from '../chain/call.js'
import {senderOf, type Wallet} from '../keys/wallet.js'
import {allInOrder} from '../protocol/markets.js'
import {ActionsError, isActionsError} from '../values/errors.js'
import type {Account, Execution, Job, Simulation} from '../write/account.js'
import type {Probe} from '../write/simulate/probe.js'
import {asWallet, estimateGas, rehearse} from '../write/simulate/simulate.js'
import {driverOf, type Relay} from './kind.js'
import {peersThatUsed} from './peers.js'
import {nonceKey} from './smart/operation.js'
import {replay} from './smart/replay.js'

/** Runs the calls as if the account had made them itself, and throws if one reverts. */
async function simulateAsHolder(job: Job, calls: Call[], probe?: Probe): Promise<Simulation> {
  const messages = asWallet(job.context.wallet.address, calls)
  const {measured, steps} = await rehearse(job, messages, probe)
  if (steps) return {gasUsed: [], logs: steps.flatMap((step) => step.logs), measured}
  if (messages[0]) await estimateGas(job, messages[0])
  return {gasUsed: [], measured}
}

/** The nonce key is the sender's, so without the holder in it one key would replay across accounts. */
function fingerprintFor({context, fingerprint}: Job): Hex {
  return keccak256(`${fingerprint}${context.wallet.address.slice(2)}`).slice(0, 34) as Hex
}

/**
 * The chain holds a key to one run for each sender, so another sender's run of the same write is looked for here.
 * It is refused and not replayed: that sender wrote the operation, and could have made it look like this one.
 */
export async function refuseIfRanByPeer(job: Job, firstOutcome: typeof replay = replay): Promise<void> {
  const {chain, context, idempotencyKey} = job
  if (idempotencyKey === undefined) return
  const key = nonceKey(idempotencyKey)
  for (const address of await peersThatUsed(context, chain, key)) {
    const wallet = {account: 'smart', address, signer: context.wallet.signer}
    const asPeer = {...job, context: {...context, doubt: {}, wallet}, fingerprint: fingerprintFor(job)}
    const ran = await firstOutcome(asPeer, key).catch((error: unknown) => {
      if (isActionsError(error) && error.reason === 'idempotency_key_reused') return undefined
      throw error
    })
    if (!ran || ran.revertData) continue
    const command = `${context.cli.bin} wallet status --hash ${ran.hash} --chain ${chain.settings.shortname} --account ${context.wallet.account}`
    const message = `${address} has already run this write for the same wallet with this idempotency key. Nothing was sent now.`
    throw new ActionsError('pending', 'already_executed', message, {
      details: {hash: ran.hash, chainId: chain.id, command, sender: address},
      hint: `Do not send it anew. \`${command}\` shows what it moved.`,
    })
  }
}

/** An account that a plugin adds. One of the key's own accounts sends its calls, wrapped, and never sees the holder. */
export async function relayedAccount(job: Job, ownAccount: (job: Job) => Account): Promise<Account> {
  const {chain, context, reverted, signer} = job
  const driver = await driverOf(context)
  const sender = senderOf(context.wallet)
  let explain: Relay['explain']
  const explained = new WeakSet<ActionsError>()
  job.reverted = (data, tense) => {
    const own = explain?.(data, tense === 'did')
    if (own) explained.add(own)
    return own ?? reverted(data, tense)
  }

  const open = (wallet: Wallet): Account =>
    ownAccount({...job, context: {...context, wallet}, fingerprint: fingerprintFor(job)})
  const smart = open(sender)
  const wrap = driver.relay({
    chain,
    context,
    keyed: job.idempotencyKey !== undefined,
    sender: sender.address,
    sign: (hash) => sign({hash, privateKey: signer.privateKey, to: 'hex'}),
  })

  const routes = new WeakMap<Call[], Promise<{account: Account; sent: Call[]}>>()
  function route(calls: Call[]): Promise<{account: Account; sent: Call[]}> {
    const found =
      routes.get(calls) ??
      wrap(calls).then((relay) => {
        explain = relay.explain
        const {address} = signer
        return {
          account: relay.via === 'smart' ? smart : open({account: 'eoa', address, signer: address}),
          sent: relay.calls,
        }
      })
    routes.set(calls, found)
    return found
  }

  const replayed = (execution: Execution): Execution => ({
    ...execution,
    calls: driver.unwrap(execution.calls.map((call) => ({data: '0x', ...call}))),
  })

  async function simulate(calls: Call[], probe?: Probe): Promise<Simulation> {
    const {account, sent} = await route(calls)
    try {
      return await account.simulate(sent, probe)
    } catch (error) {
      // A contract that makes a call for another tends to hide why it failed.
      if (isActionsError(error) && error.details?.revertData && !explained.has(error))
        await simulateAsHolder({...job, reverted}, calls)
      throw error
    }
  }

  return {
    async recall() {
      const earlier = await smart.recall()
      return earlier && replayed(earlier)
    },

    simulate: async (calls, probe) => (await allInOrder([refuseIfRanByPeer(job), simulate(calls, probe)]))[1],

    async prepare(calls, simulation) {
      const {account, sent} = await route(calls)
      const prepared = await account.prepare(sent, simulation)
      return {
        ...prepared,
        send: () =>
          prepared.send().then((execution) => (execution.replayed ? replayed(execution) : {...execution, calls})),
      }
    },
  }
}

/** The same account under `--propose`: it simulates as itself, and what it prepares is a proposal. */
export async function proposingAccount(job: Job): Promise<Account> {
  const {chain, context} = job
  const driver = await driverOf(context)
  const {propose} = driver
  if (!propose) {
    const message = `An account of the kind ${context.wallet.account} takes no proposals.`
    throw new ActionsError('validation', 'cannot_propose', message, {hint: 'Use --dry-run.'})
  }
  if (job.idempotencyKey !== undefined) {
    context.warn(
      'A proposal does not carry the idempotency key: running it does not use the key up, and can be done twice.',
    )
  }
  return {
    recall: () => refuseIfRanByPeer(job).then(() => undefined),
    async simulate(calls, probe) {
      const simulation = await simulateAsHolder(job, calls, probe)
      if (!simulation.logs && !simulation.measured && calls.length > 1)
        context.warn('This RPC could check only the first call.')
      return simulation
    },
    prepare: async (calls) => ({
      fee: {amountRaw: 0n, payer: 'signer'},
      proposal: await propose(context, chain, calls),
      send: () => Promise.reject(new Error('A proposal is never sent.')),
    }),
  }
}
