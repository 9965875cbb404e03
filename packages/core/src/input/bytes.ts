import {constants, createReadStream, fstatSync, openSync, readFileSync, type Stats, statSync} from 'node:fs'
import type {Readable} from 'node:stream'
import {expandHome} from './path.js'

const MAX_INPUT_BYTES = 5 * 1024 * 1024

/**
 * What each pipe or device gave, by path. A pipe such as `<(command)` can be read only once, and the MCP server
 * needs its password and its config for every call. An ordinary file is read anew, so that an edit takes effect.
 */
const readOnce = new Map<string, Promise<Buffer>>()

function failure(code: string, message: string): NodeJS.ErrnoException {
  return Object.assign(new Error(message), {code})
}

async function collect(stream: Readable): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    chunks.push(chunk)
    if ((size += chunk.length) > MAX_INPUT_BYTES) throw failure('EFBIG', 'The file is too large.')
  }
  return Buffer.concat(chunks)
}

function isStandardInput({dev, ino}: Stats): boolean {
  const input = fstatSync(0)
  return ino !== 0 && input.dev === dev && input.ino === ino
}

async function openPipeOrDevice(path: string, stats: Stats): Promise<Readable> {
  if (isStandardInput(stats)) {
    // The MCP server's requests arrive there, and a second reader would take them from it.
    if (process.stdin.readableFlowing) throw failure('EBUSY', 'Standard input is in use.')
    return process.stdin
  }
  if (!stats.isFIFO()) return createReadStream(path)
  // A file stream would wait for the writer in a thread, and the process could then not exit at its deadline.
  const {Socket} = await import('node:net')
  return new Socket({fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false})
}

/** Whether this process has used up what the path gave, so that no later one will find it there. */
export function wasReadOnce(path: string): boolean {
  return readOnce.has(expandHome(path))
}

/** Reads a file, or standard input for `-`. It fails with EFBIG at the size limit, so a pipe cannot flood it. */
export async function readBytes(typed: string): Promise<Buffer> {
  if (typed === '-') return collect(process.stdin)
  const path = expandHome(typed)
  if (!readOnce.has(path)) {
    const stats = statSync(path)
    // Most calls read three small files, and a stream for each would cost them several milliseconds.
    if (stats.isFile() && stats.size <= MAX_INPUT_BYTES) return readFileSync(path)
    if (stats.isFile() || stats.isDirectory()) return collect(createReadStream(path))
    readOnce.set(path, openPipeOrDevice(path, stats).then(collect))
  }
  return readOnce.get(path)!
}
