import {parseEther, parseUnits, zeroAddress, zeroHash} from 'viem'

import {addresses} from '../../src/addresses.js'
import {artifact} from '../tools/artifacts.js'
import type {Protocol} from '../tools/deployer.js'
import {compile} from '../tools/solc.js'

const {baseSepolia: at} = addresses
const MAX_TICK = 887_272

/** Full-range pools, the lower address first. The reserves set the price. */
const POOLS = [
  {
    pair: [at.USDC_DEMO, at.OP_DEMO],
    fee: 100,
    spacing: 2,
    reserves: [parseUnits('1800000', 6), parseEther('10000000')],
  },
  {pair: [zeroAddress, at.USDC], fee: 500, spacing: 10, reserves: [parseEther('100000'), parseUnits('200000000', 6)]},
  {pair: [at.USDT, at.USDC_DEMO], fee: 100, spacing: 1, reserves: [parseUnits('1000000', 6), parseUnits('1000000', 6)]},
] as const

export const uniswap: Protocol = async () => {
  const poolManager = artifact('@uniswap/v4-core/out/PoolManager.sol/PoolManager.json')
  const quoter = artifact('@uniswap/v4-periphery/foundry-out/V4Quoter.sol/V4Quoter.json')
  const stateView = artifact('@uniswap/v4-periphery/foundry-out/StateView.sol/StateView.json')
  const router = artifact('@uniswap/universal-router/artifacts/contracts/UniversalRouter.sol/UniversalRouter.json')
  const {PoolSeeder} = await compile({solc: '0.8.26', contracts: {PoolSeeder: 'contracts/PoolSeeder.sol'}})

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
        v3Factory: zeroAddress,
        pairInitCodeHash: zeroHash,
        poolInitCodeHash: zeroHash,
        v3NFTPositionManager: zeroAddress,
        v4PositionManager: zeroAddress,
      },
    ])

    const seeder = await chain.deploy(PoolSeeder, [at.poolManager])
    await chain.node.setBalance({address: seeder.address, value: parseEther('1000000')})
    for (const {pair, fee, spacing, reserves} of POOLS) {
      const key = [...pair, fee, spacing, zeroAddress]
      const [reserve0, reserve1] = reserves
      const edge = MAX_TICK - (MAX_TICK % spacing)
      await chain.write(manager, 'initialize', [key, squareRoot((reserve1 << 192n) / reserve0)])
      await chain.write(seeder, 'seed', [key, [-edge, edge, squareRoot(reserve0 * reserve1), zeroHash]])
    }
  }
}

function squareRoot(square: bigint): bigint {
  let root = square
  for (let next = (root + 1n) / 2n; next < root; next = (next + square / next) / 2n) root = next
  return root
}
