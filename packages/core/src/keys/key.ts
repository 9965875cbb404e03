import {createECDH} from 'node:crypto'
import {type Address, checksumAddress, type Hex, keccak256} from 'viem'
import {ActionsError} from '../values/errors.js'
import type {Env} from '../values/env.js'

export interface Signer {
  address: Address
  privateKey: Hex
}

function invalidKey(): ActionsError {
  return new ActionsError('config', 'invalid_key', 'The private key is not a valid secp256k1 key.', {
    hint: 'PRIVATE_KEY is 64 hexadecimal digits, with or without 0x.',
  })
}

/** OpenSSL derives the public key at once, where a JavaScript curve first builds its tables. */
export function signerOf(digits: string): Signer {
  const curve = createECDH('secp256k1')
  try {
    curve.setPrivateKey(digits, 'hex')
  } catch {
    throw invalidKey()
  }
  const address = checksumAddress(`0x${keccak256(curve.getPublicKey().subarray(1)).slice(-40)}`)
  return {address, privateKey: `0x${digits}`}
}

/** The key from PRIVATE_KEY or from a keystore. */
export async function loadSigner(env: Env): Promise<Signer> {
  if (env.PRIVATE_KEY && env.ACTIONS_KEYSTORE) {
    throw new ActionsError('config', 'ambiguous_key', 'Both PRIVATE_KEY and ACTIONS_KEYSTORE are set.', {
      hint: 'Unset one, so that it is clear which wallet is meant.',
    })
  }
  if (env.ACTIONS_KEYSTORE) {
    const {openKeystore} = await import('./keystore.js')
    const {address, digits} = await openKeystore(env.ACTIONS_KEYSTORE, env.ACTIONS_KEYSTORE_PASSWORD_FILE)
    const signer = signerOf(digits)
    // The MAC does not cover the IV, so a damaged one gives another key with no other sign.
    if (!address || address === signer.address.toLowerCase()) return signer
    throw new ActionsError('config', 'invalid_keystore', `The keystore's key is not that of its address, ${address}.`, {
      hint: 'The file is damaged or was edited. Restore it from a backup.',
    })
  }
  if (!env.PRIVATE_KEY) {
    throw new ActionsError('config', 'missing_key', 'No key is set.', {
      hint: 'Set PRIVATE_KEY, or ACTIONS_KEYSTORE and ACTIONS_KEYSTORE_PASSWORD_FILE. `actions key create` makes a key, and `actions devnet up` a throwaway one.',
    })
  }
  const digits = /^(?:0x)?([\da-f]{64})$/i.exec(env.PRIVATE_KEY.replace(/^[\s"']+|[\s"']+$/g, ''))?.[1]
  if (!digits) throw invalidKey()
  return signerOf(digits.toLowerCase())
}
