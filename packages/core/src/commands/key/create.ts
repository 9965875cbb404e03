import {resolve} from 'node:path'
import * as Flags from '@oclif/core/flags'
import {BaseCommand, lazyView, type ResultOf} from '../../command/base.js'
import {wasReadOnce} from '../../input/bytes.js'
import {smartWalletAddress} from '../../keys/smart-address.js'
import type {Session} from '../../session.js'
import * as shape from '../../values/shape.js'

export default class KeyCreate extends BaseCommand<typeof KeyCreate> {
  static summary = 'Make a key, in a new encrypted keystore.'
  static description =
    'If the password file does not exist, it is made with a random password. Neither secret is printed, and no file is overwritten. Back up both files: nothing else can recover the key.'
  static examples = ['<%= config.bin %> key create --keystore agent.json --password-file agent.password']
  static flags = {
    keystore: Flags.string({helpValue: '<file>', required: true, summary: 'The keystore to write.'}),
    'password-file': Flags.string({
      helpValue: '<file>',
      required: true,
      summary: 'Its first line is the password. Made if absent.',
    }),
  }
  static result = shape.object({
    signer: shape.address("The key's own address."),
    wallet: shape.address("The key's smart wallet, on every chain."),
    env: shape.object({ACTIONS_KEYSTORE: shape.text(), ACTIONS_KEYSTORE_PASSWORD_FILE: shape.text()}),
  })

  async execute(session: Session): Promise<ResultOf<typeof KeyCreate>> {
    const env = {
      ACTIONS_KEYSTORE: resolve(this.flags.keystore),
      ACTIONS_KEYSTORE_PASSWORD_FILE: resolve(this.flags['password-file']),
    }
    const signer = await (await import('../../keys/create.js')).createKey(env)
    if (session.env.PRIVATE_KEY) session.warn('PRIVATE_KEY is set. Unset it where you use the new key.')
    if (wasReadOnce(env.ACTIONS_KEYSTORE_PASSWORD_FILE)) {
      session.warn('The password came from a pipe, and is stored nowhere. Every command will need it again.')
    }
    return {signer, wallet: smartWalletAddress([signer], 0n), env}
  }

  view = lazyView(async () => (await import('../../output/views/key.js')).newKeyView)
}
