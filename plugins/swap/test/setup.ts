import {addresses, BASE_SEPOLIA, type Devnet, type DevnetSymbol, tempFile} from '@actions-cli/testkit'
import {type Address, erc20Abi, maxUint256, parseAbi, parseUnits} from 'viem'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'
import {velodromeAddresses} from '../../devnet/chain/protocols/velodrome-addresses.js'

export const at = {...addresses.baseSepolia, ...velodromeAddresses}
export const DECIMALS = {ETH: 18, OP_DEMO: 18, USDC: 6, USDC_DEMO: 6, USDT: 6, WETH: 18}

export const DEMO = ['USDC_DEMO', 'OP_DEMO'] as const
export const ETH = ['ETH', 'USDC'] as const
export const TETHER = ['USDT', 'USDC_DEMO'] as const

export const UNISWAP_POOLS = [
  {assets: DEMO, fee: 100, tickSpacing: 2},
  {assets: ETH, fee: 500, tickSpacing: 10},
  {assets: TETHER, fee: 100, tickSpacing: 1},
]
export const VOLATILE_POOLS = [DEMO, ETH].map((assets) => ({assets, stable: false}))
export const STABLE_POOLS = [TETHER, ETH].map((assets) => ({assets, stable: true}))
export const SLIPSTREAM_POOLS = [DEMO, ETH].map((assets) => ({assets, tickSpacing: 100}))
export const AERO_POOLS = [
  {assets: DEMO, tickSpacing: 100},
  {assets: ETH, tickSpacing: 10},
  {assets: ['USDC', 'USDC_DEMO'], tickSpacing: 1},
].map((pool) => ({...pool, factory: at.aeroFactory}))

const concentrated = Object.fromEntries(Object.entries(at).filter(([name]) => /^(slipstream|aero)/.test(name)))

export interface Setup {
  uniswap?: object[]
  velodrome?: object[]
  contracts?: Record<string, Address>
  settings?: object
  uniswapSettings?: object
  policy?: object
}

/** The path of a config for the devnet's Base Sepolia. */
export function configFile({contracts, policy, settings, uniswap = [], uniswapSettings, velodrome = []}: Setup) {
  const allow = Object.entries(DECIMALS).map(([symbol, decimals]) => ({
    address: {[BASE_SEPOLIA]: symbol === 'ETH' ? 'native' : at[symbol as 'USDC']},
    metadata: {decimals, name: symbol, symbol},
    type: symbol === 'ETH' ? 'native' : 'erc20',
  }))
  return tempFile({
    assets: {allow},
    chains: [{chainId: BASE_SEPOLIA, contracts: {...concentrated, ...contracts}}],
    policy,
    swap: {settings, uniswap: {marketAllowlist: uniswap, ...uniswapSettings}, velodrome: {marketAllowlist: velodrome}},
    version: 1,
  })
}

export const units = (amount: string, symbol: DevnetSymbol) => parseUnits(amount, DECIMALS[symbol])
export const stranger = () => privateKeyToAddress(generatePrivateKey())

/** A stable pool of WETH and USDC at one for one: nonsense as a price, but it has ETH, and unequal decimals. */
export async function createStableEthPool(devnet: Devnet) {
  const {admin} = addresses
  await devnet.fund(admin, {USDC: '1000'}, BASE_SEPOLIA)
  const spender = at.velodromeRouter
  await devnet.sendAs(admin, {abi: erc20Abi, address: at.USDC, args: [spender, maxUint256], functionName: 'approve'})
  await devnet.sendAs(admin, {
    abi: parseAbi(['function addLiquidityETH(address, bool, uint256, uint256, uint256, address, uint256) payable']),
    address: spender,
    args: [at.USDC, true, units('1000', 'USDC'), 0n, 0n, admin, maxUint256],
    functionName: 'addLiquidityETH',
    value: units('1000', 'ETH'),
  })
}
