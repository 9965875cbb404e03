import {shellWord} from '../../values/text.js'
import type {Lines, Screen} from '../screen.js'

export function newKeyView(key: {signer: string; wallet: string; env: Record<string, string>}, screen: Screen): Lines {
  return screen.blocks(
    screen.title('A new key is in the keystore.'),
    screen.pairs([
      ['Smart wallet', key.wallet],
      ['Signer', key.signer],
    ]),
    screen.text('Back up both files. To use the key:'),
    Object.entries(key.env).map(([name, path]) => `export ${name}=${shellWord(path)}`),
  )
}
