import {writeSync} from 'node:fs'

type Stream = 'stderr' | 'stdout'

/** Resolves once all that was given to the stream is handed to the system, so that exiting cannot cut a pipe short. */
export function flush(stream: Stream, last: Buffer | string = ''): Promise<void> {
  return new Promise((resolve, reject) => {
    process[stream].once('error', reject).write(last, (error) => (error ? reject(error) : resolve()))
  })
}

/** Writes all of the text, or fails. Node's own stream takes a short write to a full disk for a whole one. */
export async function print(stream: Stream, text: string): Promise<void> {
  // Only the stream knows how to give a Windows console Unicode.
  if (process.platform === 'win32') return flush(stream, text)
  let rest = Buffer.from(text)
  try {
    while (rest.length > 0) rest = rest.subarray(writeSync(stream === 'stdout' ? 1 : 2, rest))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
    await flush(stream, rest)
  }
}

/** Keeps libraries' logging and Node's warnings off both streams. Returns a function that restores the console. */
export function muteConsole(): () => void {
  const original = {...console}
  process.removeAllListeners('warning')
  for (const method of ['debug', 'dir', 'error', 'info', 'log', 'table', 'trace', 'warn'] as const) {
    console[method] = () => {}
  }
  return () => void Object.assign(console, original)
}
