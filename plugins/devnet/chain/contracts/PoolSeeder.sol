// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

struct PoolKey {
    address currency0;
    address currency1;
    uint24 fee;
    int24 tickSpacing;
    address hooks;
}

struct Position {
    int24 tickLower;
    int24 tickUpper;
    int256 liquidity;
    bytes32 salt;
}

interface PoolManager {
    function unlock(bytes calldata data) external returns (bytes memory);
    function modifyLiquidity(PoolKey calldata, Position calldata, bytes calldata) external returns (int256, int256);
    function sync(address currency) external;
    function settle() external payable returns (uint256);
}

interface WrappedEth {
    function deposit() external payable;
    function transfer(address to, uint256 amount) external;
}

interface Mintable {
    function mint(address to, uint256 amount) external;
}

/// Adds Uniswap v4 liquidity, paying with minted tokens or its own ETH. Uniswap's test router
/// cannot pay in a token that returns nothing.
contract PoolSeeder {
    PoolManager private immutable manager;
    WrappedEth private immutable weth;

    constructor(PoolManager manager_, WrappedEth weth_) {
        (manager, weth) = (manager_, weth_);
    }

    function seed(PoolKey calldata key, Position calldata position) external {
        manager.unlock(abi.encode(key, position));
    }

    function unlockCallback(bytes calldata data) external returns (bytes memory) {
        (PoolKey memory key, Position memory position) = abi.decode(data, (PoolKey, Position));
        (int256 delta,) = manager.modifyLiquidity(key, position, "");
        pay(key.currency0, uint128(-int128(delta >> 128)));
        pay(key.currency1, uint128(-int128(delta)));
        return "";
    }

    function pay(address currency, uint256 amount) private {
        manager.sync(currency);
        bool native = currency == address(0);
        if (currency == address(weth)) {
            weth.deposit{value: amount}();
            weth.transfer(address(manager), amount);
        } else if (!native) {
            Mintable(currency).mint(address(manager), amount);
        }
        manager.settle{value: native ? amount : 0}();
    }
}
