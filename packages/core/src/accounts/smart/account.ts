// This folder writes from a Coinbase Smart Wallet. All of a write's calls are one ERC-4337 operation.
//
// The problem is to run a write exactly once, though replies get lost and other processes may be sending it too. The
// idea is to derive the operation's nonce from the idempotency key. The EntryPoint contract runs each nonce once, so we
// can safely send again, at another price or by another route, until the chain shows that nonce as used.
//
// - `operation.ts` drafts and signs the operation. `simulate.ts` and `gas-probe.ts` find the gas that it needs.
// - A `Submitter` delivers it: `direct.ts` in a transaction of the signer's own, and `bundler.ts` through a bundler.
// - `send.ts` is the loop that sends, watches and prices again.
// - `replay.ts` and `history-search.ts` find the operation that already used a key, so that a repeat returns its result.
import {ActionsError} from '../../values/errors.js'
import {readOwnership} from './owners.js'
import {type Account, type Job, totalValue} from '../../write/account.js'
import {chainGasLimit} from '../../write/send/gas-limit.js'
import type {Call} from '../../chain/call.js'
import {deepestOutflow} from './outflow.js'
import {bundlerSubmitter} from './bundler.js'
import {bundlerRpc, paymasterRpc} from './bundler-rpc.js'
import {directSubmitter} from './direct.js'
import {isKeyUsed} from './history.js'
import {draftOperation, nonceKey, type Operation} from './operation.js'
import {findUsedKey, replay} from './replay.js'
import {type Attempt, type Sending, sendOperation, type Standing} from './send.js'
import {type Simulated, simulateOperation} from './simulate.js'

/** A Coinbase Smart Wallet: all of a write's calls are one UserOperation. */
export function smartAccount(job: Job): Account {
  const {chain, context, signer} = job
  const {wallet} = context
  const key = nonceKey(job.idempotencyKey)
  const submitter = chain.settings.bundler
    ? bundlerSubmitter(job, bundlerRpc(chain, context.signal), paymasterRpc(chain, context.signal))
    : directSubmitter(job)
  if (chain.settings.paymasterUrl && !chain.settings.bundler) {
    context.warn('A paymaster needs a bundler, and none is set, so the signer pays for gas.')
  }

  async function readStanding(block?: bigint): Promise<Standing> {
    const view = block === undefined ? chain : chain.at(block)
    const [{deployed, owners}, keyUsed] = await Promise.all([
      readOwnership(view, wallet),
      isKeyUsed(view, wallet.address, key),
    ])
    return {deployed, keyUsed, ownerIndex: owners.find(({address}) => address === signer.address)?.index}
  }

  // Started now, so that it shares a request with the plan's first reads.
  let standing = readStanding()
  standing.catch(() => {})
  const chainLimit = chainGasLimit(chain)
  chainLimit.catch(() => {})
  let recalled = false
  let simulated: Simulated

  function draft(calls: Call[], {deployed, ownerIndex}: Standing): {op: Operation; ownerIndex: number} {
    if (ownerIndex !== undefined) return {op: draftOperation(job, calls, key, {deployed, ownerIndex}), ownerIndex}
    const message = `${signer.address} is not a signer of ${wallet.address} on ${chain.settings.shortname}.`
    throw new ActionsError('config', 'not_a_signer', message, {
      hint: 'Use the key of a signer, or have one run `actions wallet add-signer`.',
    })
  }

  return {
    async recall() {
      if (job.idempotencyKey === undefined) return undefined
      if (recalled) standing = readStanding()
      recalled = true
      return (await standing).keyUsed ? replay(job, key) : undefined
    },

    async simulate(calls, probe) {
      const subject = {calls, draft: draft(calls, await standing).op, chainLimit: await chainLimit}
      simulated = await simulateOperation(job, subject, probe)
      return simulated.simulation
    },

    async prepare(calls, simulation) {
      const needs = simulation.then(async ({logs}) => ({
        ...(await simulated.limits()),
        coin: logs ? deepestOutflow(logs, wallet.address) : totalValue(calls),
      }))
      needs.catch(() => {})
      // A node that lags cannot undo a deployment that another has shown.
      let deployed = false
      const price = async (now: Standing): Promise<Attempt> => {
        deployed ||= now.deployed
        const {op, ownerIndex} = draft(calls, {...now, deployed})
        try {
          const priced = await submitter(op, needs)
          if (deployed || simulated.deploys) return {...priced, deploys: !deployed, ownerIndex}
        } catch (error) {
          // A bundler cannot estimate a deployment that a parallel write has just made.
          await needs
          const suspect = !deployed && (error as ActionsError).reason === 'deployment_failed'
          if (!suspect || (simulated.deploys && !(await readStanding()).deployed)) throw error
        }
        return price({...now, deployed: true})
      }
      const first = await price(await standing)
      const sending: Sending = {
        calls,
        findUsed: () => findUsedKey(job, key),
        first,
        price,
        readStanding,
        replay: (ran) => replay(job, key, ran),
      }
      return {fee: first.fee, send: () => sendOperation(job, sending)}
    },
  }
}
