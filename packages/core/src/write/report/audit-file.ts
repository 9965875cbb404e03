import {
  closeSync,
  constants,
  fdatasyncSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
  writeSync,
} from 'node:fs'
import {dirname} from 'node:path'
import {isatty} from 'node:tty'

const NEWLINE = 0x0a
const STALLED_AFTER_MS = 2000
const PAUSE_MS = 10

/** The pipes that stay open until the process ends: a reader such as `cat` leaves once no writer has one open. */
const heldOpen = new Set<string>()

/** A line that another process is still writing looks torn too, but by the second look the file has grown. */
function endsTorn(file: number): boolean {
  const last = Buffer.alloc(1)
  for (;;) {
    const {size} = fstatSync(file)
    if (size === 0 || readSync(file, last, 0, 1, size - 1) === 0 || last[0] === NEWLINE) return false
    fdatasyncSync(file)
    if (fstatSync(file).size === size) return true
  }
}

/** One write in append mode, so that parallel processes do not mix their lines. */
function appendToFile(path: string, line: string): void {
  mkdirSync(dirname(path), {mode: 0o700, recursive: true})
  const file = openSync(path, 'a+', 0o600)
  try {
    const bytes = Buffer.from(`${endsTorn(file) ? '\n' : ''}${line}\n`)
    if (writeSync(file, bytes) < bytes.length) throw new Error('the disk is full')
    fdatasyncSync(file)
  } finally {
    closeSync(file)
  }
}

/** Waits for a slow reader to make room, but not for one that has stopped. */
function writeAll(stream: number, bytes: Buffer): void {
  const deadline = Date.now() + STALLED_AFTER_MS
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(stream, bytes, written)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      if (Date.now() > deadline) throw new Error('its reader has stopped reading', {cause: error})
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS)
    }
  }
}

/** Opened only to write, a pipe with no reader fails. Opened to read as well, it would take the line and lose it. */
function writeToStream(path: string, line: string, isPipe: boolean): void {
  let stream: number | undefined
  try {
    stream = openSync(path, constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOCTTY)
    if (!isPipe && !isatty(stream)) throw new Error('it is a device that keeps no record')
    writeAll(stream, Buffer.from(`${line}\n`))
  } catch (error) {
    const isUnread = isPipe && ['ENXIO', 'EPIPE'].includes((error as NodeJS.ErrnoException).code ?? '')
    throw isUnread ? new Error('it is a pipe that nothing reads') : error
  } finally {
    if (isPipe && stream !== undefined && !heldOpen.has(path)) heldOpen.add(path)
    else if (stream !== undefined) closeSync(stream)
  }
}

/** Adds a line to a file, a pipe or a terminal. Throws unless it is on disk, or something is there to read it. */
export function appendLine(path: string, line: string): void {
  const stats = statSync(path, {throwIfNoEntry: false})
  if (!stats || stats.isFile()) appendToFile(path, line)
  else writeToStream(path, line, stats.isFIFO())
}
