import {smaller, sum, ZERO_ADDRESS} from '@actions-cli/core'
import {type Address, concat, type Hex, keccak256} from 'viem'
import type {Reader} from '../shared/lens.js'
import {adapterAbi, adaptiveCurveIrmAbi, morphoAbi, vaultAbi, vaultV2Abi} from './abi.js'
import {accrue, suppliedAssets, WAD} from './math.js'

/** A reader, with the time of its block. */
export interface View extends Reader {
  now: Promise<bigint>
}

interface Investment {
  /** What it earns each second, scaled by 1e18. */
  income: bigint
  /** What can be taken out now. */
  liquidity: bigint
}

/** A vault's investments together. Rates are per second, and they and the fees are scaled by 1e18. */
export interface Earnings {
  totalAssets: bigint
  /** Before fees. */
  rate: bigint
  performanceFee: bigint
  managementFee?: bigint
  liquidity: bigint
  /** Adapters of a kind that cannot be read. They count as earning nothing. */
  unknownAdapters?: Address[]
  /** Withdrawals draw on such an adapter, so more than `liquidity` may come out. */
  mayPayMore?: boolean
}

/** Far beyond what a vault's gas allows. It bounds the reads for a contract that only looks like one. */
const MAX_LIST_LENGTH = 256

function readList<T>(length: bigint, item: (args: [bigint]) => Promise<T>): Promise<T[]> {
  const indexes = {length: Math.min(Number(length), MAX_LIST_LENGTH)}
  return Promise.all(Array.from(indexes, (_, index) => item([BigInt(index)])))
}

async function inMarket(
  view: View,
  morpho: Address,
  id: Hex,
  holding: Promise<bigint>,
): Promise<Investment & {id: Hex}> {
  const blue = {abi: morphoAbi, address: morpho, args: [id]} as const
  const [{irm}, stored, shares] = await Promise.all([
    view.read({...blue, functionName: 'idToMarketParams'}),
    view.read({...blue, functionName: 'market'}),
    holding,
  ])
  const model = {abi: adaptiveCurveIrmAbi, address: irm, args: [id], functionName: 'rateAtTarget'} as const
  const market = accrue(stored, irm === ZERO_ADDRESS || shares === 0n ? 0n : await view.read(model), await view.now)
  const assets = suppliedAssets(market, shares)
  const cash = market.totalSupplyAssets - market.totalBorrowAssets
  return {id, income: assets * market.supplyRate, liquidity: smaller(assets, cash)}
}

async function supplyOf(view: View, morpho: Address, id: Hex, owner: Address): Promise<bigint> {
  return (await view.read({abi: morphoAbi, address: morpho, args: [id, owner], functionName: 'position'})).supplyShares
}

/** Undefined for any other contract. */
export async function readMetaMorpho(view: View, address: Address): Promise<Earnings | undefined> {
  const vault = {abi: vaultAbi, address}
  const morpho = await view.tryRead({...vault, functionName: 'MORPHO'})
  if (!morpho) return undefined
  const [totalAssets, performanceFee, length] = await Promise.all([
    view.read({...vault, functionName: 'totalAssets'}),
    view.tryRead({...vault, functionName: 'fee'}),
    // The withdraw queue has every market that holds funds; the supply queue may not.
    view.tryRead({...vault, functionName: 'withdrawQueueLength'}),
  ])
  if (performanceFee === undefined || length === undefined) return undefined
  const markets = await readList(length, async (args) => {
    const id = await view.read({...vault, args, functionName: 'withdrawQueue'})
    return inMarket(view, morpho, id, supplyOf(view, morpho, id, address))
  })
  const rate = totalAssets && sum(markets.map(({income}) => income)) / totalAssets
  return {liquidity: sum(markets.map(({liquidity}) => liquidity)), performanceFee, rate, totalAssets}
}

async function marketsOf(
  view: View,
  address: Address,
  morpho: Address,
): Promise<(Investment & {id: Hex})[] | undefined> {
  const adapter = {abi: adapterAbi, address}
  const length = await view.tryRead({...adapter, functionName: 'marketIdsLength'})
  if (length !== undefined) {
    return readList(length, async (args) => {
      const id = await view.read({...adapter, args, functionName: 'marketIds'})
      return inMarket(view, morpho, id, view.read({...adapter, args: [id], functionName: 'supplyShares'}))
    })
  }
  const firstVersionLength = await view.tryRead({...adapter, functionName: 'marketParamsListLength'})
  if (firstVersionLength === undefined) return undefined
  return readList(firstVersionLength, async (args) => {
    const id = keccak256(concat(await view.read({...adapter, args, functionName: 'marketParamsList'})))
    return inMarket(view, morpho, id, supplyOf(view, morpho, id, address))
  })
}

/** An adapter of markets pays withdrawals from one of them alone: `liquidId`. */
async function inAdapter(view: View, address: Address, liquidId: Hex): Promise<Investment | undefined> {
  const adapter = {abi: adapterAbi, address}
  const [assets, vault, morpho] = await Promise.all([
    view.read({...adapter, functionName: 'realAssets'}),
    view.tryRead({...adapter, functionName: 'morphoVaultV1'}),
    view.tryRead({...adapter, functionName: 'morpho'}),
  ])
  if (assets === 0n) return {income: 0n, liquidity: 0n}
  const inner = vault && (await readMetaMorpho(view, vault))
  if (inner) {
    const income = (assets * inner.rate * (WAD - inner.performanceFee)) / WAD
    return {income, liquidity: smaller(assets, inner.liquidity)}
  }
  const markets = morpho && (await marketsOf(view, address, morpho))
  if (!markets) return undefined
  const liquidity = markets.find(({id}) => id === liquidId)?.liquidity ?? 0n
  return {income: sum(markets.map(({income}) => income)), liquidity}
}

/** Undefined for any other contract. A withdrawal takes the idle assets, and then those of one adapter. */
export async function readVaultV2(view: View, address: Address): Promise<Earnings | undefined> {
  const vault = {abi: vaultV2Abi, address}
  const liquidAdapter = await view.tryRead({...vault, functionName: 'liquidityAdapter'})
  if (!liquidAdapter) return undefined
  const [totalAssets, asset, performanceFee, managementFee, maxRate, liquidityData, length] = await Promise.all([
    view.read({abi: vaultAbi, address, functionName: 'totalAssets'}),
    view.read({abi: vaultAbi, address, functionName: 'asset'}),
    view.read({...vault, functionName: 'performanceFee'}),
    view.read({...vault, functionName: 'managementFee'}),
    view.read({...vault, functionName: 'maxRate'}),
    view.read({...vault, functionName: 'liquidityData'}),
    view.read({...vault, functionName: 'adaptersLength'}),
  ])
  const [idle, adapters] = await Promise.all([
    view.read({abi: vaultAbi, address: asset, args: [address], functionName: 'balanceOf'}),
    readList(length, async (args) => {
      const adapter = await view.read({...vault, args, functionName: 'adapters'})
      return {adapter, held: await inAdapter(view, adapter, keccak256(liquidityData))}
    }),
  ])
  const earned = totalAssets && sum(adapters.map(({held}) => held?.income ?? 0n)) / totalAssets
  const liquid = adapters.find(({adapter}) => adapter === liquidAdapter)?.held
  const unknownAdapters = adapters.flatMap(({adapter, held}) => (held ? [] : [adapter]))
  return {
    totalAssets,
    // The vault keeps what it earns beyond this rate, and pays it out later.
    rate: smaller(earned, maxRate),
    performanceFee,
    managementFee,
    liquidity: smaller(totalAssets, idle + (liquid?.liquidity ?? 0n)),
    unknownAdapters,
    mayPayMore: unknownAdapters.includes(liquidAdapter),
  }
}
