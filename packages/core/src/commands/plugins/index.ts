import {BaseCommand} from '../../command/base.js'
import {alignColumns} from '../../output/pretty-layout.js'
import type {Session} from '../../session.js'
import * as shape from '../../values/shape.js'

export default class Plugins extends BaseCommand<typeof Plugins> {
  static summary = 'List the plugins.'
  static examples = ['<%= config.bin %> plugins']
  static output = 'text' as const
  static result = shape.text()

  async execute({cli}: Session): Promise<string> {
    const rows = cli.getPluginsList().map(({name, root, type, version}) => {
      return [name, version, type === 'link' ? `linked to ${root}` : type === 'user' ? 'installed' : 'built in']
    })
    return alignColumns(rows.sort()).join('\n')
  }
}
