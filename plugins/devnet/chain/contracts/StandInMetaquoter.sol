// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

interface QuotedPool {
    function token0() external view returns (address);
    function token1() external view returns (address);
    function tickSpacing() external view returns (int24);
}

interface PoolList {
    function isPool(address pool) external view returns (bool);
}

interface PairQuoter {
    struct Question {
        address tokenIn;
        address tokenOut;
        uint256 amount;
        int24 tickSpacing;
        uint160 priceLimit;
    }

    function factory() external view returns (PoolList);
    function quoteExactInputSingle(Question calldata) external returns (uint256, uint160, uint32);
    function quoteExactOutputSingle(Question calldata) external returns (uint256, uint160, uint32);
}

/// Stands in for Aero's quoter, which is asked about a pool by its address and gives no gas estimate.
/// Slipstream's QuoterV2, which is asked about a pair, works out each answer.
contract StandInMetaquoter {
    PairQuoter private immutable quoter;

    constructor(PairQuoter pairQuoter) {
        quoter = pairQuoter;
    }

    function quoteExactInputSingleV3(QuotedPool pool, address tokenIn, uint256 amountIn, uint160 priceLimit)
        external
        returns (uint256 amountOut, uint160 priceAfter, uint32 ticksCrossed)
    {
        return quoter.quoteExactInputSingle(question(pool, tokenIn, amountIn, priceLimit));
    }

    function quoteExactOutputSingleV3(QuotedPool pool, address tokenIn, uint256 amountOut, uint160 priceLimit)
        external
        returns (uint256 amountIn, uint160 priceAfter, uint32 ticksCrossed)
    {
        return quoter.quoteExactOutputSingle(question(pool, tokenIn, amountOut, priceLimit));
    }

    function question(QuotedPool pool, address tokenIn, uint256 amount, uint160 priceLimit)
        private
        view
        returns (PairQuoter.Question memory)
    {
        require(quoter.factory().isPool(address(pool)), "unknown pool");
        (address first, address second) = (pool.token0(), pool.token1());
        require(tokenIn == first || tokenIn == second, "unknown token");
        return PairQuoter.Question(tokenIn, tokenIn == first ? second : first, amount, pool.tickSpacing(), priceLimit);
    }
}
