import {readBytes} from './bytes.js'
import {faultError, type InputCode} from './fault.js'

const CAUSES: Record<string, string> = {
  EACCES: 'may not be read by this user',
  EBUSY: 'is already in use',
  EISDIR: 'is a folder',
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
}

export function inputName(path: string): string {
  return path === '-' ? 'Standard input' : path
}

/** Without a byte-order mark, UTF-16 shows in the zero half of the first character, which JSON keeps to ASCII. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || (first !== 0 && second === 0)) return 'utf-16le'
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
}

/** The text of UTF-8 or UTF-16 bytes, without a byte-order mark. Undefined for any other encoding. */
export function decodeText(bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), {fatal: true}).decode(bytes)
  } catch {
    return undefined
  }
}

/** Reads a file, or standard input for `-`, in UTF-8 or UTF-16. */
export async function readTextInput(path: string, code: InputCode): Promise<string> {
  const refuse = (reason: string, problem: string, hint: string): Error =>
    faultError({code, file: inputName(path), hint, problem, reason})
  if (path === '-' && process.stdin.isTTY) {
    throw refuse('unreadable_file', 'is a terminal', 'Pipe the text in, or pass the name of a file.')
  }

  const bytes = await readBytes(path).catch(({code: cause = 'unknown cause'}: NodeJS.ErrnoException) => {
    if (cause === 'EFBIG') throw refuse('file_too_large', 'is over 5 MB', 'Check that this is the file you meant.')
    throw refuse('unreadable_file', CAUSES[cause] ?? `cannot be read (${cause})`, 'Check the path and its permissions.')
  })
  const text = decodeText(bytes)
  if (text === undefined) throw refuse('invalid_encoding', 'is not UTF-8 or UTF-16 text', 'Save it as UTF-8.')
  return text
}
