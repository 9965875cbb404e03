// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

/// Stands in for Velodrome's voter, its factory registry and Slipstream's earlier factory:
/// every factory is approved, no pool has a gauge, and there are no earlier pools.
contract StandInVoter {
    function factoryRegistry() external view returns (address) {
        return address(this);
    }

    function isPoolFactoryApproved(address) external pure returns (bool) {
        return true;
    }

    function gauges(address) external pure returns (address none) {}

    function isAlive(address) external pure returns (bool no) {}

    function getPool(address, address, int24) external pure returns (address none) {}
}
