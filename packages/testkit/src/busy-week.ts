import {erc20Abi} from 'viem'
import {type Json, resultOf} from './cli.js'
import {addresses, type Devnet, type TestWallet} from './devnet.js'
import {runInProcess} from './in-process.js'
import {BLOCKS_PER_WEEK, LONG_HEAD, type Placement} from './long-chain.js'

const ENTRIES = 20

export interface Week {
  wallet: TestWallet
  /** Of its entries, newest first. */
  hashes: string[]
  /** For `startLongChain`: the entries spread over the last week, and the same in the week before. */
  busy: Placement[]
  idle: Placement[]
}

/** Makes 20 entries for a new wallet: swaps, deposits, withdrawals, payments, and gifts of a token and of ETH. */
export async function busyWeek(devnet: Devnet): Promise<Week> {
  const {USDC_DEMO} = addresses.baseSepolia
  const [wallet, friend] = [await devnet.newWallet(), await devnet.newWallet()]
  const write = async (command: string): Promise<Json> =>
    resultOf(await runInProcess(`wallet ${command} --chain base-sepolia --idempotency-key ${hashes.length}`, wallet))
      .hash
  const gift = {abi: erc20Abi, address: USDC_DEMO, args: [wallet.address, 7n], functionName: 'transfer'}
  const acts: (() => Promise<string>)[] = [
    () => write('swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10'),
    () => write('lend open --market gauntlet-usdc --amount 20'),
    async () => (await devnet.sendAs(friend.signer, gift)).transactionHash,
    () => write('lend close --market gauntlet-usdc --amount 5'),
    () => write(`transfer --asset USDC_DEMO --amount 3 --to ${friend.signer}`),
    async () => {
      const hash = await devnet.base.sendTransaction({account: friend.account, to: wallet.address, value: 11n})
      return (await devnet.base.waitForTransactionReceipt({hash})).transactionHash
    },
  ]
  const hashes: string[] = []
  await devnet.base.mine({blocks: 1})
  const blocks = [Number(await devnet.base.getBlockNumber())]
  while (hashes.length < ENTRIES) {
    hashes.unshift(await acts[hashes.length % acts.length]!())
    blocks.push(Number(await devnet.base.getBlockNumber()))
  }
  // Even spacing is the most work for a search, since no two entries share much of one.
  const spread = (end: number): Placement[] =>
    blocks.map((real, index) => [
      real,
      index && end - Math.round(((ENTRIES - index + 0.37) * BLOCKS_PER_WEEK) / ENTRIES),
    ])
  return {busy: spread(LONG_HEAD), hashes, idle: spread(LONG_HEAD - BLOCKS_PER_WEEK), wallet}
}
