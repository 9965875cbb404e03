import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

import type {Abi, Hex} from 'viem'

export const packageRoot: string = fileURLToPath(new URL('../..', import.meta.url))

export interface Artifact {
  abi: Abi
  bytecode: Hex
  /** Where each library's address goes in the bytecode, by source file and name. */
  linkReferences?: Record<string, Record<string, {start: number}[]>>
}

/** Reads a file by its import path. Several packages do not export their contracts, so Node cannot resolve them. */
export function packageFile(path: string): string {
  return readFileSync(join(packageRoot, 'node_modules', path), 'utf8')
}

/** Reads a Hardhat or Foundry artifact that a package ships. */
export function artifact(path: string): Artifact {
  const json = JSON.parse(packageFile(path)) as Omit<Artifact, 'bytecode'> & {bytecode: Hex | {object: Hex}}
  return {...json, bytecode: typeof json.bytecode === 'string' ? json.bytecode : json.bytecode.object}
}

/** Finds the hex constant that `pattern` captures in a package's source file. */
export function embeddedCode(path: string, pattern: RegExp): Hex {
  const code = pattern.exec(packageFile(path))?.[1]
  if (!code) throw new Error(`${path} no longer holds bytecode that matches ${pattern}.`)
  return `0x${code}`
}
