import type {ChildProcess, ChildProcessWithoutNullStreams} from 'node:child_process'

const KEPT_OUTPUT_CHARS = 8000
const GRACE_MS = 3000

/** A process that serves HTTP on loopback. */
export interface Server {
  url: string
  child: ChildProcess
}

/**
 * Waits for a server to print its port, which `announcement` captures. Each server binds port 0
 * itself: a port chosen beforehand could be taken by another process in between.
 */
export function listening(name: string, child: ChildProcessWithoutNullStreams, announcement: RegExp): Promise<Server> {
  return new Promise((resolve, reject) => {
    let output = ''
    let complaints = ''
    const read = (chunk: Buffer): void => {
      output += chunk.toString()
      const port = announcement.exec(output)?.[1]
      output = output.slice(-KEPT_OUTPUT_CHARS)
      if (!port) return
      child.stdout.off('data', read).resume()
      resolve({url: `http://127.0.0.1:${port}`, child})
    }
    child.stdout.on('data', read)
    child.stderr.on('data', (chunk: Buffer) => (complaints = (complaints + chunk.toString()).slice(-KEPT_OUTPUT_CHARS)))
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
