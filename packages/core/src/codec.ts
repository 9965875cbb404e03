// The part of viem that core and the plugins both need. A plugin's source imports it from viem as usual, and its build
// points those imports here, so that a command loads one copy of the codec and not one for each package.
export {
  checksumAddress,
  decodeAbiParameters,
  decodeFunctionData,
  decodeFunctionResult,
  encodeAbiParameters,
  encodeFunctionData,
  encodePacked,
  getAddress,
  getCreate2Address,
  isAddress,
  keccak256,
  parseAbi,
  parseAbiParameters,
  parseEventLogs,
  toEventSelector,
  toFunctionSelector,
  toHex,
} from 'viem'
