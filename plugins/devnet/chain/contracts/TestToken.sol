// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import {ERC20} from "solady/src/tokens/ERC20.sol";

/// A stand-in token that anyone can mint. Solady fixes Permit2's allowance at infinity, as on the public demo tokens.
contract TestToken is ERC20 {
    string private tokenName;
    string private tokenSymbol;
    uint8 private immutable tokenDecimals;

    constructor(string memory name_, string memory symbol_, uint8 decimals_) {
        (tokenName, tokenSymbol, tokenDecimals) = (name_, symbol_, decimals_);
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
}
