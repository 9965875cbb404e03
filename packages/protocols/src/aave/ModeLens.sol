// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import "../shared/Lens.sol";

/// Reads an account's efficiency mode, and then that mode's terms.
contract ModeLens {
    function look(uint256 pool, uint256 owner) external returns (bytes memory) {
        Record memory record;
        uint256 id = record.ask(pool, "getUserEMode(address)", owner).word(0);
        if (id == 0) return record.finish();
        record.ask(pool, "getEModeCategoryData(uint8)", id);
        record.ask(pool, "getEModeCategoryCollateralBitmap(uint8)", id);
        record.ask(pool, "getEModeCategoryBorrowableBitmap(uint8)", id);
        record.ask(pool, "getEModeCategoryLtvzeroBitmap(uint8)", id);
        record.ask(pool, "getIsEModeCategoryIsolated(uint8)", id);
        return record.finish();
    }
}
