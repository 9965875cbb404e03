import {type Address, encodeDeployData, erc20Abi} from 'viem'
import {compile} from '../../../plugins/devnet/chain/tools/solc.js'
import type {DevnetClient} from './devnet.js'

const HABITS = [
  'answers false',
  'keeps a tenth',
  'hides a tenth',
  'charges a tenth more',
  'refuses approvals',
  'ignores approvals',
  'is paused',
  'refuses zero',
] as const

/** Gives one of the devnet's test tokens a bad habit. Returns what puts its own code back. */
export async function spoilToken(
  client: DevnetClient,
  address: Address,
  habit: (typeof HABITS)[number],
): Promise<() => Promise<void>> {
  const contracts = {OddToken: 'contracts/../../../../packages/testkit/contracts/OddToken.sol'}
  const [{OddToken}, original, decimals] = await Promise.all([
    compile({contracts, solc: '0.8.26'}),
    client.getCode({address}),
    client.readContract({abi: erc20Abi, address, functionName: 'decimals'}),
  ])
  const {data} = await client.call({data: encodeDeployData({...OddToken, args: [HABITS.indexOf(habit), decimals]})})
  await client.setCode({address, bytecode: data!})
  return () => client.setCode({address, bytecode: original!})
}
