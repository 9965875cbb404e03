// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import {UserOperation} from "@account-abstraction/contracts/interfaces/UserOperation.sol";
import {Receiver} from "solady/src/accounts/Receiver.sol";
import {ECDSA} from "solady/src/utils/ECDSA.sol";
import {EIP712} from "solady/src/utils/EIP712.sol";
import {LibCall} from "solady/src/utils/LibCall.sol";
import {SignatureCheckerLib} from "solady/src/utils/SignatureCheckerLib.sol";

import {StandInOwners} from "./StandInOwners.sol";

/// Stands in for Coinbase Smart Wallet 1.1, with the same ABI, errors and events for what it covers.
/// It has no passkey signatures, upgrades or cross-chain replayable operations.
contract StandInWallet is StandInOwners, EIP712, Receiver {
    struct Call {
        address target;
        uint256 value;
        bytes data;
    }

    struct OwnerSignature {
        uint256 ownerIndex;
        bytes signature;
    }

    address public constant entryPoint = 0x5FF137D4b0FDCD49DcA30c7CF57E578a026d2789;
    uint256 public constant REPLAYABLE_NONCE_KEY = 8453;

    error Initialized();
    error InvalidNonceKey(uint256 key);

    /// Nobody may initialise the implementation itself.
    constructor() {
        enrol(abi.encode(address(0)));
    }

    function initialize(bytes[] calldata owners) external payable {
        if (nextOwnerIndex > 0) revert Initialized();
        for (uint256 i; i < owners.length; i++) {
            enrol(owners[i]);
        }
    }

    /// A wrong signature returns 1 rather than reverting, so that gas can be estimated with a dummy.
    function validateUserOp(UserOperation calldata op, bytes32 opHash, uint256 prefund) external returns (uint256) {
        if (msg.sender != entryPoint) revert Unauthorized();
        if (op.nonce >> 64 == REPLAYABLE_NONCE_KEY) revert InvalidNonceKey(REPLAYABLE_NONCE_KEY);
        bool signed = signedByOwner(opHash, op.signature);
        if (prefund > 0) {
            // The EntryPoint reports a shortfall itself, as AA21.
            (bool paid,) = entryPoint.call{value: prefund}("");
            paid;
        }
        return signed ? 0 : 1;
    }

    function execute(address target, uint256 value, bytes calldata data) external payable {
        if (msg.sender != entryPoint) requireOwner();
        forward(target, value, data);
    }

    function executeBatch(Call[] calldata calls) external payable {
        if (msg.sender != entryPoint) requireOwner();
        for (uint256 i; i < calls.length; i++) {
            forward(calls[i].target, calls[i].value, calls[i].data);
        }
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        return signedByOwner(replaySafeHash(hash), signature) ? this.isValidSignature.selector : bytes4(0xffffffff);
    }

    function replaySafeHash(bytes32 hash) public view returns (bytes32) {
        return _hashTypedData(keccak256(abi.encode(keccak256("CoinbaseSmartWalletMessage(bytes32 hash)"), hash)));
    }

    function signedByOwner(bytes32 hash, bytes calldata wrapped) private view returns (bool) {
        OwnerSignature memory signed = abi.decode(wrapped, (OwnerSignature));
        bytes memory owner = ownerAtIndex[signed.ownerIndex];
        if (owner.length == 0) revert InvalidOwnerBytesLength(owner);
        if (owner.length != 32) return false;
        address signer = abi.decode(owner, (address));
        // Like the real wallet it tries the key first, so an owner with EIP-7702 code can still sign.
        if (signer != address(0) && ECDSA.tryRecover(hash, signed.signature) == signer) return true;
        return SignatureCheckerLib.isValidSignatureNow(signer, hash, signed.signature);
    }

    function forward(address target, uint256 value, bytes calldata data) private {
        (bool succeeded, bytes memory reason) = target.call{value: value}(data);
        if (!succeeded) LibCall.bubbleUpRevert(reason);
    }

    function _domainNameAndVersion() internal pure override returns (string memory, string memory) {
        return ("Coinbase Smart Wallet", "1");
    }
}
