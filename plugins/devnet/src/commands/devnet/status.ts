import {BaseCommand, type Effect, type ResultOf, type Session, shape} from '@actions-cli/core'

import {findRunning} from '../../services/lifecycle.js'
import {chainsShape, report} from '../../services/report.js'

export default class DevnetStatus extends BaseCommand<typeof DevnetStatus> {
  static summary = 'Show whether a devnet is running, and where.'
  static examples = ['<%= config.bin %> devnet status']
  static effect: Effect = 'read'
  static result = shape.object({
    running: shape.boolean(),
    wallet: shape.optional(shape.address()),
    signer: shape.optional(shape.address()),
    chains: chainsShape,
  })

  async execute(session: Session): Promise<ResultOf<typeof DevnetStatus>> {
    const devnet = await findRunning(session)
    return devnet ? {running: true, ...report(devnet)} : {running: false, chains: []}
  }
}
