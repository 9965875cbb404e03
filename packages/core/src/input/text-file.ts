import {createReadStream} from 'node:fs'
import {faultError, type InputCode} from './fault.js'
import {expandHome} from './path.js'

const MAX_INPUT_BYTES = 5 * 1024 * 1024

const CAUSES: Record<string, string> = {
  EACCES: 'may not be read by this user',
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

/** Reads a file, or standard input for `-`, in UTF-8 or UTF-16. It stops at the size limit, so a pipe cannot flood it. */
export async function readTextInput(path: string, code: InputCode): Promise<string> {
  const refuse = (reason: string, problem: string, hint: string): Error =>
    faultError({code, file: inputName(path), hint, problem, reason})
  if (path === '-' && process.stdin.isTTY) {
    throw refuse('unreadable_file', 'is a terminal', 'Pipe the JSON in, or pass the name of a file.')
  }

  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(expandHome(path))) as AsyncIterable<Buffer>) {
      chunks.push(chunk)
      if ((size += chunk.length) > MAX_INPUT_BYTES) break
    }
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? 'unknown cause'
    throw refuse('unreadable_file', CAUSES[cause] ?? `cannot be read (${cause})`, 'Check the path and its permissions.')
  }
  if (size > MAX_INPUT_BYTES) throw refuse('file_too_large', 'is over 5 MB', 'Check that this is the file you meant.')

  const bytes = Buffer.concat(chunks)
  try {
    return new TextDecoder(encodingOf(bytes), {fatal: true}).decode(bytes)
  } catch {
    throw refuse('invalid_encoding', 'is not UTF-8 or UTF-16 text', 'Save it as UTF-8.')
  }
}
