import {readFileSync} from 'node:fs'
import type {Plugin} from 'rolldown'

const ID = '\0shared-codec'
export const CODEC = '@actions-cli/core/codec'

/** Has a plugin take from core the part of viem that core's `codec.ts` lists, and bundle only the rest. */
export function sharedCodec(): Plugin {
  const listed = readFileSync(new URL('../../packages/core/src/codec.ts', import.meta.url), 'utf8')
  const named = listed.slice(listed.indexOf('export {')).replace("'viem'", `'${CODEC}'`)
  let viem: string
  return {
    name: 'shared-codec',
    resolveId: {
      filter: {id: /^(viem|@actions-cli\/core\/codec)$/},
      async handler(name, importer) {
        if (name === CODEC) return {external: true, id: name, moduleSideEffects: false}
        viem = (await this.resolve(name, importer))!.id
        return {id: ID, moduleSideEffects: false}
      },
    },
    // A name that is exported on its own wins over the same name from `export *`.
    load: {filter: {id: /shared-codec$/}, handler: () => `${named}\nexport * from ${JSON.stringify(viem)}`},
  }
}
