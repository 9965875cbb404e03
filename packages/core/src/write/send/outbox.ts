// A note of each transaction that may still be unmined. Public RPCs do not show their pools, so without it a stuck
// one could not be found, or told from another program's. It is only a hint: every failure here is ignored.
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Address, Hex} from 'viem'
import {toQuantity} from '../../chain/replies.js'
import type {Session} from '../../session.js'

/** A signed transaction. All its other fields are kept too. */
type Noted = {data: Hex; hash: Hex; nonce: number}

/** Whose transactions, on which chain. */
export interface Sender {
  chain: {id: number}
  context: {cli: Pick<Session['cli'], 'dataDir'>}
  signer: {address: Address}
}

function folderOf({chain, context, signer}: Sender): string {
  return join(context.cli.dataDir, 'outbox', `${chain.id}-${signer.address.toLowerCase()}`)
}

function quietly<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

export function remember(sender: Sender, {data, ...fields}: Noted): void {
  const text = JSON.stringify({...fields, input: data}, (_, value: unknown) =>
    typeof value === 'bigint' ? toQuantity(value) : value,
  )
  quietly(() => {
    mkdirSync(folderOf(sender), {mode: 0o700, recursive: true})
    writeFileSync(join(folderOf(sender), `${fields.nonce}-${fields.hash}`), text)
  })
}

export function forget(sender: Sender, {hash, nonce}: Noted): void {
  quietly(() => rmSync(join(folderOf(sender), `${nonce}-${hash}`)))
}

/** The notes from this nonce on, in the form in which a node shows a transaction. */
export function recall<T>(sender: Sender, from: number, parse: (note: unknown) => T): T[] {
  const folder = folderOf(sender)
  return (quietly(() => readdirSync(folder)) ?? [])
    .filter((name) => Number.parseInt(name) >= from)
    .flatMap((name) => quietly(() => parse(JSON.parse(readFileSync(join(folder, name), 'utf8')))) ?? [])
}

/** Drops the notes of the nonces before this one. */
export function forgetBefore(sender: Sender, nonce: number): void {
  const folder = folderOf(sender)
  for (const name of quietly(() => readdirSync(folder)) ?? []) {
    if (Number.parseInt(name) < nonce) quietly(() => rmSync(join(folder, name)))
  }
}
