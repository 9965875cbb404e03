import {readdirSync, readFileSync, rmSync} from 'node:fs'
import type {Profiler} from 'node:inspector'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'

/** V8's ranges nest, and the innermost one decides whether a character ran. */
function markRun(ran: Uint8Array, {functions}: Profiler.ScriptCoverage): void {
  const ranges = functions
    .flatMap((entry) => entry.ranges)
    .sort((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset)
  const open: Profiler.CoverageRange[] = []
  let position = 0
  function advance(offset: number): void {
    if (open.at(-1)?.count) ran.fill(1, position, offset)
    position = offset
  }
  function closeBefore(offset: number): void {
    for (; open.length > 0 && open.at(-1)!.endOffset <= offset; open.pop()) advance(open.at(-1)!.endOffset)
  }
  for (const range of ranges) {
    closeBefore(range.startOffset)
    advance(range.startOffset)
    open.push(range)
  }
  closeBefore(Infinity)
}

/** Undefined while its process is still writing it. */
function readReport(file: string): Profiler.ScriptCoverage[] | undefined {
  try {
    return (JSON.parse(readFileSync(file, 'utf8')) as {result: Profiler.ScriptCoverage[]}).result
  } catch {
    return undefined
  }
}

/** Which characters of each script any process has run. */
export class Executed {
  processes = 0
  private readonly ran = new Map<string, Uint8Array>()

  constructor(scripts: string[]) {
    for (const file of scripts) this.ran.set(pathToFileURL(file).href, new Uint8Array(readFileSync(file).length))
  }

  of(script: string): Uint8Array {
    return this.ran.get(pathToFileURL(script).href)!
  }

  /** Merges and deletes the reports that V8 has left in a folder. */
  absorb(folder: string): void {
    for (const file of readdirSync(folder).map((name) => join(folder, name))) {
      const report = readReport(file)
      if (!report) continue
      const ours = report.filter(({url}) => this.ran.has(url))
      for (const script of ours) markRun(this.ran.get(script.url)!, script)
      if (ours.length > 0) this.processes++
      rmSync(file)
    }
  }
}
