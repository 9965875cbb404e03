import {readFileSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import {eachMapping, TraceMap} from '@jridgewell/trace-mapping'
import ts from 'typescript'
import type {Executed} from './executed.js'

/** Whether each line that holds code has run, by its number. */
export type Lines = Map<number, boolean>

/** For a file that no bundle includes. One that holds only types has none. */
function linesWithCode(file: string): Lines {
  const compilerOptions = {module: ts.ModuleKind.ESNext, removeComments: true, sourceMap: true}
  const {sourceMapText} = ts.transpileModule(readFileSync(file, 'utf8'), {compilerOptions})
  const lines: Lines = new Map()
  eachMapping(new TraceMap(sourceMapText!), ({originalLine}) => void (originalLine && lines.set(originalLine, false)))
  return lines
}

/** Maps what ran in the bundles back to the source. Source that a test imports directly earns nothing. */
export function coveredLines(sources: string[], bundles: string[], executed: Executed): Map<string, Lines> {
  const files = new Map(sources.map((file): [string, Lines] => [file, new Map()]))
  for (const bundle of bundles) {
    const ran = executed.of(bundle)
    const lineStarts = [0, ...[...readFileSync(bundle, 'utf8').matchAll(/\n/g)].map(({index}) => index + 1)]
    eachMapping(new TraceMap(readFileSync(`${bundle}.map`, 'utf8')), (mapping) => {
      if (mapping.source === null) return
      const lines = files.get(resolve(dirname(bundle), mapping.source))
      const offset = lineStarts[mapping.generatedLine - 1]! + mapping.generatedColumn
      lines?.set(mapping.originalLine, lines.get(mapping.originalLine) || ran[offset] === 1)
    })
  }
  return new Map([...files].map(([file, lines]) => [file, lines.size > 0 ? lines : linesWithCode(file)]))
}
