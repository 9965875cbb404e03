import {createDecipheriv, pbkdf2Sync, scryptSync} from 'node:crypto'
import {readFile} from 'node:fs/promises'
import {keccak256} from 'viem'
import {record} from '../chain/replies.js'
import {ActionsError} from '../values/errors.js'

// geth's standard scrypt needs 256 MiB.
const MAX_SCRYPT_MEMORY = 1100 * 1024 * 1024
const MAX_PBKDF2_ROUNDS = 10_000_000

async function readText(path: string, variable: string): Promise<string> {
  try {
    return (await readFile(path, 'utf8')).replace(/^\uFEFF/, '')
  } catch (error) {
    // The path stays out of the message: people put the password itself in the variable.
    const message = `The file that ${variable} names cannot be read (${(error as NodeJS.ErrnoException).code}).`
    throw new ActionsError('config', 'keystore_unreadable', message, {hint: `Set ${variable} to the path of a file.`})
  }
}

function bytes(value: unknown): Buffer {
  return Buffer.from(String(value).replace(/^0x/, ''), 'hex')
}

function deriveKey(password: string, kdf: unknown, {c, n, p, prf, r, salt}: Record<string, unknown>): Buffer {
  if (kdf === 'scrypt') {
    return scryptSync(password, bytes(salt), 32, {maxmem: MAX_SCRYPT_MEMORY, N: Number(n), p: Number(p), r: Number(r)})
  }
  if (kdf === 'pbkdf2' && prf === 'hmac-sha256' && Number(c) <= MAX_PBKDF2_ROUNDS) {
    return pbkdf2Sync(password, bytes(salt), Number(c), 32, 'sha256')
  }
  throw new TypeError('unsupported key derivation')
}

/** Undefined when the password is wrong. */
function decrypt(text: string, password: string): string | undefined {
  const file = record(JSON.parse(text))
  const {cipher, cipherparams, ciphertext, kdf, kdfparams, mac} = record(file.crypto ?? file.Crypto)
  if (Number(file.version) !== 3 || cipher !== 'aes-128-ctr') throw new TypeError('unsupported keystore')
  const key = deriveKey(password, kdf, record(kdfparams))
  if (!bytes(keccak256(Buffer.concat([key.subarray(16), bytes(ciphertext)]))).equals(bytes(mac))) return undefined
  const decipher = createDecipheriv('aes-128-ctr', key.subarray(0, 16), bytes(record(cipherparams).iv))
  return Buffer.concat([decipher.update(bytes(ciphertext)), decipher.final()])
    .toString('hex')
    .padStart(64, '0')
}

/** Opens a version 3 keystore, as geth and `cast wallet` write it, and returns the key's digits. */
export async function openKeystore(path: string, passwordPath: string | undefined): Promise<string> {
  if (!passwordPath) {
    throw new ActionsError('config', 'missing_password', 'ACTIONS_KEYSTORE is set without its password.', {
      hint: 'Set ACTIONS_KEYSTORE_PASSWORD_FILE to a file whose first line is the password.',
    })
  }
  const text = await readText(path, 'ACTIONS_KEYSTORE')
  const [password = ''] = (await readText(passwordPath, 'ACTIONS_KEYSTORE_PASSWORD_FILE')).split(/\r?\n/)
  let digits: string | undefined
  try {
    digits = decrypt(text, password)
  } catch {
    throw new ActionsError('config', 'invalid_keystore', `${path} is not a keystore that actions can read.`, {
      hint: 'Use a version 3 keystore (scrypt or PBKDF2, AES-128-CTR), as geth and `cast wallet` write it.',
    })
  }
  if (digits) return digits
  throw new ActionsError('config', 'wrong_password', `The password does not open ${path}.`, {
    hint: 'The password is the first line of ACTIONS_KEYSTORE_PASSWORD_FILE.',
  })
}
