import {Help} from '@oclif/core/help'
import type {Config} from '@oclif/core/interfaces'

/** oclif's help as text. Left to print it, oclif would ignore a failure to write. */
export async function helpText(cli: Config, words: string[]): Promise<string> {
  const lines: string[] = []
  class Collected extends Help {
    protected log(...parts: string[]): void {
      lines.push(parts.join(' '))
    }
  }
  await new Collected(cli).showHelp(words)
  return `${lines.join('\n')}\n`
}
