import {type Address, checksumAddress} from 'viem'
import {ActionsError, type ErrorCode} from './errors.js'
import {quoted} from './text.js'

export const ZERO_ADDRESS: Address = '0x0000000000000000000000000000000000000000'

/** Checks an address and returns it checksummed. One case throughout is fine; a wrong checksum is a typo. */
export function parseAddress(text: string, label: string, code: ErrorCode = 'validation'): Address {
  const digits = /^0x([\da-f]{40})$/i.exec(text.trim())?.[1]
  if (!digits) {
    // The value stays out of the message when it could be a private key.
    const shown = /[\da-f]{64}/i.test(text) ? '' : ` ${quoted(text)}`
    throw new ActionsError(code, 'invalid_address', `${label}${shown} is not an address.`, {
      hint: 'An address is 0x and 40 hexadecimal digits.',
    })
  }
  const address = checksumAddress(`0x${digits.toLowerCase()}`)
  if (digits !== digits.toLowerCase() && digits !== digits.toUpperCase() && address !== `0x${digits}`) {
    throw new ActionsError(code, 'invalid_checksum', `${label} ${quoted(text)} has a wrong checksum.`, {
      hint: 'It probably has a typo. Copy it again from its source.',
    })
  }
  return address
}

/** Compares addresses, tokens or hashes without regard to case. */
export function sameAddress(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase()
}

/** The address that an indexed argument of a log holds. */
export function addressInTopic(topic: string | undefined): Address | undefined {
  return topic === undefined ? undefined : checksumAddress(`0x${topic.slice(-40).toLowerCase()}`)
}

/** Whether an address's code makes it a contract. A key that has delegated under EIP-7702 has code, and is none. */
export function isContractCode(code: string): boolean {
  return code !== '0x' && !code.startsWith('0xef0100')
}
