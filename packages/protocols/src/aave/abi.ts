import {parseAbi} from 'viem'

// Only what every pool from v3.0 on answers in the same way, unless marked.

export const aavePoolAbi = /* @__PURE__ */ parseAbi([
  'struct Reserve { uint256 configuration; uint128 liquidityIndex; uint128 liquidityRate; uint128 variableBorrowIndex; uint128 variableBorrowRate; uint128 stableBorrowRate; uint40 lastUpdate; uint16 id; address aToken; address stableDebtToken; address variableDebtToken; }',
  'struct Account { uint256 collateral; uint256 debt; uint256 availableBorrows; uint256 liquidationThreshold; uint256 ltv; uint256 healthFactor; }',
  'struct Category { uint16 ltv; uint16 liquidationThreshold; uint16 liquidationBonus; address priceSource; string label; }',
  'function getReserveData(address asset) view returns (Reserve)',
  'function getUserAccountData(address user) view returns (Account)',
  'function getUserEMode(address user) view returns (uint8)',
  'function getEModeCategoryData(uint8 id) view returns (Category)',
  'function getReservesList() view returns (address[])',
  // From v3.1.
  'function getVirtualUnderlyingBalance(address asset) view returns (uint128)',
  // From v3.2.
  'function getEModeCategoryCollateralBitmap(uint8 id) view returns (uint128)',
  'function getEModeCategoryBorrowableBitmap(uint8 id) view returns (uint128)',
  // From v3.6.
  'function getEModeCategoryLtvzeroBitmap(uint8 id) view returns (uint128)',
  // After v3.6.
  'function getIsEModeCategoryIsolated(uint8 id) view returns (bool)',
  'function setUserEMode(uint8 id)',
  'function setUserUseReserveAsCollateral(address asset, bool use)',
  'function supply(address asset, uint256 amount, address onBehalfOf, uint16 referralCode)',
  'function withdraw(address asset, uint256 amount, address to)',
  'function borrow(address asset, uint256 amount, uint256 rateMode, uint16 referralCode, address onBehalfOf)',
  'function repay(address asset, uint256 amount, uint256 rateMode, address onBehalfOf)',
  'event Supply(address indexed reserve, address user, address indexed onBehalfOf, uint256 amount, uint16 indexed referralCode)',
  'event Withdraw(address indexed reserve, address indexed user, address indexed to, uint256 amount)',
  'event Borrow(address indexed reserve, address user, address indexed onBehalfOf, uint256 amount, uint8 rateMode, uint256 rate, uint16 indexed referralCode)',
  'event Repay(address indexed reserve, address indexed user, address indexed repayer, uint256 amount, bool useATokens)',
])

export const aaveDataProviderAbi = /* @__PURE__ */ parseAbi([
  'struct Holding { uint256 supplied; uint256 stableDebt; uint256 variableDebt; uint256 principalStableDebt; uint256 scaledVariableDebt; uint256 stableBorrowRate; uint256 liquidityRate; uint40 stableRateLastUpdated; bool isCollateral; }',
  'function getUserReserveData(address asset, address user) view returns (Holding)',
  'function getATokenTotalSupply(address asset) view returns (uint256)',
  'function getTotalDebt(address asset) view returns (uint256)',
])

export const aaveOracleAbi = /* @__PURE__ */ parseAbi([
  'function getAssetPrice(address asset) view returns (uint256)',
  'function BASE_CURRENCY() view returns (address)',
  'function BASE_CURRENCY_UNIT() view returns (uint256)',
])

export const aTokenAbi = /* @__PURE__ */ parseAbi(['function scaledBalanceOf(address owner) view returns (uint256)'])

export const aaveGatewayAbi = /* @__PURE__ */ parseAbi([
  'function getWETHAddress() view returns (address)',
  'function depositETH(address pool, address onBehalfOf, uint16 referralCode) payable',
  'function withdrawETH(address pool, uint256 amount, address to)',
])

export const wethAbi = /* @__PURE__ */ parseAbi(['function deposit() payable', 'function withdraw(uint256 amount)'])
