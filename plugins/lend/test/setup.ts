import {addresses, BASE_SEPOLIA, OP_SEPOLIA, tempFile} from '@actions-cli/testkit'
import {parseAbi} from 'viem'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'

export const AAVE_POOL = '0xb50201558B00496A145fE76f7424749556E326D8'
export const DAY = 86_400
const {baseSepolia: base, opSepolia: op} = addresses

const poolAbi = parseAbi([
  'function getReserveData(address) view returns (uint256, uint128, uint128 liquidityRate, uint128, uint128, uint128, uint40, uint16, address aToken)',
])

export async function reserveOf(devnet, token) {
  const data = await devnet.op.readContract({
    abi: poolAbi,
    address: AAVE_POOL,
    args: [token],
    functionName: 'getReserveData',
  })
  return {aToken: data[8], liquidityRate: data[2]}
}

/** The demo's markets, with a token reserve on Aave and a Tether-like token on each lender. */
export function lendConfig(change = () => {}) {
  const config = structuredClone(demoConfig)
  const address = {[BASE_SEPOLIA]: base.USDT, [OP_SEPOLIA]: op.USDT}
  const USDT = {address, metadata: {decimals: 6, name: 'Tether', symbol: 'USDT'}, type: 'erc20'}
  const USDC = config.assets.allow.find(({metadata}) => metadata.symbol === 'USDC')
  config.assets.allow.push(USDT)
  config.lend.morpho.marketAllowlist.push({
    name: 'USDT Vault',
    address: base.usdtVault,
    chainId: BASE_SEPOLIA,
    asset: USDT,
    lendProvider: 'morpho',
  })
  config.lend.aave.marketAllowlist.push(
    {name: 'Aave USDC', address: op.USDC, chainId: OP_SEPOLIA, asset: USDC, lendProvider: 'aave'},
    {name: 'Aave USDT', address: op.USDT, chainId: OP_SEPOLIA, asset: USDT, lendProvider: 'aave'},
  )
  change(config)
  return tempFile(config)
}
