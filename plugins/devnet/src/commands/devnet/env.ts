import {BaseCommand, type Session, shape} from '@actions-cli/core'

import {requireRunning} from '../../services/lifecycle.js'
import {shellExports} from '../../services/report.js'

export default class DevnetEnv extends BaseCommand<typeof DevnetEnv> {
  static summary = 'Print the shell exports that point actions at the devnet.'
  static description = 'Apply them with: eval "$(<%= config.bin %> devnet env)"'
  static examples = ['<%= config.bin %> devnet env']
  static output = 'text' as const
  static result = shape.text()

  async execute(session: Session): Promise<string> {
    return shellExports(await requireRunning(session), session)
  }
}
