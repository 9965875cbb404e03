import {type Address, keccak256, parseEther, parseUnits, zeroAddress, zeroHash} from 'viem'

import {addresses} from '../../src/addresses.js'
import {type Artifact, artifact} from '../tools/artifacts.js'
import type {Deployer, Protocol} from '../tools/deployer.js'
import {compile} from '../tools/solc.js'
import {allowMinting} from './tokens.js'

const {baseSepolia: at} = addresses
const MAX_TICK = 887_272
const PAR = 1n << 96n

/** Full-range pools, the lower address first. The reserves set the price. */
const V4_POOLS = [
  {
    pair: [at.USDC_DEMO, at.OP_DEMO],
    fee: 100,
    spacing: 2,
    reserves: [parseUnits('1800000', 6), parseEther('10000000')],
  },
  {pair: [zeroAddress, at.USDC], fee: 500, spacing: 10, reserves: [parseEther('100000'), parseUnits('200000000', 6)]},
  {pair: [at.USDT, at.USDC_DEMO], fee: 100, spacing: 1, reserves: [parseUnits('1000000', 6), parseUnits('1000000', 6)]},
  {pair: [at.USDT, at.WETH], fee: 3000, spacing: 60, reserves: [parseUnits('2000000', 6), parseEther('1000')]},
] as const

const V3_POOLS = [
  {pair: [at.WETH, at.USDC_DEMO], fee: 500, spacing: 10, reserves: [parseEther('10000'), parseUnits('20000000', 6)]},
  {pair: [at.USDC, at.WETH], fee: 3000, spacing: 60, reserves: [parseUnits('2000000', 6), parseEther('1000')]},
] as const

export const uniswap: Protocol = async () => {
  const poolManager = artifact('@uniswap/v4-core/out/PoolManager.sol/PoolManager.json')
  const quoter = artifact('@uniswap/v4-periphery/foundry-out/V4Quoter.sol/V4Quoter.json')
  const stateView = artifact('@uniswap/v4-periphery/foundry-out/StateView.sol/StateView.json')
  const router = artifact('@uniswap/universal-router/artifacts/contracts/UniversalRouter.sol/UniversalRouter.json')
  const {PoolSeeder, RangeSeeder} = await compile({
    solc: '0.8.26',
    contracts: {PoolSeeder: 'contracts/PoolSeeder.sol', RangeSeeder: 'contracts/RangeSeeder.sol'},
  })

  return async (chain) => {
    const manager = await chain.place(at.poolManager, poolManager, [addresses.admin])
    await chain.place(at.quoter, quoter, [at.poolManager])
    await chain.place(at.stateView, stateView, [at.poolManager])
    await chain.place(at.universalRouter, router, [
      {
        permit2: addresses.permit2,
        weth9: at.WETH,
        v4PoolManager: at.poolManager,
        v2Factory: zeroAddress,
        v3Factory: at.v3Factory,
        pairInitCodeHash: zeroHash,
        poolInitCodeHash: keccak256(v3Core('UniswapV3Pool').bytecode),
        v3NFTPositionManager: zeroAddress,
        v4PositionManager: zeroAddress,
      },
    ])

    const seeder = await chain.place(at.v4Seeder, PoolSeeder, [at.poolManager, at.WETH])
    await allowMinting(chain, at.USDC, seeder.address)
    await chain.node.setBalance({address: seeder.address, value: parseEther('1000000')})
    for (const {pair, fee, spacing, reserves} of V4_POOLS) {
      const key = [...pair, fee, spacing, zeroAddress]
      const {position, price} = fullRange(spacing, reserves)
      await chain.write(manager, 'initialize', [key, price])
      await chain.write(seeder, 'seed', [key, [...position, zeroHash]])
    }
    await deployV3(chain, RangeSeeder)
  }
}

function v3Core(name: string): Artifact {
  return artifact(`@uniswap/v3-core/artifacts/contracts/${name}.sol/${name}.json`)
}

async function deployV3(chain: Deployer, seederCode: Artifact): Promise<void> {
  const factory = await chain.place(at.v3Factory, v3Core('UniswapV3Factory'))
  await chain.write(factory, 'enableFeeAmount', [100, 1])
  const quoter = artifact('@uniswap/v3-periphery/artifacts/contracts/lens/QuoterV2.sol/QuoterV2.json')
  await chain.place(at.v3Quoter, quoter, [at.v3Factory, at.WETH])
  const seeder = await chain.place(at.liquiditySeeder, seederCode)
  const open = async (pair: readonly Address[], fee: number, price: bigint): Promise<Address> => {
    const address = (await chain.write(factory, 'createPool', [...pair, fee])) as Address
    await chain.write({address, abi: v3Core('UniswapV3Pool').abi}, 'initialize', [price])
    return address
  }

  for (const {pair, fee, spacing, reserves} of V3_POOLS) {
    const {position, price} = fullRange(spacing, reserves)
    // A pool rounds what it takes upwards.
    for (const side of [0, 1] as const) await chain.provide(pair[side], reserves[side] * 2n, seeder.address)
    await chain.write(seeder, 'seed', [await open(pair, fee, price), ...position])
  }
  // Within 1% of par, which takes about 100,000 of each, so a large trade runs this pool dry.
  for (const token of [at.USDT, at.USDC_DEMO]) await chain.provide(token, parseUnits('100000', 6), seeder.address)
  await chain.write(seeder, 'seed', [await open([at.USDT, at.USDC_DEMO], 100, PAR), -100, 100, 2n * 10n ** 13n])
  // Anyone can open a pool, so public chains have many that hold nothing.
  await open([at.USDC, at.USDC_DEMO], 500, PAR)
}

/** The square root of the price in Q96, and the ticks and liquidity of a position that holds these reserves. */
function fullRange(
  spacing: number,
  [reserve0, reserve1]: readonly [bigint, bigint],
): {price: bigint; position: [number, number, bigint]} {
  const edge = MAX_TICK - (MAX_TICK % spacing)
  return {price: squareRoot((reserve1 << 192n) / reserve0), position: [-edge, edge, squareRoot(reserve0 * reserve1)]}
}

function squareRoot(square: bigint): bigint {
  let root = square
  for (let next = (root + 1n) / 2n; next < root; next = (next + square / next) / 2n) root = next
  return root
}
