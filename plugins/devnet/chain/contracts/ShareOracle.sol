// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

interface Vault {
    function convertToAssets(uint256 shares) external view returns (uint256);
}

/// Stands in for the demo borrow market's oracle: vault shares priced in OP, with the vault's
/// asset at $1 and OP at $0.10. The price follows the vault's yield.
contract ShareOracle {
    uint256 private constant ONE_SHARE = 1e18;
    uint256 private constant ONE_DOLLAR = 1e6;
    uint256 private constant OP_PER_DOLLAR = 10;

    Vault private immutable vault;

    constructor(Vault vault_) {
        vault = vault_;
    }

    /// Scaled by 1e36, since shares and OP have the same decimals.
    function price() external view returns (uint256) {
        return vault.convertToAssets(ONE_SHARE) * OP_PER_DOLLAR * 1e36 / ONE_DOLLAR;
    }
}
