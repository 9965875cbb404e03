/** Resolves once the text is handed to the system, so that exiting cannot cut a pipe short. */
export function print(stream: 'stderr' | 'stdout', text: string): Promise<void> {
  return new Promise((resolve) => {
    process[stream].write(text, () => resolve())
  })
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
