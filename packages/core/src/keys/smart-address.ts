import {type Address, checksumAddress, type Hex, keccak256} from 'viem'

/** EntryPoint 0.6. */
export const ENTRY_POINT: Address = '0x5FF137D4b0FDCD49DcA30c7CF57E578a026d2789'
/** Coinbase Smart Wallet 1.1. */
export const WALLET_FACTORY: Address = '0xBA5ED110eFDBa3D005bfC882d75358ACBbB85842'
const PROXY_CODE_HASH = 'a53d9968113cdf38ec78edc985b30bcb1a274ddaa221624c1d15604f70b0761a'

/** One ABI word, without `0x`. Lets the commands that only need an address skip loading the ABI codec. */
export function word(value: bigint | Hex | number): string {
  return BigInt(value).toString(16).padStart(64, '0')
}

/** The address that the factory gives these owners and this index, on every chain. */
export function smartWalletAddress(owners: readonly Address[], index: bigint): Address {
  // abi.encode(bytes[] owners, uint256 index), where each owner is one word.
  const offsets = owners.map((_, position) => owners.length * 32 + position * 64)
  const words = [64, index, owners.length, ...offsets, ...owners.flatMap((owner) => [32, owner])]
  const salt = keccak256(`0x${words.map(word).join('')}`)
  return checksumAddress(
    `0x${keccak256(`0xff${WALLET_FACTORY.slice(2)}${salt.slice(2)}${PROXY_CODE_HASH}`).slice(-40)}`,
  )
}
