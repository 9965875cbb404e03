// SPDX-License-Identifier: MIT
pragma solidity 0.8.28;

import {ERC20} from "solady/src/tokens/ERC20.sol";
import {FixedPointMathLib as Math} from "solady/src/utils/FixedPointMathLib.sol";
import {SafeTransferLib} from "solady/src/utils/SafeTransferLib.sol";

import {Adapter} from "./StandInVaultV2Adapters.sol";

/// Stands in for Morpho's Vault V2. One account has every role, nothing waits for a timelock, and the only cap is each
/// adapter's absolute one.
contract StandInVaultV2 is ERC20 {
    error AbsoluteCapExceeded();
    error AbsoluteCapNotDecreasing();
    error AbsoluteCapNotIncreasing();
    error CannotReceiveAssets();
    error CannotReceiveShares();
    error CannotSendAssets();
    error CannotSendShares();
    error TransferFromReverted();
    error TransferReverted();
    error Unauthorized();
    error ZeroAbsoluteCap();
    error ZeroAllocation();

    event Deposit(address indexed sender, address indexed onBehalf, uint256 assets, uint256 shares);
    event Withdraw(
        address indexed sender, address indexed receiver, address indexed onBehalf, uint256 assets, uint256 shares
    );

    address public immutable asset;
    address public immutable owner;
    address public immutable curator;
    uint256 public immutable virtualShares;

    uint128 public _totalAssets;
    uint64 public lastUpdate;
    /// Per second, like the management fee. All three are scaled by 1e18.
    uint64 public maxRate;
    uint96 public performanceFee;
    uint96 public managementFee;
    address public performanceFeeRecipient;
    address public managementFeeRecipient;

    address[] public adapters;
    address public liquidityAdapter;
    bytes public liquidityData;
    mapping(bytes32 id => uint256) public absoluteCap;

    address public receiveSharesGate;
    address public sendSharesGate;
    address public receiveAssetsGate;
    address public sendAssetsGate;

    /// The share price is settled once in a transaction.
    bool private transient settled;

    constructor(address owner_, address asset_) {
        (owner, curator, asset) = (owner_, owner_, asset_);
        virtualShares = 10 ** (18 - ERC20(asset_).decimals());
        lastUpdate = uint64(block.timestamp);
    }

    modifier admin() {
        require(msg.sender == owner, Unauthorized());
        _;
    }

    modifier settling() {
        accrueInterest();
        _;
    }

    function name() public pure override returns (string memory) { return "Devnet USDC Vault V2"; }
    function symbol() public pure override returns (string memory) { return "dUSDC2"; }
    function adaptersLength() external view returns (uint256) { return adapters.length; }

    // Like the real vault, it promises nothing here.
    function maxDeposit(address) external pure returns (uint256) {}
    function maxMint(address) external pure returns (uint256) {}
    function maxWithdraw(address) external pure returns (uint256) {}
    function maxRedeem(address) external pure returns (uint256) {}

    function canReceiveShares(address who) public view returns (bool) { return passes(receiveSharesGate, this.canReceiveShares.selector, who); }
    function canSendShares(address who) public view returns (bool) { return passes(sendSharesGate, this.canSendShares.selector, who); }
    function canReceiveAssets(address who) public view returns (bool) { return passes(receiveAssetsGate, this.canReceiveAssets.selector, who); }
    function canSendAssets(address who) public view returns (bool) { return passes(sendAssetsGate, this.canSendAssets.selector, who); }

    function totalAssets() external view returns (uint256 total) { (total,,) = accrueInterestView(); }
    function convertToShares(uint256 assets) public view returns (uint256) { return toShares(assets, Math.mulDiv); }
    function convertToAssets(uint256 shares) public view returns (uint256) { return toAssets(shares, Math.mulDiv); }
    function previewDeposit(uint256 assets) external view returns (uint256) { return convertToShares(assets); }
    function previewRedeem(uint256 shares) external view returns (uint256) { return convertToAssets(shares); }
    function previewWithdraw(uint256 assets) public view returns (uint256) { return toShares(assets, Math.mulDivUp); }
    function previewMint(uint256 shares) public view returns (uint256) { return toAssets(shares, Math.mulDivUp); }

    function setMaxRate(uint256 rate) external admin settling { maxRate = uint64(rate); }
    function setPerformanceFee(uint256 fee) external admin settling { performanceFee = uint96(fee); }
    function setManagementFee(uint256 fee) external admin settling { managementFee = uint96(fee); }
    function setPerformanceFeeRecipient(address to) external admin settling { performanceFeeRecipient = to; }
    function setManagementFeeRecipient(address to) external admin settling { managementFeeRecipient = to; }
    function setReceiveSharesGate(address gate) external admin { receiveSharesGate = gate; }
    function setSendSharesGate(address gate) external admin { sendSharesGate = gate; }
    function setReceiveAssetsGate(address gate) external admin { receiveAssetsGate = gate; }
    function setSendAssetsGate(address gate) external admin { sendAssetsGate = gate; }
    function addAdapter(address adapter) external admin { adapters.push(adapter); }
    function allocate(address adapter, bytes calldata data, uint256 assets) external admin settling { invest(adapter, data, assets); }
    function deallocate(address adapter, bytes calldata data, uint256 assets) external admin { divest(adapter, data, assets); }

    function increaseAbsoluteCap(bytes calldata idData, uint256 cap) external admin {
        require(cap >= absoluteCap[keccak256(idData)], AbsoluteCapNotIncreasing());
        absoluteCap[keccak256(idData)] = cap;
    }

    function decreaseAbsoluteCap(bytes calldata idData, uint256 cap) external admin {
        require(cap <= absoluteCap[keccak256(idData)], AbsoluteCapNotDecreasing());
        absoluteCap[keccak256(idData)] = cap;
    }

    function setLiquidityAdapterAndData(address adapter, bytes calldata data) external admin {
        liquidityAdapter = adapter;
        liquidityData = data;
    }

    function deposit(uint256 assets, address onBehalf) external settling returns (uint256 shares) {
        take(assets, shares = convertToShares(assets), onBehalf);
    }

    function mint(uint256 shares, address onBehalf) external settling returns (uint256 assets) {
        take(assets = previewMint(shares), shares, onBehalf);
    }

    function withdraw(uint256 assets, address receiver, address onBehalf) external settling returns (uint256 shares) {
        pay(assets, shares = previewWithdraw(assets), receiver, onBehalf);
    }

    function redeem(uint256 shares, address receiver, address onBehalf) external settling returns (uint256 assets) {
        pay(assets = convertToAssets(shares), shares, receiver, onBehalf);
    }

    function accrueInterest() public {
        (uint256 total, uint256 forPerformance, uint256 forManagement) = accrueInterestView();
        (_totalAssets, lastUpdate, settled) = (uint128(total), uint64(block.timestamp), total > 0);
        if (forPerformance > 0) _mint(performanceFeeRecipient, forPerformance);
        if (forManagement > 0) _mint(managementFeeRecipient, forManagement);
    }

    /// What the vault is worth now, growing no faster than `maxRate`, and the shares that each fee is owed.
    function accrueInterestView() public view returns (uint256 total, uint256 forPerformance, uint256 forManagement) {
        uint256 last = _totalAssets;
        if (settled) return (last, 0, 0);
        total = idle();
        for (uint256 i; i < adapters.length; i++) total += Adapter(adapters[i]).realAssets();
        uint256 age = block.timestamp - lastUpdate;
        total = Math.min(total, last + Math.mulWad(last * age, maxRate));

        if (canReceiveShares(performanceFeeRecipient)) forPerformance = Math.mulWad(Math.zeroFloorSub(total, last), performanceFee);
        if (canReceiveShares(managementFeeRecipient)) forManagement = Math.mulWad(total * age, managementFee);
        (uint256 shares, uint256 depositors) = (totalSupply() + virtualShares, total + 1 - forPerformance - forManagement);
        return (total, forPerformance * shares / depositors, forManagement * shares / depositors);
    }

    function take(uint256 assets, uint256 shares, address onBehalf) private {
        require(canReceiveShares(onBehalf), CannotReceiveShares());
        require(canSendAssets(msg.sender), CannotSendAssets());
        require(SafeTransferLib.trySafeTransferFrom(asset, msg.sender, address(this), assets), TransferFromReverted());
        _mint(onBehalf, shares);
        _totalAssets += uint128(assets);
        emit Deposit(msg.sender, onBehalf, assets, shares);
        if (liquidityAdapter != address(0)) invest(liquidityAdapter, liquidityData, assets);
    }

    /// Pays from idle funds, then from the liquidity adapter. What other adapters hold is out of reach.
    function pay(uint256 assets, uint256 shares, address receiver, address onBehalf) private {
        require(canSendShares(onBehalf), CannotSendShares());
        require(canReceiveAssets(receiver), CannotReceiveAssets());
        uint256 missing = Math.zeroFloorSub(assets, idle());
        if (missing > 0 && liquidityAdapter != address(0)) divest(liquidityAdapter, liquidityData, missing);
        uint256 allowed = onBehalf == msg.sender ? type(uint256).max : allowance(onBehalf, msg.sender);
        if (allowed != type(uint256).max) _approve(onBehalf, msg.sender, allowed - shares);
        if (shares > balanceOf(onBehalf)) revertWithUnderflow();
        _burn(onBehalf, shares);
        _totalAssets -= uint128(assets);
        send(receiver, assets);
        emit Withdraw(msg.sender, receiver, onBehalf, assets, shares);
    }

    function invest(address adapter, bytes memory data, uint256 assets) private {
        send(adapter, assets);
        Adapter(adapter).invest(data, assets);
        uint256 cap = absoluteCap[Adapter(adapter).adapterId()];
        require(cap > 0, ZeroAbsoluteCap());
        require(Adapter(adapter).realAssets() <= cap, AbsoluteCapExceeded());
    }

    function divest(address adapter, bytes memory data, uint256 assets) private {
        bool invested = Adapter(adapter).realAssets() > 0;
        Adapter(adapter).divest(data, assets);
        require(invested, ZeroAllocation());
    }

    function send(address to, uint256 assets) private {
        (bool sent,) = asset.call(abi.encodeWithSelector(ERC20.transfer.selector, to, assets));
        require(sent, TransferReverted());
    }

    function toShares(uint256 assets, function(uint256, uint256, uint256) pure returns (uint256) scale) private view returns (uint256) {
        (uint256 worth, uint256 supply) = price();
        return scale(assets, supply, worth);
    }

    function toAssets(uint256 shares, function(uint256, uint256, uint256) pure returns (uint256) scale) private view returns (uint256) {
        (uint256 worth, uint256 supply) = price();
        return scale(shares, worth, supply);
    }

    function price() private view returns (uint256 worth, uint256 supply) {
        (uint256 total, uint256 forPerformance, uint256 forManagement) = accrueInterestView();
        return (total + 1, totalSupply() + forPerformance + forManagement + virtualShares);
    }

    /// The real vault has no error for too few shares.
    function revertWithUnderflow() private pure {
        bytes memory panic = abi.encodeWithSignature("Panic(uint256)", 0x11);
        assembly {
            revert(add(panic, 32), mload(panic))
        }
    }

    function idle() private view returns (uint256) {
        return ERC20(asset).balanceOf(address(this));
    }

    function passes(address gate, bytes4 question, address who) private view returns (bool) {
        if (gate == address(0)) return true;
        (bool answered, bytes memory answer) = gate.staticcall(abi.encodeWithSelector(question, who));
        return answered && abi.decode(answer, (bool));
    }

    function _beforeTokenTransfer(address from, address to, uint256) internal view override {
        if (from == address(0) || to == address(0)) return;
        require(canSendShares(from), CannotSendShares());
        require(canReceiveShares(to), CannotReceiveShares());
    }

    function _givePermit2InfiniteAllowance() internal pure override returns (bool) {}
}
