import {randomBytes} from 'node:crypto'
import {lstat, mkdir, open, rm} from 'node:fs/promises'
import {dirname} from 'node:path'
import type {Address} from 'viem'
import {readBytes} from '../input/bytes.js'
import {ActionsError} from '../values/errors.js'
import {loadSigner, signerOf} from './key.js'
import {sealKeystore} from './keystore.js'
import {passwordsIn} from './password.js'

// Every command pays this cost. Nobody can guess 256 random bits, so they need none. A person's password gets geth's.
const SCRYPT_COST = {chosen: 262_144, generated: 16}

export interface KeyFiles {
  ACTIONS_KEYSTORE: string
  ACTIONS_KEYSTORE_PASSWORD_FILE: string
}

function alreadyExists(path: string): ActionsError {
  return new ActionsError('validation', 'file_exists', `${path} already exists, and is never overwritten.`, {
    hint: 'Pass another --keystore.',
  })
}

function unusable(flag: string, error: unknown): ActionsError {
  const message = `The file that ${flag} names cannot be used (${(error as NodeJS.ErrnoException).code}).`
  return new ActionsError('validation', 'unwritable_file', message, {hint: 'Check the path and its permissions.'})
}

/** Writes a file that only its owner can read, through to the disk. False if something is there already. */
async function writeNew(path: string, text: string, flag: string): Promise<boolean> {
  const refuse = (error: unknown): never => {
    throw unusable(flag, error)
  }
  await mkdir(dirname(path), {mode: 0o700, recursive: true}).catch(refuse)
  const file = await open(path, 'wx', 0o600).catch((error: NodeJS.ErrnoException) =>
    error.code === 'EEXIST' ? undefined : refuse(error),
  )
  if (!file) return false
  try {
    await file.writeFile(text)
    await file.sync()
    return true
  } catch (error) {
    await rm(path, {force: true})
    return refuse(error)
  } finally {
    await file.close()
  }
}

async function passwordFor(path: string): Promise<{password: Buffer; cost: number}> {
  const generated = randomBytes(32).toString('hex')
  // It is never removed afterwards: a parallel run may already have sealed a key with it.
  if (await writeNew(path, `${generated}\n`, '--password-file')) {
    return {cost: SCRYPT_COST.generated, password: Buffer.from(generated)}
  }
  const file = await readBytes(path).catch((error: unknown) => {
    throw unusable('--password-file', error)
  })
  const password = passwordsIn(file)[0]!
  if (password.toString().trim()) return {cost: SCRYPT_COST.chosen, password}
  throw new ActionsError('validation', 'empty_password', `The first line of ${path} is empty.`, {
    hint: 'Write a password there, or name a file that does not exist to have one made.',
  })
}

/** Makes a key in a new keystore, and returns its address once the files are seen to open. */
export async function createKey(files: KeyFiles): Promise<Address> {
  const {ACTIONS_KEYSTORE: keystore, ACTIONS_KEYSTORE_PASSWORD_FILE: passwordFile} = files
  if (keystore === passwordFile) {
    throw new ActionsError('validation', 'conflicting_flags', '--keystore and --password-file name the same file.', {
      hint: 'Give each a file of its own.',
    })
  }
  if (await lstat(keystore).catch(() => undefined)) throw alreadyExists(keystore)
  const {cost, password} = await passwordFor(passwordFile)
  const sealed = await sealKeystore(signerOf(randomBytes(32).toString('hex')), password, cost)
  if (!(await writeNew(keystore, sealed, '--keystore'))) throw alreadyExists(keystore)
  return (await loadSigner({...files})).address
}
