import {linkSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'

import type {Session} from '@actions-cli/core'
import type {Address, Hex} from 'viem'

import type {RunningChain} from '../processes/protocol.js'

export interface DevnetChain extends RunningChain {
  shortname: string
  /** The forked URL's origin, without its credentials. */
  forkOf?: string
}

export interface Devnet {
  id: string
  privateKey: Hex
  signer: Address
  wallet: Address
  chains: DevnetChain[]
}

export function recordFile({cli}: Session): string {
  return join(cli.dataDir, 'devnet.json')
}

/** A damaged record counts as none. */
export function readRecord(file: string): Devnet | undefined {
  try {
    const devnet = JSON.parse(readFileSync(file, 'utf8')) as Devnet
    return devnet.chains.length > 0 && devnet.chains.every(({node}) => node.instanceId) ? devnet : undefined
  } catch {
    return undefined
  }
}

/** Writes the whole record, private to the user, unless one is there already. Says whether it did. */
export function createRecord(file: string, devnet: Devnet): boolean {
  const draft = `${file}.${devnet.id}`
  mkdirSync(dirname(file), {recursive: true, mode: 0o700})
  writeFileSync(draft, JSON.stringify(devnet), {mode: 0o600})
  try {
    linkSync(draft, file)
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    if (readRecord(file)) return false
    rmSync(file, {force: true})
    return createRecord(file, devnet)
  } finally {
    rmSync(draft, {force: true})
  }
}

/** Removes this devnet's record, and not one that has replaced it. Its supervisor then stops. */
export function removeRecord(file: string, {id}: Devnet): void {
  if (readRecord(file)?.id === id) rmSync(file, {force: true})
}
