import {type Context, lazyView, ReadCommand, resolveChain, type ResultOf, shape} from '@actions-cli/core'
import {safeFlags, safeFromEnv, safeFromFlag} from '../../flags.js'
import {showSafe} from '../../grant/show.js'
import {grantShape, safeProperties} from '../../results.js'

export default class SafeShow extends ReadCommand<typeof SafeShow> {
  static summary = "Show a Safe's owners and grants."
  static description = 'It needs no key. A module that is not a grant is named in a warning.'
  static examples = ['<%= config.bin %> safe show --chain base-sepolia --pretty']
  static flags = safeFlags
  static result = shape.object({...safeProperties, grants: shape.array(grantShape)})

  read(context: Context): Promise<ResultOf<typeof SafeShow>> {
    const safe = safeFromFlag(this.flags.safe) ?? safeFromEnv(context.env)
    return showSafe(context, context.chain(resolveChain(context.config, this.flags)), safe)
  }

  view = lazyView(async () => (await import('../../views.js')).safeView)
}
