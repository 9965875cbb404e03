// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import {LibClone} from "solady/src/utils/LibClone.sol";

import {StandInWallet} from "./StandInWallet.sol";

/// Stands in for the Coinbase Smart Wallet 1.1 factory, and gives each wallet the same address.
contract StandInWalletFactory {
    address public immutable implementation;

    event AccountCreated(address indexed account, bytes[] owners, uint256 nonce);

    error OwnerRequired();

    constructor(address implementation_) {
        implementation = implementation_;
    }

    /// Returns the wallet whether or not it existed already.
    function createAccount(bytes[] calldata owners, uint256 nonce) external payable returns (address) {
        if (owners.length == 0) revert OwnerRequired();
        bytes32 salt = keccak256(abi.encode(owners, nonce));
        (bool existed, address wallet) = LibClone.createDeterministicERC1967(msg.value, implementation, salt);
        if (existed) return wallet;
        emit AccountCreated(wallet, owners, nonce);
        StandInWallet(payable(wallet)).initialize(owners);
        return wallet;
    }

    function getAddress(bytes[] calldata owners, uint256 nonce) external view returns (address) {
        bytes32 salt = keccak256(abi.encode(owners, nonce));
        return LibClone.predictDeterministicAddressERC1967(implementation, salt, address(this));
    }

    function initCodeHash() external view returns (bytes32) {
        return LibClone.initCodeHashERC1967(implementation);
    }
}
