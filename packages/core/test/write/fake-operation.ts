import {encodeAbiParameters, encodeEventTopics, parseAbiParameters, zeroAddress} from 'viem'
import {entryPointAbi} from '../../src/accounts/smart/abi.js'
import {ENTRY_POINT} from '../../src/keys/smart-address.js'
import {hashOf, PAID} from './fake-node.js'
import {WALLET} from './fakes.js'

export const NONCE = 1n << 255n

export const operation = (changes = {}) => ({
  ...{
    callData: '0x',
    initCode: '0x',
    nonce: NONCE,
    paymasterAndData: '0x',
    sender: WALLET.toLowerCase(),
    signature: '0x',
  },
  ...{callGasLimit: 0n, maxFeePerGas: 0n, maxPriorityFeePerGas: 0n, preVerificationGas: 0n, verificationGasLimit: 0n},
  ...changes,
})

function ranEvent(userOpHash) {
  const args = {paymaster: zeroAddress, sender: WALLET.toLowerCase(), userOpHash}
  return {
    address: ENTRY_POINT,
    data: encodeAbiParameters(parseAbiParameters('uint256, bool, uint256, uint256'), [NONCE, true, 0n, 1n]),
    topics: encodeEventTopics({abi: entryPointAbi, args, eventName: 'UserOperationEvent'}),
  }
}

/** The receipt of a transaction in which the EntryPoint ran the operations with these hashes. */
export const bundle = (...hashes) => ({
  blockNumber: 77n,
  fee: PAID,
  logs: hashes.map(ranEvent),
  transactionHash: hashOf(7),
})
