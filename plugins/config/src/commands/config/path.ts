import {BaseCommand, type Effect, locateConfig, type ResultOf, type Session, shape} from '@actions-cli/core'
import {configPath, isPresent} from '../../file/store.js'
import {sourceKindShape} from '../../source.js'

export default class ConfigPath extends BaseCommand<typeof ConfigPath> {
  static summary = 'Show where the config file is, or would be.'
  static description = 'It does not open the file, so it works when the file is broken.'
  static examples = ['<%= config.bin %> config path']
  static effect: Effect = 'read'
  static result = shape.object({path: shape.text(), exists: shape.boolean(), source: sourceKindShape})

  async execute(session: Session): Promise<ResultOf<typeof ConfigPath>> {
    const path = configPath(session, this.flags.config)
    return {path, exists: isPresent(path), source: locateConfig(session, this.flags.config).kind}
  }
}
