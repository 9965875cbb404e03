import {addresses, BASE_SEPOLIA, failureOf, OP_SEPOLIA, resultOf, tempFile} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {AccrualPosition, Market, MarketParams} from '@morpho-org/blue-sdk'
import {expect} from 'chai'
import {parseAbi, parseEther, toHex} from 'viem'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'

export const AAVE_POOL = '0xb50201558B00496A145fE76f7424749556E326D8'
const AAVE_DATA = '0x501B4c19dd9C2e06E94dA7b6D5Ed4ddA013EC741'
const {baseSepolia: base, opSepolia: op} = addresses

export const abi = parseAbi([
  'function withdrawQueue(uint256) view returns (bytes32)',
  'function idToMarketParams(bytes32) view returns ((address loanToken, address collateralToken, address oracle, address irm, uint256 lltv))',
  'function market(bytes32) view returns ((uint128 totalSupplyAssets, uint128 totalSupplyShares, uint128 totalBorrowAssets, uint128 totalBorrowShares, uint128 lastUpdate, uint128 fee))',
  'function position(bytes32, address) view returns ((uint256 supplyShares, uint128 borrowShares, uint128 collateral))',
  'function rateAtTarget(bytes32) view returns (int256)',
  'function price() view returns (uint256)',
  'function getUserAccountData(address) view returns (uint256, uint256, uint256, uint256, uint256, uint256)',
  'function getUserReserveData(address, address) view returns (uint256, uint256, uint256)',
  'function getReserveNormalizedVariableDebt(address) view returns (uint256)',
  'function setUserEMode(uint8)',
  'function setUserUseReserveAsCollateral(address, bool)',
  'function getUserEMode(address) view returns (uint256)',
  'function getReserveAToken(address) view returns (address)',
  'function transfer(address, uint256)',
  'function setPrice(uint256)',
])

const readBase = (devnet, address, functionName, ...args) =>
  devnet.base.readContract({abi, address, args, functionName})
export const readOp = (devnet, address, functionName, ...args) =>
  devnet.op.readContract({abi, address, args, functionName})

/** A position as Morpho's own package works it out, at the latest block. */
export async function morphoPosition(devnet, id, user) {
  const params = new MarketParams(await readBase(devnet, base.morpho, 'idToMarketParams', id))
  const market = new Market({
    ...(await readBase(devnet, base.morpho, 'market', id)),
    params,
    price: await readBase(devnet, params.oracle, 'price'),
    rateAtTarget: await readBase(devnet, base.irm, 'rateAtTarget', id),
  })
  const position = new AccrualPosition({...(await readBase(devnet, base.morpho, 'position', id, user)), user}, market)
  return position.accrueInterest((await devnet.base.getBlock()).timestamp)
}

/** A position as the protocol has it. */
export async function onChain(devnet, market, owner) {
  if (market.aave) {
    const [collateral] = await readOp(devnet, AAVE_DATA, 'getUserReserveData', market.aave.collateralReserve, owner)
    const [, , debt] = await readOp(devnet, AAVE_DATA, 'getUserReserveData', market.aave.debtReserve, owner)
    const account = await readOp(devnet, AAVE_POOL, 'getUserAccountData', owner)
    return {collateral, debt, healthFactor: Number(account[5]) / 1e18, ltv: Number(account[1]) / Number(account[0])}
  }
  const {borrowAssets: debt, collateral, healthFactor, ltv} = await morphoPosition(devnet, market.marketId, owner)
  return {collateral, debt, healthFactor: Number(healthFactor) / 1e18, ltv: Number(ltv) / 1e18}
}

/** The demo's two markets, one with plain collateral on Morpho, and two more pairs on Aave. */
export async function borrowSetup(devnet) {
  const config = structuredClone(demoConfig)
  const asset = (symbol) => config.assets.allow.find(({metadata}) => metadata.symbol === symbol)
  config.assets.allow.push({
    address: {[OP_SEPOLIA]: op.USDT},
    metadata: {decimals: 6, name: 'Tether', symbol: 'USDT'},
    type: 'erc20',
  })
  const pair = (collateral, debt) => ({
    kind: 'aave-v3',
    name: `Aave ${collateral} / ${debt}`,
    marketId: toHex(collateral + debt, {size: 32}),
    chainId: OP_SEPOLIA,
    collateralAsset: asset(collateral),
    borrowAsset: asset(debt),
    aave: {collateralReserve: op[collateral] ?? op.WETH, debtReserve: op[debt] ?? op.WETH},
  })
  config.borrow.aave.marketAllowlist.push(pair('USDC', 'ETH'), pair('USDC', 'USDT'))
  const marketId = await readBase(devnet, base.vault, 'withdrawQueue', 0n)
  config.borrow.morpho.marketAllowlist.push({
    kind: 'morpho-blue',
    name: 'OP / dUSDC',
    marketId,
    chainId: BASE_SEPOLIA,
    collateralAsset: asset('OP_DEMO'),
    borrowAsset: asset('USDC_DEMO'),
    marketParams: {...(await readBase(devnet, base.morpho, 'idToMarketParams', marketId)), lltv: parseEther('0.86')},
  })

  const markets = [...config.borrow.morpho.marketAllowlist, ...config.borrow.aave.marketAllowlist]
  const key = (name) => name.toLowerCase().replace(/[ /]+/g, '-')
  return {
    markets: Object.fromEntries(markets.map((market) => [key(market.name), market])),
    /** The path of this config, with a change. */
    file(change = () => {}) {
      const changed = structuredClone(config)
      change(changed)
      return tempFile(changed)
    },
  }
}

/** Runs commands in this process, in the environment that `env` gives at the time. */
export function runnerFor(env) {
  const start = (args, more) => runInProcess(args, {env: {...env(), ...more}})
  return {
    run: async (args, more) => resultOf(await start(args, more)),
    async refused(args, reason, more) {
      const failure = failureOf(await start(args, more))
      expect(failure.reason, failure.error).to.equal(reason)
      return failure
    },
  }
}
