import {encodeAbiParameters, maxUint128, parseAbiParameters, parseEther} from 'viem'

import {addresses} from '../../src/addresses.js'
import type {Artifact} from '../tools/artifacts.js'
import type {Contract, Deployer} from '../tools/deployer.js'
import {compile} from '../tools/solc.js'
import {createMarket, dollars, encodeMarket, FEE_RECIPIENT} from './morpho-markets.js'

const {admin, baseSepolia: at} = addresses
const perSecond = (yearly: string): bigint => parseEther(yearly) / (365n * 86_400n)

/** What it has in the demo vault. Withdrawals cannot reach this part. */
export const HELD_BY_VAULT_V2: bigint = dollars(400_000)
const IDLE = dollars(100_000)
const LENT = dollars(1_500_000)
const BORROWED = dollars(1_200_000)

/** A USDC_DEMO vault with idle funds, shares of the demo vault, and a market of its own that takes new deposits. */
export async function vaultV2(): Promise<(chain: Deployer, blue: Contract, oracleCode: Artifact) => Promise<void>> {
  const code = await compile({
    solc: '0.8.28',
    contracts: {
      StandInVaultV2: 'contracts/StandInVaultV2.sol',
      StandInMarketAdapter: 'contracts/StandInVaultV2Adapters.sol',
      StandInVaultAdapter: 'contracts/StandInVaultV2Adapters.sol',
    },
  })

  return async (chain, blue, oracleCode) => {
    const vault = await chain.place(at.vaultV2, code.StandInVaultV2, [admin, at.USDC_DEMO])
    const lender = await chain.place(at.vaultV2MarketAdapter, code.StandInMarketAdapter, [vault.address, at.morpho])
    const holder = await chain.place(at.vaultV2VaultAdapter, code.StandInVaultAdapter, [vault.address, at.vault])
    for (const {address} of [lender, holder]) {
      const idData = encodeAbiParameters(parseAbiParameters('string, address'), ['this', address])
      await chain.write(vault, 'addAdapter', [address])
      await chain.write(vault, 'increaseAbsoluteCap', [idData, maxUint128])
    }
    await chain.write(vault, 'setPerformanceFeeRecipient', [FEE_RECIPIENT])
    await chain.write(vault, 'setManagementFeeRecipient', [FEE_RECIPIENT])
    await chain.write(vault, 'setPerformanceFee', [parseEther('0.1')])
    await chain.write(vault, 'setManagementFee', [perSecond('0.001')])
    await chain.write(vault, 'setMaxRate', [perSecond('0.2')])

    const terms = {asset: at.USDC_DEMO, collateral: at.WETH, price: '2000', posted: '5000'}
    const market = await createMarket(chain, blue, oracleCode, terms)
    const deposit = IDLE + LENT + HELD_BY_VAULT_V2
    await chain.provide(at.USDC_DEMO, deposit, vault.address)
    await chain.write(vault, 'deposit', [deposit, admin])
    await chain.write(vault, 'allocate', [holder.address, '0x', HELD_BY_VAULT_V2])
    await chain.write(vault, 'allocate', [lender.address, encodeMarket(market), LENT])
    await chain.write(vault, 'setLiquidityAdapterAndData', [lender.address, encodeMarket(market)])
    await chain.write(blue, 'borrow', [market, BORROWED, 0n, admin, admin])
  }
}
