import type {ChildProcess, ChildProcessWithoutNullStreams} from 'node:child_process'

const KEPT_OUTPUT_CHARS = 8000
const GRACE_MS = 3000

/**
 * Waits for a server to print `announcement`, and returns what that captures. Each server binds
 * port 0 and says what it got: a port chosen beforehand could be taken in between.
 */
export function listening(
  name: string,
  child: ChildProcessWithoutNullStreams,
  announcement: RegExp,
): Promise<string[]> {
  return new Promise((resolve, reject) => {
    let output = ''
    let complaints = ''
    const read = (chunk: Buffer): void => {
      output = output.slice(-KEPT_OUTPUT_CHARS) + chunk.toString()
      const match = announcement.exec(output)
      if (!match) return
      child.stdout.off('data', read).resume()
      resolve(match.slice(1))
    }
    child.stdout.on('data', read)
    child.stderr.on('data', (chunk: Buffer) => (complaints = complaints.slice(-KEPT_OUTPUT_CHARS) + chunk.toString()))
    child.once('error', reject)
    child.once('close', () => reject(new Error(`${name} exited before it was ready: ${(complaints || output).trim()}`)))
  })
}

/** Ends a child process and waits until it is gone. */
export async function stop(child: ChildProcess): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return
  const exited = new Promise((resolve) => child.once('exit', resolve))
  const force = setTimeout(() => child.kill('SIGKILL'), GRACE_MS)
  child.kill()
  await exited
  clearTimeout(force)
}
