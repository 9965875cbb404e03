// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import {SafeTransferLib} from "solady/src/utils/SafeTransferLib.sol";

interface SlipstreamPool {
    function token0() external view returns (address);
    function token1() external view returns (address);
    function mint(address owner, int24 lower, int24 upper, uint128 liquidity, bytes calldata data) external;
}

/// Adds Slipstream liquidity for its caller, without the position manager and its NFTs.
contract SlipstreamSeeder {
    address private payer;

    function seed(SlipstreamPool pool, int24 lower, int24 upper, uint128 liquidity) external {
        payer = msg.sender;
        pool.mint(msg.sender, lower, upper, liquidity, "");
        delete payer;
    }

    function uniswapV3MintCallback(uint256 owed0, uint256 owed1, bytes calldata) external {
        SafeTransferLib.safeTransferFrom(SlipstreamPool(msg.sender).token0(), payer, msg.sender, owed0);
        SafeTransferLib.safeTransferFrom(SlipstreamPool(msg.sender).token1(), payer, msg.sender, owed1);
    }
}
