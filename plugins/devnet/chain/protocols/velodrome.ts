import {maxUint256, parseEther, parseUnits, zeroAddress} from 'viem'

import {addresses} from '../../src/addresses.js'
import type {Protocol} from '../tools/deployer.js'
import {compile} from '../tools/solc.js'
import {velodromeAddresses as places} from './velodrome-addresses.js'

const {admin, baseSepolia: at} = addresses
const BASIC = 'sphere-mezo-solidity-files/domains/aerodrome/contracts'
const SLIPSTREAM = 'sphere-mezo-solidity-files/domains/aerodrome-slipstream/contracts'
const dollars = (amount: number): bigint => parseUnits(`${amount}`, 6)

const BASIC_POOLS = [
  {pair: [at.USDC_DEMO, at.OP_DEMO], stable: false, reserves: [dollars(180_000), parseEther('1000000')]},
  {pair: [at.USDC, at.WETH], stable: false, reserves: [dollars(2_000_000), parseEther('1000')]},
  {pair: [at.USDT, at.USDC_DEMO], stable: true, reserves: [dollars(1_000_000), dollars(1_000_000)]},
  {pair: [at.USDC, at.USDC_DEMO], stable: true, reserves: [dollars(1_000_000), dollars(1_000_000)]},
] as const

/** In each pool the lower address is first, the price is in base units, and the depth is in the first token. */
const SLIPSTREAMS = [
  {
    factory: places.slipstreamFactory,
    quoter: places.slipstreamQuoter,
    router: places.slipstreamRouter,
    pools: [
      {pair: [at.USDC_DEMO, at.OP_DEMO], spacing: 100, price: 1e12 / 0.18, depth: 2_000_000e6},
      {pair: [at.USDC, at.WETH], spacing: 100, price: 1e12 / 2000, depth: 20_000_000e6},
      {pair: [at.USDC, at.USDC_DEMO], spacing: 1, price: 1, depth: 2_000_000e6},
    ],
  },
  {
    factory: places.slipstreamFactory2,
    quoter: places.slipstreamQuoter2,
    router: places.slipstreamRouter2,
    pools: [
      // The first factory has this pool too, at another price, so that a mix-up shows.
      {pair: [at.USDC_DEMO, at.OP_DEMO], spacing: 100, price: 1e12 / 0.2, depth: 2_000_000e6},
      {pair: [at.WETH, at.USDC_DEMO], spacing: 50, price: 2000 / 1e12, depth: 10_000e18},
    ],
  },
  // Slipstream's code stands in for Aero's factory, pools and router.
  {
    factory: places.aeroFactory,
    quoter: places.aeroQuoter,
    router: places.aeroRouter,
    pools: [
      {pair: [at.USDC_DEMO, at.OP_DEMO], spacing: 100, price: 1e12 / 0.19, depth: 2_000_000e6},
      {pair: [at.USDC, at.WETH], spacing: 10, price: 1e12 / 2000, depth: 20_000_000e6},
      {pair: [at.USDC, at.USDC_DEMO], spacing: 1, price: 1, depth: 2_000_000e6},
    ],
  },
] as const
/** Two nested positions, in ticks on each side: a large trade leaves the first, and a huge one drains the pool. */
const HALF_WIDTHS = [200, 5000]

/** Needs `uniswap` first, for its seeder. */
export const velodrome: Protocol = async () => {
  const [basic, concentrated, ours] = await Promise.all([
    compile({
      solc: '0.8.26',
      contracts: {
        Pool: `${BASIC}/Pool.sol`,
        PoolFactory: `${BASIC}/factories/PoolFactory.sol`,
        Router: `${BASIC}/Router.sol`,
      },
    }),
    compile({
      solc: '0.7.6',
      contracts: {
        CLFactory: `${SLIPSTREAM}/core/CLFactory.sol`,
        CLPool: `${SLIPSTREAM}/core/CLPool.sol`,
        QuoterV2: `${SLIPSTREAM}/periphery/lens/QuoterV2.sol`,
        SwapRouter: `${SLIPSTREAM}/periphery/SwapRouter.sol`,
      },
    }),
    compile({
      solc: '0.8.26',
      contracts: {
        RangeSeeder: 'contracts/RangeSeeder.sol',
        StandInLeafRouter: 'contracts/StandInVelodromeRouters.sol',
        StandInMetaquoter: 'contracts/StandInMetaquoter.sol',
        StandInUniversalRouter: 'contracts/StandInVelodromeRouters.sol',
        StandInVoter: 'contracts/StandInVoter.sol',
      },
    }),
  ])

  return async (chain) => {
    const {address: voter} = await chain.deploy(ours.StandInVoter)
    const factory = places.velodromePoolFactory
    await chain.place(factory, basic.PoolFactory, [(await chain.deploy(basic.Pool)).address])
    const router = await chain.place(places.velodromeRouter, basic.Router, [
      zeroAddress,
      voter,
      factory,
      voter,
      at.WETH,
    ])
    await chain.place(places.velodromeLeafRouter, ours.StandInLeafRouter, [factory, at.WETH])
    await chain.place(places.velodromeUniversalRouter, ours.StandInUniversalRouter, [factory, at.WETH])
    for (const {pair, reserves, stable} of BASIC_POOLS) {
      for (const side of [0, 1] as const) await chain.provide(pair[side], reserves[side], router.address)
      await chain.write(router, 'addLiquidity', [...pair, stable, ...reserves, 0n, 0n, admin, maxUint256])
    }

    const {address: implementation} = await chain.deploy(concentrated.CLPool)
    const seeder = {address: at.liquiditySeeder, abi: ours.RangeSeeder.abi}
    for (const slipstream of SLIPSTREAMS) {
      const clFactory = await chain.place(slipstream.factory, concentrated.CLFactory, [voter, voter, implementation])
      const wiring = [clFactory.address, at.WETH]
      await chain.place(slipstream.router, concentrated.SwapRouter, wiring)
      if (slipstream.factory === places.aeroFactory) {
        const pairQuoter = await chain.deploy(concentrated.QuoterV2, wiring)
        await chain.place(slipstream.quoter, ours.StandInMetaquoter, [pairQuoter.address])
        await chain.write(clFactory, 'enableTickSpacing', [10, 500])
      } else await chain.place(slipstream.quoter, concentrated.QuoterV2, wiring)
      for (const {depth, pair, price, spacing} of slipstream.pools) {
        const root = Math.sqrt(price)
        const pool = await chain.write(clFactory, 'createPool', [...pair, spacing, BigInt(root * 2 ** 96)])
        await chain.provide(pair[0], BigInt(depth), seeder.address)
        await chain.provide(pair[1], BigInt(Math.round(depth * price)), seeder.address)
        const middle = Math.round(Math.log(price) / Math.log(1.0001) / spacing) * spacing
        for (const width of HALF_WIDTHS) {
          await chain.write(seeder, 'seed', [pool, middle - width, middle + width, BigInt(Math.round(depth * root))])
        }
      }
    }
  }
}
