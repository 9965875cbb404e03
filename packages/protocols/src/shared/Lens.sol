// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

// What every lens is written with. lens.ts says what a lens is for.
// To read one more field, add an `ask` to the lens, and read the same function from its reader in TypeScript.

/// One call and what it returned. Addresses, ids and amounts are all plain words here.
struct Answer {
    uint256 target;
    bytes question;
    bool success;
    bytes data;
}

struct Record {
    Answer[] answers;
    uint256 count;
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

    function call(Record memory record, uint256 target, bytes memory question, uint256 gas) internal returns (Answer memory answer) {
        (bool success, bytes memory data) = address(uint160(target)).call{gas: gas}(question);
        answer = Answer(target, question, success, data);
        if (record.count == record.answers.length) record.resize(2 * record.count + 16);
        record.answers[record.count++] = answer;
    }

    /// An array in memory has a fixed length, so it grows and shrinks by a copy.
    function resize(Record memory record, uint256 length) internal pure {
        Answer[] memory copy = new Answer[](length);
        for (uint256 i; i < record.count; i++) copy[i] = record.answers[i];
        record.answers = copy;
    }

    function finish(Record memory record) internal pure returns (Answer[] memory) {
        record.resize(record.count);
        return record.answers;
    }
}
