// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import {SafeTransferLib} from "solady/src/utils/SafeTransferLib.sol";

interface PoolFactory {
    function getPool(address tokenA, address tokenB, bool stable) external view returns (address);
}

interface Pool {
    function getAmountOut(uint256 amountIn, address tokenIn) external view returns (uint256);
    function swap(uint256 amount0Out, uint256 amount1Out, address to, bytes calldata data) external;
}

interface WrappedEth {
    function deposit() external payable;
    function withdraw(uint256 amount) external;
}

struct Route {
    address from;
    address to;
    bool stable;
}

/// Trades through real volatile and stable pools.
abstract contract PoolRouter {
    error InvalidPath();

    PoolFactory private immutable factory;
    address internal immutable weth;

    constructor(PoolFactory factory_, address weth_) {
        factory = factory_;
        weth = weth_;
    }

    receive() external payable {
        require(msg.sender == weth);
    }

    function poolOf(Route memory route) internal view returns (Pool) {
        return Pool(factory.getPool(route.from, route.to, route.stable));
    }

    /// Each pool pays the next, and the last pays `to`.
    function trade(Route[] memory routes, uint256 amount, address payer, address to) internal returns (uint256) {
        address first = address(poolOf(routes[0]));
        if (payer == address(this)) SafeTransferLib.safeTransfer(routes[0].from, first, amount);
        else SafeTransferLib.safeTransferFrom(routes[0].from, payer, first, amount);
        for (uint256 i; i < routes.length; i++) {
            Pool pool = poolOf(routes[i]);
            amount = pool.getAmountOut(amount, routes[i].from);
            address next = i + 1 < routes.length ? address(poolOf(routes[i + 1])) : to;
            if (routes[i].from < routes[i].to) pool.swap(0, amount, next, "");
            else pool.swap(amount, 0, next, "");
        }
        return amount;
    }

    function payEth(address to, uint256 amount) internal {
        WrappedEth(weth).withdraw(amount);
        SafeTransferLib.safeTransferETH(to, amount);
    }
}

/// Stands in for the router of Velodrome's leaf chains: its exact-input swaps.
contract StandInLeafRouter is PoolRouter {
    error Expired();
    error InsufficientOutputAmount();

    constructor(PoolFactory factory_, address weth_) PoolRouter(factory_, weth_) {}

    modifier checked(Route[] calldata routes, uint256 deadline) {
        if (block.timestamp > deadline) revert Expired();
        if (routes.length == 0) revert InvalidPath();
        _;
    }

    function swapExactTokensForTokens(uint256 amount, uint256 min, Route[] calldata routes, address to, uint256 deadline)
        external
        checked(routes, deadline)
    {
        if (trade(routes, amount, msg.sender, to) < min) revert InsufficientOutputAmount();
    }

    function swapExactETHForTokens(uint256 min, Route[] calldata routes, address to, uint256 deadline)
        external
        payable
        checked(routes, deadline)
    {
        if (routes[0].from != weth) revert InvalidPath();
        WrappedEth(weth).deposit{value: msg.value}();
        if (trade(routes, msg.value, address(this), to) < min) revert InsufficientOutputAmount();
    }

    function swapExactTokensForETH(uint256 amount, uint256 min, Route[] calldata routes, address to, uint256 deadline)
        external
        checked(routes, deadline)
    {
        if (routes[routes.length - 1].to != weth) revert InvalidPath();
        uint256 out = trade(routes, amount, msg.sender, address(this));
        if (out < min) revert InsufficientOutputAmount();
        payEth(to, out);
    }
}

/// Stands in for Velodrome's universal router: wrapping, unwrapping, and an exact input.
contract StandInUniversalRouter is PoolRouter {
    error InsufficientETH();
    error InvalidCommandType(uint256 command);
    error TransactionDeadlinePassed();
    error V2TooLittleReceived();

    uint256 private constant WHOLE_BALANCE = 1 << 255;

    constructor(PoolFactory factory_, address weth_) PoolRouter(factory_, weth_) {}

    function execute(bytes calldata commands, bytes[] calldata inputs, uint256 deadline) external payable {
        if (block.timestamp > deadline) revert TransactionDeadlinePassed();
        for (uint256 i; i < commands.length; i++) {
            if (commands[i] == 0x08) swap(inputs[i]);
            else if (commands[i] == 0x0b) wrap(inputs[i]);
            else if (commands[i] == 0x0c) unwrap(inputs[i]);
            else revert InvalidCommandType(uint8(commands[i]));
        }
    }

    function swap(bytes calldata input) private {
        (address to, uint256 amount, uint256 min, bytes memory path, bool payerIsUser, bool isUniswap) =
            abi.decode(input, (address, uint256, uint256, bytes, bool, bool));
        if (isUniswap || path.length < 41 || path.length % 21 != 20) revert InvalidPath();
        Route[] memory routes = new Route[](path.length / 21);
        for (uint256 i; i < routes.length; i++) {
            routes[i] = Route(addressAt(path, i * 21), addressAt(path, i * 21 + 21), path[i * 21 + 20] != 0);
        }
        address payer = payerIsUser ? msg.sender : address(this);
        if (trade(routes, amount, payer, resolve(to)) < min) revert V2TooLittleReceived();
    }

    function wrap(bytes calldata input) private {
        (address to, uint256 amount) = abi.decode(input, (address, uint256));
        if (amount == WHOLE_BALANCE) amount = address(this).balance;
        if (amount > address(this).balance) revert InsufficientETH();
        WrappedEth(weth).deposit{value: amount}();
        if (resolve(to) != address(this)) SafeTransferLib.safeTransfer(weth, resolve(to), amount);
    }

    function unwrap(bytes calldata input) private {
        (address to, uint256 min) = abi.decode(input, (address, uint256));
        uint256 held = SafeTransferLib.balanceOf(weth, address(this));
        if (held < min) revert InsufficientETH();
        if (held > 0) payEth(resolve(to), held);
    }

    /// Address 1 is the caller, and address 2 the router.
    function resolve(address to) private view returns (address) {
        return to == address(1) ? msg.sender : to == address(2) ? address(this) : to;
    }

    function addressAt(bytes memory path, uint256 offset) private pure returns (address found) {
        assembly {
            found := shr(96, mload(add(add(path, 32), offset)))
        }
    }
}
