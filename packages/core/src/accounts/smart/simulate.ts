import {concat, decodeErrorResult, encodeFunctionData, type Hex, size} from 'viem'
import type {Call} from '../../chain/call.js'
import {hex, quantity} from '../../chain/replies.js'
import {isRevert} from '../../chain/rpc-errors.js'
import {LAG_PAUSE_MS, LAG_RETRIES} from '../../chain/rpc.js'
import {ENTRY_POINT, WALLET_FACTORY} from '../../keys/smart-address.js'
import {sleep} from '../../session.js'
import {larger, smaller} from '../../values/amount.js'
import {ActionsError} from '../../values/errors.js'
import type {Job, Simulation} from '../../write/account.js'
import {limitWithReserve, MAX_TRANSACTION_GAS, overGasLimit, padGas} from '../../write/send/gas-limit.js'
import type {Probe} from '../../write/simulate/probe.js'
import {type Message, rehearse, type Step} from '../../write/simulate/simulate.js'
import {entryPointAbi} from './abi.js'
import {callProbe, type Findings, gasProbe} from './gas-probe.js'
import {type GasFigures, type GasLimits, gasLimits, mostCallGas, paddedCallGas, verificationLimit} from './gas.js'
import {handleOps, type Operation} from './operation.js'

// Tried with the simulation, which saves most writes a round trip. Any other finds its limit afterwards.
const FIRST_LIMITS = [150_000n, 300_000n, 600_000n, 1_200_000n]
/** The probe repeats the calldata for each limit, and under EIP-7976 a message needs 64 gas for each of its bytes. */
const MOST_REPEATED_BYTES = 30_000
const CALLDATA_BYTE_GAS = 16n

export interface Subject {
  draft: Operation
  calls: Call[]
  chainLimit: bigint
}

export interface Simulated {
  simulation: Simulation
  /** False if the wallet proved to be deployed, whatever the draft assumed. */
  deploys: boolean
  /** Finds gas limits under which the operation runs. Throws if one transaction cannot hold it. */
  limits(): Promise<GasLimits>
}

interface Run {
  simulation: Simulation
  findings: Findings
  envelope: bigint
}

/** In one `eth_call`, the EntryPoint deploys the wallet if need be, makes the call and reverts with how it went. */
async function callWithoutLimit({reverted, rpc}: Job, {chainLimit, draft}: Subject): Promise<void> {
  const verifyOnly = {...draft, callData: '0x' as const, verificationGasLimit: chainLimit / 4n}
  const data = encodeFunctionData({
    abi: entryPointAbi,
    args: [verifyOnly, draft.sender, draft.callData],
    functionName: 'simulateHandleOp',
  })
  const answer: Hex = await rpc
    .read({method: 'eth_call', params: [{data, to: ENTRY_POINT}, 'latest'], parse: hex})
    .catch((error: unknown) => {
      if (isRevert(error) && error.rpc.data) return error.rpc.data
      throw error
    })
  let result: ReturnType<typeof decodeErrorResult<typeof entryPointAbi>>
  try {
    result = decodeErrorResult({abi: entryPointAbi, data: answer})
  } catch {
    throw reverted(answer, 'would')
  }
  if (result.errorName !== 'ExecutionResult') throw reverted(answer, 'would')
  if (!result.args[4]) throw reverted(result.args[5], 'would')
}

function factoryMissing({chain}: Job): ActionsError {
  return new ActionsError('config', 'contract_missing', `${chain.settings.shortname} has no smart wallet factory.`, {
    details: {address: WALLET_FACTORY},
    hint: 'Use another chain, or --account eoa.',
  })
}

/** The calls as the EntryPoint would make them, and the gas probe, in one request where the RPC can. */
async function runOnce(job: Job, subject: Subject, probe?: Probe): Promise<Run> {
  const {calls, chainLimit, draft} = subject
  const deploys = draft.initCode !== '0x'
  const execute: Message = {data: draft.callData, from: ENTRY_POINT, to: draft.sender, value: 0n}
  const deploy: Message = {...execute, data: `0x${draft.initCode.slice(42)}`, to: WALLET_FACTORY}
  // An empty bundle, as long as the real one.
  const data = concat([handleOps([]), handleOps([draft])])
  const empty: Message = {data, from: job.signer.address, mayRevert: true, to: ENTRY_POINT, value: 0n}
  // The simulated block must have room for the message, after those before it.
  const gas = (chainLimit * 7n) / 8n
  const limits = size(draft.callData) > MOST_REPEATED_BYTES ? FIRST_LIMITS.slice(-1) : FIRST_LIMITS
  const trial = gasProbe(job, {calls, draft, gas, limits, verificationGasLimit: chainLimit / 4n})

  // In a small block the probe would leave the calls too little.
  const rides = chainLimit === MAX_TRANSACTION_GAS
  const messages = [...(rides ? [trial.message] : []), empty, ...(deploys ? [deploy] : []), execute]
  const {measured, steps} = await rehearse(job, messages, probe)
  if (steps) {
    const stepOf = (message: Message): Step | undefined => steps[messages.indexOf(message)]
    if (stepOf(deploy)?.returnData === '0x') throw factoryMissing(job)
    const {gasUsed, logs} = stepOf(execute)!
    const probed = stepOf(trial.message)
    return {
      envelope: stepOf(empty)!.gasUsed,
      findings: probed?.success ? trial.read(probed.returnData) : await callProbe(job, trial),
      simulation: {gasUsed: [gasUsed], logs, measured},
    }
  }

  // These name no sender, since some OP Stack nodes want even a simulated one to afford the L1 fee.
  const checking = callWithoutLimit(job, subject)
  checking.catch(() => {})
  const [findings, envelope] = await Promise.all([
    callProbe(job, trial),
    job.rpc.read({method: 'eth_estimateGas', params: [{data, to: ENTRY_POINT}], parse: quantity}),
  ])
  // With these the node and the draft differ on whether the wallet is deployed, and the caller tries again.
  if (findings.code !== 'AA10' && findings.code !== 'AA20') await checking
  return {envelope, findings, simulation: {gasUsed: [], measured}}
}

/**
 * Limits for calls that fit only if their new storage is paid from a reserve above the cap. Undefined where the chain
 * has none, or they still do not fit. A bundler picks its transaction's gas itself, so it is not trusted with this.
 */
async function limitsWithReserve(job: Job, subject: Subject, figures: GasFigures): Promise<GasLimits | undefined> {
  const ceiling = job.chain.settings.bundler ? undefined : await limitWithReserve(job.chain)
  if (!ceiling) return undefined
  const {calls, chainLimit, draft} = subject
  const transactionGas = padGas(figures.used ?? ceiling, chainLimit, ceiling)
  // The measured envelope is the floor on a large transaction's price, and takes far less from what it can execute.
  const envelope = CALLDATA_BYTE_GAS * BigInt(size(handleOps([draft])))
  const [callGasLimit, verificationGasLimit] = [mostCallGas({...figures, envelope}), verificationLimit(figures)]
  const trial = gasProbe(job, {calls, draft, gas: transactionGas, limits: [callGasLimit], verificationGasLimit})
  const {passed} = await callProbe(job, trial)
  return passed === undefined ? undefined : {callGasLimit, transactionGas, verificationGasLimit}
}

/** A contract may need more gas left than it uses, so a limit counts only once the calls have run under it. */
async function findLimits(job: Job, subject: Subject, figures: GasFigures, passed?: bigint): Promise<GasLimits> {
  const {calls, chainLimit, draft} = subject
  const most = mostCallGas(figures)
  const verificationGasLimit = verificationLimit(figures)
  if (passed !== undefined && passed <= most && (figures.used ?? 0n) <= most) return gasLimits(figures, passed)
  const mayFit = (figures.used ?? 0n) < most
  for (let tried = FIRST_LIMITS.at(-1)!; mayFit;) {
    tried = smaller(larger(tried * 2n, paddedCallGas(figures, figures.used ?? 0n)), most)
    const trial = gasProbe(job, {calls, draft, gas: chainLimit, limits: [tried], verificationGasLimit})
    const findings = await callProbe(job, trial)
    if (findings.code === 'AA10') return findLimits(job, {...subject, draft: {...draft, initCode: '0x'}}, figures)
    if (findings.code === 'AA20') throw lagging()
    if (findings.passed !== undefined) return gasLimits(figures, tried)
    if (tried === most) break
  }
  const reserved = await limitsWithReserve(job, subject, figures)
  if (reserved) return reserved
  // The state may have changed since the simulation.
  if (mayFit) await callWithoutLimit(job, subject)
  throw overGasLimit(job.chain, chainLimit)
}

function lagging(): ActionsError {
  const message = 'The RPC simulates on a block from before the wallet was deployed.'
  return new ActionsError('network', 'rpc_lagging', message, {hint: 'Try again, or use another URL.'})
}

/** Runs the operation's calls, after deploying the wallet if need be, and measures its gas. */
export async function simulateOperation(job: Job, first: Subject, probe?: Probe): Promise<Simulated> {
  let subject = first
  for (let attempt = 1; attempt <= LAG_RETRIES; attempt++) {
    const {envelope, findings, simulation} = await runOnce(job, subject, probe)
    const {code, passed, refusal, verification} = findings
    // A parallel write has deployed the wallet.
    if (code === 'AA10') subject = {...subject, draft: {...subject.draft, initCode: '0x'}}
    // On a node that has not seen the deployment, any call to the wallet succeeds.
    else if (code === 'AA20') await sleep(LAG_PAUSE_MS, job.context.signal)
    else if (verification === undefined) {
      // The factory has just run without a limit, so only gas can have stopped it.
      const starved = ['AA13', 'AA40', 'AA95'].includes(code ?? '')
      throw starved ? overGasLimit(job.chain, subject.chainLimit) : job.reverted(refusal, 'would')
    } else {
      const deploys = subject.draft.initCode !== '0x'
      const figures = {chainLimit: subject.chainLimit, deploys, envelope, used: simulation.gasUsed[0], verification}
      return {deploys, limits: () => findLimits(job, subject, figures, passed), simulation}
    }
  }
  throw lagging()
}
