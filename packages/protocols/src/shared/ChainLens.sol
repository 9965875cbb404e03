// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import "./Lens.sol";

/// Makes a list of calls, in which a word can stand for an earlier call's answer. chained-reads.ts writes the list.
contract ChainLens {
    /// A quoter in a pool that runs dry walks every tick, and would otherwise use all the gas.
    uint256 constant CALL_GAS = 3_000_000;
    uint256 constant GAS_TO_FINISH = 1_000_000;

    struct Call {
        uint256 target;
        bytes question;
    }

    /// The word `standIn + n` stands for the first word of the answer to call `n`.
    function look(Call[] memory calls, uint256 standIn) external returns (bytes memory) {
        Record memory record;
        uint256[] memory firstWords = new uint256[](calls.length);
        // It stops early, rather than let a call fail for the gas that earlier ones used.
        for (uint256 i; i < calls.length && gasleft() > CALL_GAS + GAS_TO_FINISH; i++) {
            bytes memory question = calls[i].question;
            for (uint256 end = 36; end <= question.length; end += 32) {
                uint256 argument;
                assembly { argument := mload(add(question, end)) }
                argument = filledIn(firstWords, argument, standIn);
                assembly { mstore(add(question, end), argument) }
            }
            firstWords[i] = record.call(filledIn(firstWords, calls[i].target, standIn), question, CALL_GAS).word(0);
        }
        return record.finish();
    }

    function filledIn(uint256[] memory firstWords, uint256 value, uint256 standIn) private pure returns (uint256) {
        return value >= standIn && value - standIn < firstWords.length ? firstWords[value - standIn] : value;
    }
}
