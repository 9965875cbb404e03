import type {Write} from '../write/result.js'
import {writeView} from './views/write.js'
import {type Lines, type Pair, Words} from './words.js'

export type {Lines, Pair}

/** What a command's `view` draws with. */
export class Screen extends Words {
  /** A write's receipt, or its dry run as numbered sentences. `details` are the command's own. */
  write(result: Write, details: Pair[] = []): Lines {
    return writeView(result, details, this)
  }
}
