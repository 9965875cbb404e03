// SPDX-License-Identifier: MIT
pragma solidity 0.8.26;

import "../shared/Lens.sol";

/// Reads a vault of either version, down to every market that it lends to.
/// vault-market.ts and investments.ts ask the same questions.
contract VaultLens {
    /// This bounds the gas. The rest of a longer list is read from the chain.
    uint256 constant MAX_ITEMS = 64;
    uint256 constant IRM_IN_PARAMS = 3;

    function look(uint256 vault) external returns (bytes memory) {
        Record memory record;
        record.ask(vault, "totalSupply()");
        record.ask(vault, "owner()");
        record.ask(vault, "curator()");
        metaMorpho(record, vault);
        if (record.ask(vault, "liquidityAdapter()").given()) vaultV2(record, vault);
        return record.finish();
    }

    function metaMorpho(Record memory record, uint256 vault) private {
        record.ask(vault, "totalAssets()");
        uint256 morpho = record.ask(vault, "MORPHO()").word(0);
        if (morpho == 0) return;
        record.ask(vault, "fee()");
        uint256 count = record.ask(vault, "withdrawQueueLength()").word(0);
        for (uint256 i; i < count && i < MAX_ITEMS; i++) {
            uint256 id = record.ask(vault, "withdrawQueue(uint256)", i).word(0);
            record.ask(morpho, "position(bytes32,address)", id, vault);
            market(record, morpho, id);
        }
    }

    function vaultV2(Record memory record, uint256 vault) private {
        record.ask(vault, "performanceFee()");
        record.ask(vault, "managementFee()");
        record.ask(vault, "maxRate()");
        record.ask(vault, "liquidityData()");
        record.ask(record.ask(vault, "asset()").word(0), "balanceOf(address)", vault);
        uint256 count = record.ask(vault, "adaptersLength()").word(0);
        for (uint256 i; i < count && i < MAX_ITEMS; i++) adapter(record, record.ask(vault, "adapters(uint256)", i).word(0));
    }

    function adapter(Record memory record, uint256 target) private {
        record.ask(target, "realAssets()");
        uint256 inner = record.ask(target, "morphoVaultV1()").word(0);
        if (inner != 0) metaMorpho(record, inner);
        uint256 morpho = record.ask(target, "morpho()").word(0);
        uint256 count = morpho == 0 ? 0 : record.ask(target, "marketIdsLength()").word(0);
        for (uint256 i; i < count && i < MAX_ITEMS; i++) {
            uint256 id = record.ask(target, "marketIds(uint256)", i).word(0);
            record.ask(target, "supplyShares(bytes32)", id);
            market(record, morpho, id);
        }
    }

    function market(Record memory record, uint256 morpho, uint256 id) private {
        record.ask(morpho, "market(bytes32)", id);
        uint256 irm = record.ask(morpho, "idToMarketParams(bytes32)", id).word(IRM_IN_PARAMS);
        record.ask(irm, "rateAtTarget(bytes32)", id);
    }
}

/// Reads the worth of an owner's shares of a vault.
contract DepositLens {
    function look(uint256 vault, uint256 owner) external returns (bytes memory) {
        Record memory record;
        uint256 shares = record.ask(vault, "balanceOf(address)", owner).word(0);
        record.ask(vault, "convertToAssets(uint256)", shares);
        record.ask(vault, "previewRedeem(uint256)", shares);
        record.ask(vault, "managementFee()");
        return record.finish();
    }
}

/// Reads the worth of the shares of a vault that are a loan's collateral.
contract CollateralLens {
    uint256 constant COLLATERAL_IN_POSITION = 2;

    function look(uint256 morpho, uint256 id, uint256 owner, uint256 vault) external returns (bytes memory) {
        Record memory record;
        uint256 shares = record.ask(morpho, "position(bytes32,address)", id, owner).word(COLLATERAL_IN_POSITION);
        record.ask(vault, "convertToAssets(uint256)", shares);
        return record.finish();
    }
}
