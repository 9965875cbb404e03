import {ActionsError, type Chain, type LendMarketState, ZERO_ADDRESS} from '@actions-cli/core'
import {adaptiveCurveIrmAbi, morphoAbi, vaultAbi} from './abi.js'
import {accrue, rateToApy, suppliedAssets, WAD} from './math.js'
import type {Address, Hex} from 'viem'

/** MetaMorpho's limit. Asking for every place saves the round trip that would ask for the length. */
const MAX_QUEUE_LENGTH = 30

/** What the vault earns each second in one market, scaled by 1e18. */
async function readIncome(chain: Chain, vault: Address, morpho: Address, id: Hex): Promise<bigint> {
  const blue = {abi: morphoAbi, address: morpho}
  const [{irm}, stored, {supplyShares}, now] = await Promise.all([
    chain.read({...blue, functionName: 'idToMarketParams', args: [id]}),
    chain.read({...blue, functionName: 'market', args: [id]}),
    chain.read({...blue, functionName: 'position', args: [id, vault]}),
    chain.timestamp(),
  ])
  if (irm === ZERO_ADDRESS || supplyShares === 0n) return 0n
  const atTarget = await chain.read({abi: adaptiveCurveIrmAbi, address: irm, functionName: 'rateAtTarget', args: [id]})
  const market = accrue(stored, atTarget, now)
  return suppliedAssets(market, supplyShares) * market.supplyRate
}

/** Three round trips, however many markets the vault lends to. */
export async function readVaultMarket(chain: Chain, address: Address): Promise<LendMarketState> {
  const vault = {abi: vaultAbi, address}
  // The withdraw queue has every market that holds funds; the supply queue may not.
  const places = Array.from({length: MAX_QUEUE_LENGTH}, (_, index) =>
    chain.tryRead({...vault, functionName: 'withdrawQueue', args: [BigInt(index)]}),
  )
  const [totalAssets, totalShares, morpho, fee, owner, curator, now, queue] = await Promise.all([
    chain.read({...vault, functionName: 'totalAssets'}),
    chain.read({...vault, functionName: 'totalSupply'}),
    chain.tryRead({...vault, functionName: 'MORPHO'}),
    chain.tryRead({...vault, functionName: 'fee'}),
    chain.tryRead({...vault, functionName: 'owner'}),
    chain.tryRead({...vault, functionName: 'curator'}),
    chain.timestamp(),
    Promise.all(places),
  ])
  if (!morpho || fee === undefined || !owner || !curator) {
    throw new ActionsError(
      'config',
      'unsupported_vault',
      `${address} is not a MetaMorpho vault, so its APY is unknown.`,
      {
        hint: 'Positions, deposits and withdrawals work on any ERC-4626 vault.',
      },
    )
  }

  const incomes = await Promise.all(queue.flatMap((id) => (id ? [readIncome(chain, address, morpho, id)] : [])))
  const rate = totalAssets > 0n ? incomes.reduce((sum, income) => sum + income, 0n) / totalAssets : 0n
  const performanceFee = Number(fee) / 1e18
  return {
    supply: {totalAssets, totalShares},
    apy: {total: rateToApy((rate * (WAD - fee)) / WAD), native: rateToApy(rate), totalRewards: 0, performanceFee},
    metadata: {owner, curator, fee: performanceFee, lastUpdate: Number(now)},
  }
}
