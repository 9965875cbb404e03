import {createHash} from 'node:crypto'

/** Set these for a longer or another run. */
export const SEED = process.env.SEED ?? '1'
export const ROUNDS = Number(process.env.ROUNDS ?? 1)

export function seeded(name: string) {
  let count = 0
  const word = () => BigInt(`0x${createHash('sha256').update(`${SEED} ${name} ${count++}`).digest('hex')}`)
  const below = (limit: number) => Number(word() % BigInt(limit))
  return {below, pick: <T>(items: T[]) => items[below(items.length)]!, word}
}
