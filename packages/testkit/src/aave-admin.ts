import {type Address, parseAbi, parseUnits, toHex} from 'viem'

import {addresses, type Devnet, OP_SEPOLIA} from './devnet.js'

const CONFIGURATOR = '0x7304979ec9E4EaA0273b6A037a31c4e9e5A75D16'
const ORACLE = '0xeb0a051be10228213BAEb449db63719d6742F7c4'

/** Ratios are in basis points, and caps in whole tokens. */
const configuratorAbi = parseAbi([
  'function configureReserveAsCollateral(address asset, uint256 ltv, uint256 threshold, uint256 bonus)',
  'function setReserveLtvzero(address asset, bool ltvzero)',
  'function setReserveBorrowing(address asset, bool enabled)',
  'function setReserveFreeze(address asset, bool frozen)',
  'function setReservePause(address asset, bool paused)',
  'function setSupplyCap(address asset, uint256 cap)',
  'function setBorrowCap(address asset, uint256 cap)',
  'function setEModeCategory(uint8 id, uint16 ltv, uint16 threshold, uint16 bonus, string label)',
  'function setAssetCollateralInEMode(address asset, uint8 id, bool collateral)',
  'function setAssetBorrowableInEMode(address asset, uint8 id, bool borrowable)',
  'function setAssetLtvzeroInEMode(address asset, uint8 id, bool ltvzero)',
])

/** Calls the configurator of the devnet's Aave pool, as its admin. */
export async function configureAave(
  devnet: Devnet,
  functionName: (typeof configuratorAbi)[number]['name'],
  args: readonly unknown[],
): Promise<void> {
  await devnet.sendAs(addresses.admin, {abi: configuratorAbi, address: CONFIGURATOR, args, functionName}, OP_SEPOLIA)
}

/** Sets the price, in dollars, that Aave's oracle gives for a reserve. */
export async function setAavePrice(devnet: Devnet, asset: Address, price: string): Promise<void> {
  const abi = parseAbi(['function getSourceOfAsset(address) view returns (address)'])
  const feed = await devnet.op.readContract({abi, address: ORACLE, args: [asset], functionName: 'getSourceOfAsset'})
  await devnet.op.setStorageAt({address: feed, index: 0, value: toHex(parseUnits(price, 8), {size: 32})})
}
