// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

// What every lens is written with. lens.ts says what a lens is for.
// To read one more field, add an `ask` to the lens, and read the same function from its reader in TypeScript.

/// What one call returned. Addresses, ids and amounts are all plain words here.
struct Answer {
    bool success;
    bytes data;
}

/// Every call so far and its answer, in the first `length` bytes of `buffer`.
struct Record {
    bytes buffer;
    uint256 length;
}

using {given, word} for Answer global;
using Asking for Record global;

/// An address with no code succeeds at any call, and returns nothing.
function given(Answer memory answer) pure returns (bool) {
    return answer.success && answer.data.length > 0;
}

/// A word of the answer, or zero if there is none.
function word(Answer memory answer, uint256 index) pure returns (uint256 value) {
    bytes memory data = answer.data;
    if (!answer.success || data.length < 32 * (index + 1)) return 0;
    assembly { value := mload(add(data, mul(32, add(index, 1)))) }
}

library Asking {
    function ask(Record memory record, uint256 target, string memory signature) internal returns (Answer memory) {
        return record.callWithAllGas(target, abi.encodeWithSignature(signature));
    }

    function ask(Record memory record, uint256 target, string memory signature, uint256 a) internal returns (Answer memory) {
        return record.callWithAllGas(target, abi.encodeWithSignature(signature, a));
    }

    function ask(Record memory record, uint256 target, string memory signature, uint256 a, uint256 b) internal returns (Answer memory) {
        return record.callWithAllGas(target, abi.encodeWithSignature(signature, a, b));
    }

    /// A call that ran out of gas looks like one that reverted, and leaves almost none. The whole lens then fails.
    function callWithAllGas(Record memory record, uint256 target, bytes memory question) internal returns (Answer memory answer) {
        uint256 gas = gasleft();
        answer = record.call(target, question, gas);
        require(gasleft() > gas / 8);
    }

    /// Records the call as lens.ts unpacks it. An array of structs would make the RPC's reply five times as long.
    function call(Record memory record, uint256 target, bytes memory question, uint256 gas) internal returns (Answer memory) {
        (bool success, bytes memory data) = address(uint160(target)).call{gas: gas}(question);
        record.append(abi.encodePacked(uint160(target), success, uint32(question.length), uint32(data.length), question, data));
        return Answer(success, data);
    }

    /// Solidity cannot lengthen bytes in memory, so the buffer doubles when it is full and we copy in a word at a time.
    function append(Record memory record, bytes memory piece) internal pure {
        uint256 end = record.length + piece.length;
        if (end + 32 > record.buffer.length) record.buffer = bytes.concat(record.buffer, new bytes(end + 32));
        (bytes memory buffer, uint256 start) = (record.buffer, record.length);
        for (uint256 i = 32; i < piece.length + 32; i += 32) {
            assembly { mstore(add(add(buffer, start), i), mload(add(piece, i))) }
        }
        record.length = end;
    }

    function finish(Record memory record) internal pure returns (bytes memory buffer) {
        buffer = record.buffer;
        uint256 length = record.length;
        assembly { mstore(buffer, length) }
    }
}
