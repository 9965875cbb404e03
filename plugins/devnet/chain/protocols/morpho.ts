import {type Address, parseEther} from 'viem'

import {addresses} from '../../src/addresses.js'
import type {Artifact} from '../tools/artifacts.js'
import type {Contract, Deployer, Protocol} from '../tools/deployer.js'
import {compile} from '../tools/solc.js'
import {createMarket, dollars, FEE_RECIPIENT, LLTV, type Market, marketId} from './morpho-markets.js'
import {HELD_BY_VAULT_V2, vaultV2} from './morpho-vault-v2.js'

const {admin, baseSepolia: at} = addresses
const SOURCES = 'sphere-mezo-solidity-files/domains'
const TIMELOCK_SECONDS = 86_400
const PERFORMANCE_FEE = parseEther('0.1')
const NO_CAP = 2n ** 184n - 1n

/**
 * Each vault lends to these two markets. Both are below the rate model's 90% target, so that
 * rates cannot run away however long ago the state was built.
 */
const ALLOCATIONS = [
  {collateral: at.OP_DEMO, price: '0.1', posted: '200000000', cap: dollars(6_000_000), borrowed: dollars(5_100_000)},
  {collateral: at.WETH, price: '2000', posted: '10000', cap: NO_CAP, borrowed: dollars(2_800_000)},
]
const VAULT_DEPOSIT = dollars(10_000_000)

const VAULTS = [
  {address: at.vault, asset: at.USDC_DEMO, name: 'Actions Demo USDC Vault', symbol: 'dUSDC'},
  {address: at.usdtVault, asset: at.USDT, name: 'Devnet USDT Vault', symbol: 'dUSDT'},
]

export const morpho: Protocol = async () => {
  const [{Morpho}, {MetaMorpho, AdaptiveCurveIrm, OracleMock}, {ShareOracle}, openVaultV2] = await Promise.all([
    compile({solc: '0.8.19', contracts: {Morpho: '@morpho-org/morpho-blue/src/Morpho.sol'}, settings: {viaIR: true}}),
    compile({
      solc: '0.8.26',
      contracts: {
        MetaMorpho: `${SOURCES}/metamorpho/contracts/MetaMorpho.sol`,
        AdaptiveCurveIrm: `${SOURCES}/morphoIrm/contracts/AdaptiveCurveIrm.sol`,
        OracleMock: `${SOURCES}/morpho/contracts/mocks/OracleMock.sol`,
      },
    }),
    compile({solc: '0.8.26', contracts: {ShareOracle: 'contracts/ShareOracle.sol'}}),
    vaultV2(),
  ])

  return async (chain) => {
    const blue = await chain.place(at.morpho, Morpho, [admin])
    await chain.place(at.irm, AdaptiveCurveIrm, [at.morpho])
    await chain.write(blue, 'enableIrm', [at.irm])
    await chain.write(blue, 'enableLltv', [LLTV])

    const vaults = []
    for (const {address, asset, name, symbol} of VAULTS) {
      const vault = await chain.place(address, MetaMorpho, [admin, at.morpho, TIMELOCK_SECONDS, asset, name, symbol])
      vaults.push({vault, asset, markets: await proposeMarkets(chain, blue, vault, asset, OracleMock)})
    }
    await chain.node.increaseTime({seconds: TIMELOCK_SECONDS + 60})
    await chain.node.mine({blocks: 1})
    for (const {vault, asset, markets} of vaults) await openVault(chain, blue, vault, asset, markets)

    await chain.place(at.borrowOracle, ShareOracle, [at.vault])
    await openBorrowMarket(chain, blue, {address: at.vault, abi: MetaMorpho.abi})
    await openVaultV2(chain, blue, OracleMock)
  }
}

interface VaultMarket {
  market: Market
  borrowed: bigint
}

async function proposeMarkets(
  chain: Deployer,
  blue: Contract,
  vault: Contract,
  asset: Address,
  oracleCode: Artifact,
): Promise<VaultMarket[]> {
  const markets = []
  for (const {collateral, price, posted, cap, borrowed} of ALLOCATIONS) {
    const market = await createMarket(chain, blue, oracleCode, {asset, collateral, posted, price})
    await chain.write(vault, 'submitCap', [market, cap])
    markets.push({market, borrowed})
  }
  return markets
}

async function openVault(
  chain: Deployer,
  blue: Contract,
  vault: Contract,
  asset: Address,
  markets: VaultMarket[],
): Promise<void> {
  for (const {market} of markets) await chain.write(vault, 'acceptCap', [market])
  await chain.write(vault, 'setSupplyQueue', [markets.map(({market}) => marketId(market))])
  await chain.write(vault, 'setFeeRecipient', [FEE_RECIPIENT])
  await chain.write(vault, 'setFee', [PERFORMANCE_FEE])
  const deposit = VAULT_DEPOSIT - (vault.address === at.vault ? HELD_BY_VAULT_V2 : 0n)
  await chain.provide(asset, deposit, vault.address)
  await chain.write(vault, 'deposit', [deposit, admin])
  for (const {market, borrowed} of markets) await chain.write(blue, 'borrow', [market, borrowed, 0n, admin, admin])
}

async function openBorrowMarket(chain: Deployer, blue: Contract, vault: Contract): Promise<void> {
  const market: Market = [at.OP_DEMO, at.vault, at.borrowOracle, at.irm, LLTV]
  if (marketId(market) !== at.borrowMarketId) throw new Error("The borrow market's id differs from the public one.")
  const supplied = parseEther('10000000')
  const postedShares = parseEther('2000000')
  await chain.write(blue, 'createMarket', [market])
  await chain.provide(at.OP_DEMO, supplied, at.morpho)
  await chain.write(blue, 'supply', [market, supplied, 0n, admin, '0x'])
  await chain.write(vault, 'approve', [at.morpho, postedShares])
  await chain.write(blue, 'supplyCollateral', [market, postedShares, admin, '0x'])
  await chain.write(blue, 'borrow', [market, parseEther('8000000'), 0n, admin, admin])
}
