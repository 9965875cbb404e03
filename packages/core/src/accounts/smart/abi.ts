import {parseAbi} from 'viem'

export const walletAbi = parseAbi([
  'function executeBatch((address target, uint256 value, bytes data)[] calls)',
  'function nextOwnerIndex() view returns (uint256)',
  'function ownerAtIndex(uint256 index) view returns (bytes)',
  'function addOwnerAddress(address owner)',
  'function removeOwnerAtIndex(uint256 index, bytes owner)',
])

export const factoryAbi = parseAbi(['function createAccount(bytes[] owners, uint256 nonce) returns (address)'])

export const entryPointAbi = parseAbi([
  'struct UserOperation { address sender; uint256 nonce; bytes initCode; bytes callData; uint256 callGasLimit; uint256 verificationGasLimit; uint256 preVerificationGas; uint256 maxFeePerGas; uint256 maxPriorityFeePerGas; bytes paymasterAndData; bytes signature; }',
  'function handleOps(UserOperation[] ops, address beneficiary)',
  'function simulateHandleOp(UserOperation op, address target, bytes targetCallData)',
  'function getNonce(address sender, uint192 key) view returns (uint256)',
  'function incrementNonce(uint192 key)',
  'function balanceOf(address account) view returns (uint256)',
  'error ExecutionResult(uint256 preOpGas, uint256 paid, uint48 validAfter, uint48 validUntil, bool targetSuccess, bytes targetResult)',
  'error FailedOp(uint256 opIndex, string reason)',
  'event BeforeExecution()',
  'event UserOperationEvent(bytes32 indexed userOpHash, address indexed sender, address indexed paymaster, uint256 nonce, bool success, uint256 actualGasCost, uint256 actualGasUsed)',
  'event UserOperationRevertReason(bytes32 indexed userOpHash, address indexed sender, uint256 nonce, bytes revertReason)',
])
