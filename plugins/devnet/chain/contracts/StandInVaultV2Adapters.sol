// SPDX-License-Identifier: MIT
pragma solidity 0.8.28;

import {ERC4626} from "solady/src/tokens/ERC4626.sol";
import {SafeTransferLib} from "solady/src/utils/SafeTransferLib.sol";

struct MarketParams {
    address loanToken;
    address collateralToken;
    address oracle;
    address irm;
    uint256 lltv;
}

struct Market {
    uint128 supplied;
    uint128 supplyShares;
    uint128 borrowed;
    uint128 borrowShares;
    uint128 lastUpdate;
    uint128 fee;
}

interface Morpho {
    function market(bytes32 id) external view returns (Market memory);
    function idToMarketParams(bytes32 id) external view returns (MarketParams memory);
    function supply(MarketParams memory, uint256, uint256, address, bytes memory) external returns (uint256, uint256);
    function withdraw(MarketParams memory, uint256, uint256, address, address) external returns (uint256, uint256);
}

interface RateModel {
    function borrowRateView(MarketParams memory, Market memory) external view returns (uint256);
}

/// Holds one of a `StandInVaultV2`'s positions. Its views are the real adapters'; its dealings with the vault are not.
abstract contract Adapter {
    address public immutable parentVault;
    bytes32 public immutable adapterId = keccak256(abi.encode("this", address(this)));

    constructor(address vault, address venue) {
        parentVault = vault;
        SafeTransferLib.safeApprove(ERC4626(vault).asset(), venue, type(uint256).max);
    }

    modifier onlyVault() {
        require(msg.sender == parentVault);
        _;
    }

    function realAssets() external view virtual returns (uint256);

    /// Puts to work what the vault has just sent.
    function invest(bytes calldata data, uint256 assets) external virtual;

    /// Returns assets to the vault.
    function divest(bytes calldata data, uint256 assets) external virtual;
}

/// Stands in for `MorphoVaultV1Adapter`, which holds a MetaMorpho vault's shares.
contract StandInVaultAdapter is Adapter {
    ERC4626 public immutable morphoVaultV1;

    constructor(address vault, ERC4626 held) Adapter(vault, address(held)) {
        morphoVaultV1 = held;
    }

    function realAssets() external view override returns (uint256) {
        return morphoVaultV1.previewRedeem(morphoVaultV1.balanceOf(address(this)));
    }

    function invest(bytes calldata, uint256 assets) external override onlyVault {
        if (assets > 0) morphoVaultV1.deposit(assets, address(this));
    }

    function divest(bytes calldata, uint256 assets) external override onlyVault {
        if (assets > 0) morphoVaultV1.withdraw(assets, parentVault, address(this));
    }
}

/// Stands in for `MorphoMarketV1AdapterV2`, which supplies Morpho Blue markets. `data` is a market's parameters.
contract StandInMarketAdapter is Adapter {
    Morpho public immutable morpho;
    bytes32[] public marketIds;
    mapping(bytes32 id => uint256) public supplyShares;
    mapping(bytes32 id => bool) private listed;

    constructor(address vault, Morpho morpho_) Adapter(vault, address(morpho_)) {
        morpho = morpho_;
    }

    function marketIdsLength() external view returns (uint256) {
        return marketIds.length;
    }

    function realAssets() external view override returns (uint256 total) {
        for (uint256 i; i < marketIds.length; i++) total += expectedSupplyAssets(marketIds[i]);
    }

    /// With the interest that Morpho has yet to record. The market must charge no fee.
    function expectedSupplyAssets(bytes32 id) public view returns (uint256) {
        Market memory market = morpho.market(id);
        MarketParams memory params = morpho.idToMarketParams(id);
        uint256 x = RateModel(params.irm).borrowRateView(params, market) * (block.timestamp - market.lastUpdate);
        // Morpho compounds by the first three terms of e^x - 1.
        uint256 second = x * x / 2e18;
        uint256 interest = market.borrowed * (x + second + second * x / 3e18) / 1e18;
        return supplyShares[id] * (market.supplied + interest + 1) / (market.supplyShares + 1e6);
    }

    function invest(bytes calldata data, uint256 assets) external override onlyVault {
        if (assets == 0) return;
        bytes32 id = keccak256(data);
        (, uint256 shares) = morpho.supply(abi.decode(data, (MarketParams)), assets, 0, address(this), "");
        supplyShares[id] += shares;
        if (!listed[id]) marketIds.push(id);
        listed[id] = true;
    }

    function divest(bytes calldata data, uint256 assets) external override onlyVault {
        if (assets == 0) return;
        (, uint256 shares) = morpho.withdraw(abi.decode(data, (MarketParams)), assets, 0, address(this), parentVault);
        supplyShares[keccak256(data)] -= shares;
    }
}
