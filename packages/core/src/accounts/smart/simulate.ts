import {decodeErrorResult, encodeFunctionData, type Hex} from 'viem'
import {hex} from '../../chain/replies.js'
import {isRevert} from '../../chain/rpc-errors.js'
import {LAG_PAUSE_MS, LAG_RETRIES} from '../../chain/rpc.js'
import {ActionsError} from '../../values/errors.js'
import {sleep} from '../../session.js'
import {entryPointAbi, walletAbi} from './abi.js'
import {ENTRY_POINT, WALLET_FACTORY} from '../../keys/smart-address.js'
import type {Job, Simulation} from '../../write/account.js'
import type {Probe} from '../../write/simulate/probe.js'
import {estimateGas, type Message, rehearse} from '../../write/simulate/simulate.js'
import {verificationGas} from './direct.js'
import type {Operation} from './operation.js'

/** In one `eth_call`, the EntryPoint deploys the wallet, makes the call and reverts with how it went. */
async function callUndeployed({reverted, rpc}: Job, draft: Operation): Promise<void> {
  const deployOnly = {...draft, callData: '0x' as const, verificationGasLimit: verificationGas(draft)}
  const data = encodeFunctionData({
    abi: entryPointAbi,
    args: [deployOnly, draft.sender, draft.callData],
    functionName: 'simulateHandleOp',
  })
  const answer = await rpc
    .read({method: 'eth_call', params: [{data, to: ENTRY_POINT}, 'latest'], parse: hex})
    .catch((error: unknown) => {
      if (isRevert(error) && error.rpc.data) return error.rpc.data
      throw error
    })
  let result: readonly [bigint, bigint, number, number, boolean, Hex]
  try {
    result = decodeErrorResult({abi: entryPointAbi, data: answer}).args
  } catch {
    throw reverted(answer, 'would')
  }
  if (!result[4]) throw reverted(result[5], 'would')
}

/** On a node that has not seen the wallet's deployment any call to it succeeds, so a probe goes first. */
async function simulateDeployed(job: Job, execute: Message, probe?: Probe): ReturnType<typeof rehearse> {
  const check = {...execute, data: encodeFunctionData({abi: walletAbi, functionName: 'nextOwnerIndex'})}
  for (let attempt = 1; attempt <= LAG_RETRIES; attempt++) {
    const rehearsed = await rehearse(job, [check, execute], probe)
    if (rehearsed.steps?.[0]?.returnData !== '0x') return rehearsed
    await sleep(LAG_PAUSE_MS, job.context.signal)
  }
  throw new ActionsError(
    'network',
    'rpc_lagging',
    'The RPC simulates on a block from before the wallet was deployed.',
    {
      hint: 'Try again, or use another URL.',
    },
  )
}

/** Runs the operation's calls as the EntryPoint would, after deploying the wallet if need be. */
export async function simulateOperation(job: Job, draft: Operation, probe?: Probe): Promise<Simulation> {
  const execute: Message = {data: draft.callData, from: ENTRY_POINT, to: draft.sender, value: 0n}
  const deploy: Message = {...execute, data: `0x${draft.initCode.slice(42)}`, to: WALLET_FACTORY}
  const deploys = draft.initCode !== '0x'

  const {measured, steps} = await (deploys
    ? rehearse(job, [deploy, execute], probe)
    : simulateDeployed(job, execute, probe))
  if (steps && deploys && steps[0]!.returnData === '0x') {
    throw new ActionsError(
      'config',
      'contract_missing',
      `${job.chain.settings.shortname} has no smart wallet factory.`,
      {
        details: {address: WALLET_FACTORY},
        hint: 'Use another chain, or --account eoa.',
      },
    )
  }
  const last = steps?.at(-1)
  if (last) return {gasUsed: [last.gasUsed], logs: last.logs, measured}
  if (!deploys) return {gasUsed: [await estimateGas(job, execute)], measured}
  await callUndeployed(job, draft)
  return {gasUsed: [], measured}
}
