import type {Asset, BorrowMarketConfig, ConfigDocument, LendMarketConfig, SwapMarketConfig} from '@actions-cli/core'
import {aaveDeployments} from '@actions-cli/protocols/aave/deployments'
import {aaveMarketId} from '@actions-cli/protocols/aave/market-id'
import {velodromeDeployments} from '@actions-cli/protocols/velodrome/deployments'
import type {Address} from 'viem'
import {type Network, NETWORKS, TOKENS, type TokenSymbol} from './networks.js'

const TICK_SPACING = {100: 1, 500: 10, 3000: 60}

/** Written out, so that a new file shows what it forbids. */
export const CAUTIOUS_POLICY = {allowMaxApproval: false, allowRawCalls: false, allowSignerChanges: false} as const

/** Every token has a pool with ETH, so any two are at most two hops apart. Whether a pool exists is not known here. */
function pools(network: Network, eth: Asset, bySymbol: Map<TokenSymbol, Asset>): ConfigDocument['swap'] {
  const {aero = [], chainId, volatile = []} = network
  const assetOf = (symbol: 'ETH' | TokenSymbol): Asset => (symbol === 'ETH' ? eth : bySymbol.get(symbol)!)
  const pool = (assets: Asset[], own: object): SwapMarketConfig => ({assets, chainId, ...own, optional: true})
  const versions = (assets: Asset[], fee: keyof typeof TICK_SPACING): SwapMarketConfig[] => [
    pool(assets, {fee, tickSpacing: TICK_SPACING[fee]}),
    pool(assets, {version: 3, fee}),
  ]
  const uniswap = [...bySymbol].flatMap(([symbol, asset]) => {
    const token = TOKENS[symbol]
    return [
      ...('fee' in token ? versions([eth, asset], token.fee) : []),
      ...('usdcFee' in token ? versions([assetOf('USDC'), asset], token.usdcFee) : []),
    ]
  })
  const factory = velodromeDeployments[chainId]?.aeroFactory
  const velodrome = [
    ...volatile.map((symbol) => pool([eth, assetOf(symbol)], {stable: false})),
    ...aero.map(([first, second, tickSpacing]) => pool([assetOf(first), assetOf(second)], {tickSpacing, factory})),
  ]
  return {
    uniswap: {marketAllowlist: uniswap},
    velodrome: velodrome.length > 0 ? {marketAllowlist: velodrome} : undefined,
  }
}

/** One network's main assets, its Aave markets and its usual pools. Vaults are a choice of curator, left to the user. */
export function networkPreset(preset: keyof typeof NETWORKS): ConfigDocument {
  const network = NETWORKS[preset]
  const {chainId, feeds, tokens, unlent = []} = network
  const eth: Asset = {
    address: {[chainId]: 'native'},
    metadata: {symbol: 'ETH', name: 'Ethereum', decimals: 18},
    type: 'native',
  }
  const bySymbol = new Map(
    (Object.entries(tokens) as [TokenSymbol, Address][]).map(([symbol, address]): [TokenSymbol, Asset] => {
      const {decimals, name} = TOKENS[symbol]
      return [symbol, {address: {[chainId]: address}, metadata: {symbol, name, decimals}, type: 'erc20'}]
    }),
  )
  const lent = [...bySymbol].flatMap(([symbol, asset]) => (symbol === 'WETH' || unlent.includes(symbol) ? [] : [asset]))

  const lend = [eth, ...lent].map((asset): LendMarketConfig => ({
    name: `Aave ${asset.metadata.symbol}`,
    address: asset === eth ? tokens.WETH : (asset.address[chainId] as Address),
    chainId,
    asset,
    lendProvider: 'aave',
  }))
  const borrow: BorrowMarketConfig = {
    kind: 'aave-v3',
    name: 'Aave ETH / USDC',
    marketId: aaveMarketId(chainId, tokens.WETH, tokens.USDC),
    chainId,
    collateralAsset: eth,
    borrowAsset: bySymbol.get('USDC')!,
    aave: {collateralReserve: tokens.WETH, debtReserve: tokens.USDC, collateralUsesWethGateway: true},
  }
  const hasAave = chainId in aaveDeployments
  return {
    chains: [{chainId}],
    assets: {allow: [eth, ...bySymbol.values()]},
    lend: hasAave ? {aave: {marketAllowlist: lend}} : undefined,
    swap: pools(network, eth, bySymbol),
    borrow: hasAave ? {aave: {marketAllowlist: [borrow]}} : undefined,
    policy: CAUTIOUS_POLICY,
    priceFeeds:
      feeds && Object.fromEntries(Object.entries(feeds).map(([symbol, address]) => [symbol, {chainId, address}])),
  }
}
