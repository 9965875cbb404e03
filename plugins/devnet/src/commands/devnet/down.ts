import {BaseCommand, type ResultOf, type Session, shape} from '@actions-cli/core'

import {down} from '../../services/lifecycle.js'

export default class DevnetDown extends BaseCommand<typeof DevnetDown> {
  static summary = 'Stop the devnet, and discard its state and its key.'
  static examples = ['<%= config.bin %> devnet down']
  static result = shape.object({stopped: shape.boolean('False if none was running.')})

  async execute(session: Session): Promise<ResultOf<typeof DevnetDown>> {
    return {stopped: await down(session)}
  }
}
