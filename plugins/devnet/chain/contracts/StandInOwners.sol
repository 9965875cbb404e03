// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

/// The owner list of the stand-in wallet. An owner is a padded address, or a 64-byte passkey.
/// Indexes are never reused, so a removal leaves a gap.
abstract contract StandInOwners {
    uint256 public nextOwnerIndex;
    uint256 public removedOwnersCount;
    mapping(uint256 => bytes) public ownerAtIndex;
    mapping(bytes => bool) public isOwnerBytes;

    event AddOwner(uint256 indexed index, bytes owner);
    event RemoveOwner(uint256 indexed index, bytes owner);

    error AlreadyOwner(bytes owner);
    error InvalidEthereumAddressOwner(bytes owner);
    error InvalidOwnerBytesLength(bytes owner);
    error LastOwner();
    error NoOwnerAtIndex(uint256 index);
    error NotLastOwner(uint256 ownersRemaining);
    error Unauthorized();
    error WrongOwnerAtIndex(uint256 index, bytes expectedOwner, bytes actualOwner);

    function addOwnerAddress(address owner) external {
        requireOwner();
        enrol(abi.encode(owner));
    }

    function addOwnerPublicKey(bytes32 x, bytes32 y) external {
        requireOwner();
        enrol(abi.encode(x, y));
    }

    function removeOwnerAtIndex(uint256 index, bytes calldata owner) external {
        requireOwner();
        if (ownerCount() == 1) revert LastOwner();
        dismiss(index, owner);
    }

    function removeLastOwner(uint256 index, bytes calldata owner) external {
        requireOwner();
        if (ownerCount() > 1) revert NotLastOwner(ownerCount());
        dismiss(index, owner);
    }

    function isOwnerAddress(address account) public view returns (bool) {
        return isOwnerBytes[abi.encode(account)];
    }

    function isOwnerPublicKey(bytes32 x, bytes32 y) external view returns (bool) {
        return isOwnerBytes[abi.encode(x, y)];
    }

    function ownerCount() public view returns (uint256) {
        return nextOwnerIndex - removedOwnersCount;
    }

    function requireOwner() internal view {
        if (msg.sender != address(this) && !isOwnerAddress(msg.sender)) revert Unauthorized();
    }

    function enrol(bytes memory owner) internal {
        if (owner.length == 32) {
            if (bytes12(owner) != 0) revert InvalidEthereumAddressOwner(owner);
        } else if (owner.length != 64) {
            revert InvalidOwnerBytesLength(owner);
        }
        if (isOwnerBytes[owner]) revert AlreadyOwner(owner);
        uint256 index = nextOwnerIndex++;
        ownerAtIndex[index] = owner;
        isOwnerBytes[owner] = true;
        emit AddOwner(index, owner);
    }

    function dismiss(uint256 index, bytes calldata expected) private {
        bytes memory actual = ownerAtIndex[index];
        if (actual.length == 0) revert NoOwnerAtIndex(index);
        if (keccak256(actual) != keccak256(expected)) revert WrongOwnerAtIndex(index, expected, actual);
        removedOwnersCount++;
        ownerAtIndex[index] = "";
        isOwnerBytes[actual] = false;
        emit RemoveOwner(index, actual);
    }
}
