import {createCipheriv, randomBytes, randomUUID} from 'node:crypto'
import {resolve} from 'node:path'
import {keccak256} from 'viem'
import {readBytes} from '../input/bytes.js'
import {parseJsonInput} from '../input/json-file.js'
import {expandHome} from '../input/path.js'
import {decodeText} from '../input/text-file.js'
import {ActionsError, isActionsError} from '../values/errors.js'
import {isRecord} from '../values/record.js'
import {deriveKey} from './kdf.js'
import {passwordsIn} from './password.js'

const CIPHER = 'aes-128-ctr'

interface Opened {
  /** The key's hexadecimal digits. */
  digits: string
  /** The address that the file claims for it, in lower case. */
  address?: string
}

async function readNamed(path: string, variable: string): Promise<Buffer> {
  try {
    return await readBytes(resolve(expandHome(path)))
  } catch (error) {
    // The path stays out of the message: people put the password itself in the variable.
    const message = `The file that ${variable} names cannot be read (${(error as NodeJS.ErrnoException).code}).`
    throw new ActionsError('config', 'keystore_unreadable', message, {hint: `Set ${variable} to the path of a file.`})
  }
}

function bytes(value: unknown): Buffer {
  const digits = String(value).replace(/^0x/i, '')
  if (!/^([\da-f]{2})*$/i.test(digits)) throw new TypeError('a value is not hexadecimal')
  return Buffer.from(digits, 'hex')
}

/** Tools differ in the case of the keys, as in `crypto` and `Crypto`. */
function fields(value: unknown): Record<string, unknown> {
  if (!isRecord(value)) throw new TypeError('a section is missing')
  return Object.fromEntries(Object.entries(value).map(([name, child]) => [name.toLowerCase(), child]))
}

function macOf(key: Buffer, ciphertext: Buffer): Buffer {
  return bytes(keccak256(Buffer.concat([key.subarray(16), ciphertext])))
}

/** In counter mode, the same step encrypts and decrypts. */
function applyCipher(key: Buffer, iv: Buffer, data: Buffer): Buffer {
  const cipher = createCipheriv(CIPHER, key.subarray(0, 16), iv)
  return Buffer.concat([cipher.update(data), cipher.final()])
}

/** Undefined when every password is wrong. */
async function decrypt(text: string, passwords: Buffer[]): Promise<Opened | undefined> {
  const file = fields(parseJsonInput(text, 'The keystore', 'config').value)
  const {cipher, cipherparams, ciphertext, kdf, kdfparams, mac} = fields(file.crypto)
  if (Number(file.version) !== 3 || String(cipher).toLowerCase() !== CIPHER)
    throw new TypeError('it has another version or cipher')
  const params = fields(kdfparams)
  const [secret, iv, expected] = [bytes(ciphertext), bytes(fields(cipherparams).iv), bytes(mac)]
  if (secret.length > 32 || expected.length !== 32) throw new TypeError('its ciphertext or MAC has the wrong length')
  for (const password of passwords) {
    const key = await deriveKey(password, bytes(params.salt), String(kdf).toLowerCase(), params)
    if (!macOf(key, secret).equals(expected)) continue
    const address = /^(?:0x)?([\da-f]{40})$/.exec(String(file.address).toLowerCase())?.[1]
    return {address: address && `0x${address}`, digits: applyCipher(key, iv, secret).toString('hex').padStart(64, '0')}
  }
  return undefined
}

/** Opens a version 3 keystore, as geth, ethers and `cast wallet` write it. */
export async function openKeystore(path: string, passwordPath: string | undefined): Promise<Opened> {
  if (!passwordPath) {
    throw new ActionsError('config', 'missing_password', 'ACTIONS_KEYSTORE is set without its password.', {
      hint: 'Set ACTIONS_KEYSTORE_PASSWORD_FILE to a file whose first line is the password.',
    })
  }
  const file = await readNamed(path, 'ACTIONS_KEYSTORE')
  const passwords = passwordsIn(await readNamed(passwordPath, 'ACTIONS_KEYSTORE_PASSWORD_FILE'))
  const opened = await decrypt(decodeText(file) ?? file.toString('latin1'), passwords).catch((error: Error) => {
    // The JSON reader's own message stays out, since it could quote a file that holds a secret.
    const cause = file.length === 0 ? 'it is empty' : isActionsError(error) ? 'it is not JSON' : error.message
    throw new ActionsError('config', 'invalid_keystore', `${path} is not a keystore that actions can read: ${cause}.`, {
      hint: 'Use a version 3 keystore (scrypt or PBKDF2, AES-128-CTR), as geth and `cast wallet` write it.',
    })
  })
  if (opened) return opened
  const message = `The ${passwords[0]!.length > 0 ? '' : 'empty '}password does not open ${path}.`
  throw new ActionsError('config', 'wrong_password', message, {
    hint: 'The password is the first line of ACTIONS_KEYSTORE_PASSWORD_FILE.',
  })
}

/** A key as a version 3 keystore, under scrypt with the cost `n`. */
export async function sealKeystore(
  key: {address: string; privateKey: string},
  password: Buffer,
  n: number,
): Promise<string> {
  const [salt, iv] = [randomBytes(32), randomBytes(16)]
  const kdfparams = {dklen: 32, n, p: 1, r: 8, salt: salt.toString('hex')}
  const derived = await deriveKey(password, salt, 'scrypt', kdfparams)
  const ciphertext = applyCipher(derived, iv, bytes(key.privateKey))
  const crypto = {
    cipher: CIPHER,
    ciphertext: ciphertext.toString('hex'),
    cipherparams: {iv: iv.toString('hex')},
    kdf: 'scrypt',
    kdfparams,
    mac: macOf(derived, ciphertext).toString('hex'),
  }
  return `${JSON.stringify({address: key.address.slice(2).toLowerCase(), crypto, id: randomUUID(), version: 3})}\n`
}
