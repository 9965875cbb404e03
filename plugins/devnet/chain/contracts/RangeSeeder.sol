// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import {SafeTransferLib} from "solady/src/utils/SafeTransferLib.sol";

interface RangePool {
    function token0() external view returns (address);
    function token1() external view returns (address);
    function mint(address owner, int24 lower, int24 upper, uint128 liquidity, bytes calldata data) external;
}

/// Adds Uniswap v3 or Slipstream liquidity for its caller, without the position manager and its NFTs.
contract RangeSeeder {
    address private payer;

    function seed(RangePool pool, int24 lower, int24 upper, uint128 liquidity) external {
        payer = msg.sender;
        pool.mint(msg.sender, lower, upper, liquidity, "");
        delete payer;
    }

    function uniswapV3MintCallback(uint256 owed0, uint256 owed1, bytes calldata) external {
        SafeTransferLib.safeTransferFrom(RangePool(msg.sender).token0(), payer, msg.sender, owed0);
        SafeTransferLib.safeTransferFrom(RangePool(msg.sender).token1(), payer, msg.sender, owed1);
    }
}
