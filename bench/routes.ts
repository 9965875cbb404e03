import {addresses, BASE_SEPOLIA, type Devnet, tempFile} from '@actions-cli/testkit'
import {type Address, parseAbi, zeroAddress, zeroHash} from 'viem'
import {ours, timeInTurn} from './processes.js'
import {rounded, type Section} from './report.js'
import type {Stage} from './stage.js'

const [SMALL, LARGE] = [20, 200]
const TICK_SPACING = 60
const {OP_DEMO, poolManager, USDC_DEMO, USDT, v4Seeder} = addresses.baseSepolia
const TOKENS = {A: [USDC_DEMO, 6], B: [OP_DEMO, 18], C: [USDT, 6]} as const
// A third of the pools are direct, and every two of the others make a route.
const PAIRS = [
  ['A', 'B'],
  ['A', 'C'],
  ['C', 'B'],
] as const

const abi = parseAbi([
  'struct Key { address currency0; address currency1; uint24 fee; int24 tickSpacing; address hooks; }',
  'function initialize(Key key, uint160 sqrtPriceX96)',
  'function seed(Key key, (int24, int24, int256, bytes32) position)',
])

async function makePool(devnet: Devnet, index: number): Promise<object> {
  const assets = PAIRS[index % PAIRS.length]!
  const [currency0, currency1] = assets.map((symbol): Address => TOKENS[symbol][0]).sort()
  const key = {currency0, currency1, fee: 101 + index, hooks: zeroAddress, tickSpacing: TICK_SPACING}
  await devnet.sendAs(addresses.admin, {abi, address: poolManager, args: [key, 2n ** 96n], functionName: 'initialize'})
  const position = [-6000, 6000, 10n ** 13n, zeroHash]
  await devnet.sendAs(addresses.admin, {abi, address: v4Seeder, args: [key, position], functionName: 'seed'})
  return {assets, chainId: BASE_SEPOLIA, fee: key.fee, tickSpacing: TICK_SPACING}
}

/** The search for a route, as the number of pools with liquidity grows tenfold. */
export async function routeSearch({devnet, env, runs}: Stage): Promise<Section> {
  const pools: object[] = []
  while (pools.length < LARGE) pools.push(await makePool(devnet, pools.length))
  const allow = Object.entries(TOKENS).map(([symbol, [address, decimals]]) => ({
    address: {[BASE_SEPOLIA]: address},
    metadata: {symbol, name: symbol, decimals},
    type: 'erc20',
  }))
  const subjects = [SMALL, LARGE].map((count) => {
    const swap = {uniswap: {marketAllowlist: pools.slice(0, count)}}
    const ACTIONS_CONFIG = tempFile({chains: [{chainId: BASE_SEPOLIA}], assets: {allow}, swap})
    return ours('swap quote --in A --out B --amount-in 10', {...env, ACTIONS_CONFIG})
  })
  const times = (await timeInTurn(subjects, Math.ceil(runs / 3))) as number[]
  return {
    columns: ['Command', ...[SMALL, LARGE].map((count) => `${count} pools among three tokens`)],
    rows: [
      {
        cells: ['`swap quote`', ...times.map((ms) => `${rounded(ms)} ms`)],
        target: {atMost: 3, unit: '× growth', value: times[1]! / times[0]!},
      },
    ],
  }
}
