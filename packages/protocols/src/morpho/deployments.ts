import type {Address} from 'viem'

/** The key is also the name that a chain's `contracts` overrides. */
export type MorphoContracts = Record<'morpho', Address>

/** Morpho Blue, by chain id. Morpho's package lists no testnet: Base Sepolia's is the Actions SDK's. */
export const morphoDeployments: Partial<Record<number, MorphoContracts>> = {
  1: {morpho: '0xBBBBBbbBBb9cC5e90e3b3Af64bdAF62C37EEFFCb'},
  10: {morpho: '0xce95AfbB8EA029495c66020883F87aaE8864AF92'},
  130: {morpho: '0x8f5ae9CddB9f68de460C77730b018Ae7E04a140A'},
  8453: {morpho: '0xBBBBBbbBBb9cC5e90e3b3Af64bdAF62C37EEFFCb'},
  84532: {morpho: '0xBBBBBbbBBb9cC5e90e3b3Af64bdAF62C37EEFFCb'},
}
