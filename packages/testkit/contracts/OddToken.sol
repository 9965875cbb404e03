// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import {ERC20} from "solady/src/tokens/ERC20.sol";

/// Takes the place of a TestToken's code, keeps its balances, and misbehaves in `transfer` or `approve`.
contract OddToken is ERC20 {
    enum Habit { AnswersFalse, KeepsATenth, HidesATenth, ChargesATenthMore, RefusesApprovals, IgnoresApprovals, Paused, RefusesZero }

    Habit private immutable habit;
    uint8 private immutable tokenDecimals;

    constructor(Habit habit_, uint8 decimals_) {
        (habit, tokenDecimals) = (habit_, decimals_);
    }

    function name() public pure override returns (string memory) {
        return "Odd";
    }

    function symbol() public pure override returns (string memory) {
        return "ODD";
    }

    function decimals() public view override returns (uint8) {
        return tokenDecimals;
    }

    function approve(address spender, uint256 amount) public override returns (bool) {
        require(habit != Habit.Paused, "paused");
        require(habit != Habit.RefusesZero || amount > 0, "zero");
        if (habit == Habit.RefusesApprovals) return false;
        return habit == Habit.IgnoresApprovals || super.approve(spender, amount);
    }

    function decreaseAllowance(address spender, uint256 amount) external returns (bool) {
        require(habit == Habit.RefusesZero);
        return super.approve(spender, allowance(msg.sender, spender) - amount);
    }

    function transfer(address to, uint256 amount) public override returns (bool) {
        require(habit != Habit.Paused, "paused");
        if (habit > Habit.ChargesATenthMore) return super.transfer(to, amount);
        if (habit == Habit.AnswersFalse) return false;
        if (habit == Habit.KeepsATenth) {
            _burn(msg.sender, amount / 10);
            return super.transfer(to, amount - amount / 10);
        }
        super.transfer(to, amount);
        takeSilently(habit == Habit.HidesATenth ? to : msg.sender, amount / 10);
        return true;
    }

    /// Solady's slot for a balance.
    function takeSilently(address owner, uint256 amount) private {
        bytes32 slot = keccak256(abi.encodePacked(owner, uint96(0x87a211a2)));
        assembly {
            sstore(slot, sub(sload(slot), amount))
        }
    }
}
