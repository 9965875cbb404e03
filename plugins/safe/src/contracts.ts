import {ActionsError, type Chain} from '@actions-cli/core'
import {type Address, type Hex, parseAbi} from 'viem'

/** The same on every chain. No config overrides them: an owner trusts these contracts with everything. */
export const CONTRACTS = {
  'Safe 1.4.1': '0x29fcB43b46531BcA003ddC8FCB67FFE91900C762',
  "Safe's proxy factory": '0x4e1DCf7AD4e460CfD30791CCC4F9c8a4f820ec67',
  "Safe's fallback handler": '0xfd0732Dc9E303f09fCEf3a7388Ad10A83459Ec99',
  MultiSendCallOnly: '0x9641d764fc13c8B624c04430C7356C1C7C8102e2',
  "Zodiac's module factory": '0x000000000000aDdB49795b0f9bA5BC298cDda236',
  // Its vendor lists 2.1.0 as faulty, so there is no fallback to it.
  'Zodiac Roles 2.1.1': '0xF2964CE6161ce0e75964Fe7927cE114cb0B283D5',
  Permit2: '0x000000000022D473030F116dDEE9F6B43aC78BA3',
} as const satisfies Record<string, Address>

/** The head of a Safe's linked lists. */
export const SENTINEL: Address = '0x0000000000000000000000000000000000000001'

/** What a module's proxy of Roles 2.1.1 has for code. */
export const ROLES_PROXY_CODE: Hex = `0x363d3d373d3d3d363d73${CONTRACTS['Zodiac Roles 2.1.1'].slice(2).toLowerCase()}5af43d82803e903d91602b57fd5bf3`

export const safeAbi = /* @__PURE__ */ parseAbi([
  'function getOwners() view returns (address[])',
  'function getThreshold() view returns (uint256)',
  'function nonce() view returns (uint256)',
  'function getModulesPaginated(address start, uint256 pageSize) view returns (address[], address)',
  'function setup(address[] owners, uint256 threshold, address to, bytes data, address fallbackHandler, address paymentToken, uint256 payment, address paymentReceiver)',
  'function execTransaction(address to, uint256 value, bytes data, uint8 operation, uint256 safeTxGas, uint256 baseGas, uint256 gasPrice, address gasToken, address refundReceiver, bytes signatures)',
  'function enableModule(address module)',
  'function disableModule(address previous, address module)',
  'function addOwnerWithThreshold(address owner, uint256 threshold)',
  'function removeOwner(address previous, address owner, uint256 threshold)',
  'function swapOwner(address previous, address oldOwner, address newOwner)',
  'function changeThreshold(uint256 threshold)',
  'function setGuard(address guard)',
  'function setFallbackHandler(address handler)',
  'function multiSend(bytes transactions)',
])

export const factoryAbi = /* @__PURE__ */ parseAbi([
  'function proxyCreationCode() view returns (bytes)',
  'function createProxyWithNonce(address singleton, bytes initializer, uint256 saltNonce)',
  'function deployModule(address masterCopy, bytes initializer, uint256 saltNonce)',
  'event ProxyCreation(address indexed proxy, address singleton)',
  'event ModuleProxyCreation(address indexed proxy, address indexed masterCopy)',
])

export const rolesAbi = /* @__PURE__ */ parseAbi([
  'struct Condition { uint8 parent; uint8 paramType; uint8 operator; bytes compValue; }',
  'function setUp(bytes initParams)',
  'function allowances(bytes32 key) view returns (uint128 refill, uint128 maxRefill, uint64 period, uint128 balance, uint64 timestamp)',
  'function setAllowance(bytes32 key, uint128 balance, uint128 maxRefill, uint128 refill, uint64 period, uint64 timestamp)',
  'function scopeTarget(bytes32 role, address target)',
  'function scopeFunction(bytes32 role, address target, bytes4 selector, Condition[] conditions, uint8 options)',
  'function assignRoles(address member, bytes32[] roles, bool[] memberOf)',
  'function execTransactionWithRole(address to, uint256 value, bytes data, uint8 operation, bytes32 role, bool shouldRevert)',
])

export const tokenAbi = /* @__PURE__ */ parseAbi([
  'function transfer(address to, uint256 amount)',
  'function approve(address spender, uint256 amount)',
  'function deposit() payable',
  'function withdraw(uint256 amount)',
])

export const permit2Abi = /* @__PURE__ */ parseAbi([
  'function approve(address token, address spender, uint160 amount, uint48 expiration)',
  'function transferFrom(address from, address to, uint160 amount, address token)',
])

export async function codeAt(chain: Chain, address: Address): Promise<string> {
  return String(await chain.request({method: 'eth_getCode', params: [address, 'latest']})).toLowerCase()
}

/** A call to an address without code succeeds and does nothing, so no simulation would show that one is missing. */
export async function requireContracts(chain: Chain, ...names: (keyof typeof CONTRACTS)[]): Promise<void> {
  const codes = await Promise.all(names.map((name) => codeAt(chain, CONTRACTS[name])))
  const missing = names.find((_, index) => !/^0x[\da-f]+$/.test(codes[index]!))
  if (!missing) return
  throw new ActionsError('config', 'contract_missing', `${missing} is not deployed on ${chain.settings.shortname}.`, {
    details: {address: CONTRACTS[missing]},
    hint: 'Use a chain that has it.',
  })
}
