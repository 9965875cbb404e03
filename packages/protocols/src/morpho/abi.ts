import {parseAbi} from 'viem'

export const morphoAbi = /* @__PURE__ */ parseAbi([
  'struct MarketParams { address loanToken; address collateralToken; address oracle; address irm; uint256 lltv; }',
  'struct Market { uint128 totalSupplyAssets; uint128 totalSupplyShares; uint128 totalBorrowAssets; uint128 totalBorrowShares; uint128 lastUpdate; uint128 fee; }',
  'struct Position { uint256 supplyShares; uint128 borrowShares; uint128 collateral; }',
  'function idToMarketParams(bytes32 id) view returns (MarketParams)',
  'function market(bytes32 id) view returns (Market)',
  'function position(bytes32 id, address user) view returns (Position)',
  'function supplyCollateral(MarketParams params, uint256 assets, address onBehalf, bytes data)',
  'function withdrawCollateral(MarketParams params, uint256 assets, address onBehalf, address receiver)',
  'function borrow(MarketParams params, uint256 assets, uint256 shares, address onBehalf, address receiver)',
  'function repay(MarketParams params, uint256 assets, uint256 shares, address onBehalf, bytes data)',
  'event SupplyCollateral(bytes32 indexed id, address indexed caller, address indexed onBehalf, uint256 assets)',
  'event WithdrawCollateral(bytes32 indexed id, address caller, address indexed onBehalf, address indexed receiver, uint256 assets)',
  'event Borrow(bytes32 indexed id, address caller, address indexed onBehalf, address indexed receiver, uint256 assets, uint256 shares)',
  'event Repay(bytes32 indexed id, address indexed caller, address indexed onBehalf, uint256 assets, uint256 shares)',
])

export const morphoOracleAbi = /* @__PURE__ */ parseAbi(['function price() view returns (uint256)'])

export const adaptiveCurveIrmAbi = /* @__PURE__ */ parseAbi(['function rateAtTarget(bytes32 id) view returns (int256)'])

/** ERC-4626, then MetaMorpho's own views. */
export const vaultAbi = /* @__PURE__ */ parseAbi([
  'function asset() view returns (address)',
  'function decimals() view returns (uint8)',
  'function balanceOf(address owner) view returns (uint256)',
  'function totalAssets() view returns (uint256)',
  'function totalSupply() view returns (uint256)',
  'function convertToAssets(uint256 shares) view returns (uint256)',
  'function convertToShares(uint256 assets) view returns (uint256)',
  'function previewDeposit(uint256 assets) view returns (uint256)',
  'function previewRedeem(uint256 shares) view returns (uint256)',
  'function deposit(uint256 assets, address receiver)',
  'function withdraw(uint256 assets, address receiver, address owner)',
  'function redeem(uint256 shares, address receiver, address owner)',
  'event Deposit(address indexed sender, address indexed owner, uint256 assets, uint256 shares)',
  'event Withdraw(address indexed sender, address indexed receiver, address indexed owner, uint256 assets, uint256 shares)',
  'function MORPHO() view returns (address)',
  'function owner() view returns (address)',
  'function curator() view returns (address)',
  'function fee() view returns (uint96)',
  'function withdrawQueueLength() view returns (uint256)',
  'function withdrawQueue(uint256 index) view returns (bytes32)',
  // From MetaMorpho 1.1.
  'function lostAssets() view returns (uint256)',
  'function lastTotalAssets() view returns (uint256)',
])

/** Vault V2's own views. Its `max…` functions always answer 0, so they are of no use. */
export const vaultV2Abi = /* @__PURE__ */ parseAbi([
  'function performanceFee() view returns (uint96)',
  'function managementFee() view returns (uint96)',
  'function maxRate() view returns (uint64)',
  'function adaptersLength() view returns (uint256)',
  'function adapters(uint256 index) view returns (address)',
  'function liquidityAdapter() view returns (address)',
  'function liquidityData() view returns (bytes)',
])

/** The contracts through which a Vault V2 invests. */
export const adapterAbi = /* @__PURE__ */ parseAbi([
  'function realAssets() view returns (uint256)',
  // Into a MetaMorpho vault.
  'function morphoVaultV1() view returns (address)',
  // Into Morpho Blue's markets.
  'function morpho() view returns (address)',
  'function marketIdsLength() view returns (uint256)',
  'function marketIds(uint256 index) view returns (bytes32)',
  'function supplyShares(bytes32 id) view returns (uint256)',
  // The same, in its first version.
  'function marketParamsListLength() view returns (uint256)',
  'function marketParamsList(uint256 index) view returns (bytes32[5])',
])
