import {pbkdf2Sync, scryptSync} from 'node:crypto'

// geth's standard scrypt needs 256 MiB, and has n × r × p = 2^21.
const MAX_SCRYPT_MEMORY = 1100 * 1024 * 1024
const MAX_SCRYPT_WORK = 2 ** 25
const MAX_PBKDF2_ROUNDS = 10_000_000
const KEY_BYTES = 32

export interface KdfParams {
  n?: unknown
  r?: unknown
  p?: unknown
  c?: unknown
  prf?: unknown
}

async function scrypt(password: Buffer, salt: Buffer, {n, p, r}: KdfParams): Promise<Buffer> {
  const cost = {maxmem: MAX_SCRYPT_MEMORY, N: Number(n), p: Number(p), r: Number(r)}
  // OpenSSL takes a zero for its own default.
  const work = cost.N * cost.r * cost.p
  if (!(work > 0 && work <= MAX_SCRYPT_WORK)) throw new RangeError('its scrypt cost is missing or too high')
  if (cost.N < 2 ** (16 * cost.r)) return scryptSync(password, salt, KEY_BYTES, cost)
  // OpenSSL holds n below 2^(16r), as RFC 7914 says. The keystore standard's own example, with r = 1, does not.
  const noble = await import('@noble/hashes/scrypt')
  return Buffer.from(noble.scrypt(password, salt, {...cost, dkLen: KEY_BYTES}))
}

/** The key that a password gives under a keystore's parameters. Throws for those that are unknown or too costly. */
export async function deriveKey(password: Buffer, salt: Buffer, kdf: string, params: KdfParams): Promise<Buffer> {
  if (kdf === 'scrypt') return scrypt(password, salt, params)
  const digest = /^hmac-(sha256|sha512)$/i.exec(String(params.prf))?.[1]
  if (kdf !== 'pbkdf2' || !digest || !(Number(params.c) <= MAX_PBKDF2_ROUNDS)) {
    throw new TypeError('its key derivation is unknown or too costly')
  }
  return pbkdf2Sync(password, salt, Number(params.c), KEY_BYTES, digest)
}
