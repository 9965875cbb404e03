// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import {ERC20} from "solady/src/tokens/ERC20.sol";

/// A stand-in token that anyone can mint.
contract TestToken is ERC20 {
    string private tokenName;
    string private tokenSymbol;
    uint8 private immutable tokenDecimals;
    bool private immutable trustsPermit2;

    /// `trustsPermit2_` fixes Permit2's allowance at infinity, as Solady does for the demo tokens by default.
    constructor(string memory name_, string memory symbol_, uint8 decimals_, bool trustsPermit2_) {
        (tokenName, tokenSymbol, tokenDecimals, trustsPermit2) = (name_, symbol_, decimals_, trustsPermit2_);
    }

    function name() public view override returns (string memory) {
        return tokenName;
    }

    function symbol() public view override returns (string memory) {
        return tokenSymbol;
    }

    function decimals() public view override returns (uint8) {
        return tokenDecimals;
    }

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function _givePermit2InfiniteAllowance() internal view override returns (bool) {
        return trustsPermit2;
    }
}
