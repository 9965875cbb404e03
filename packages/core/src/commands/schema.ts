import * as Args from '@oclif/core/args'
import * as Flags from '@oclif/core/flags'
import {BaseCommand, type Effect} from '../command/base.js'
import {descriptionShape, summaryShape} from '../describe/commands.js'
import {findSchema, type Schema} from '../describe/schema.js'
import type {Lines, Screen} from '../output/screen.js'
import type {Session} from '../session.js'
import * as shape from '../values/shape.js'

export default class SchemaCommand extends BaseCommand<typeof SchemaCommand> {
  static summary = "Describe a command's flags, result and errors."
  static description = 'With a topic, or with no argument, it lists the commands and says which of them write.'
  static examples = ['<%= config.bin %> schema', '<%= config.bin %> schema wallet transfer']
  static args = {command: Args.string({description: 'A command or a topic.', multiple: true})}
  static flags = {full: Flags.boolean({summary: 'Describe every listed command in full.'})}
  static effect: Effect = 'read'
  static brief = ['command', 'summary', 'effect', 'description', 'args', 'flags', 'examples']
  static result = shape.union(descriptionShape, shape.array(descriptionShape), shape.array(summaryShape))

  execute({cli}: Session): Promise<Schema> {
    return findSchema(cli, this.args.command ?? [], this.flags.full)
  }

  view(schema: Schema, screen: Screen): Lines {
    if (this.flags.full || !Array.isArray(schema)) return screen.generic(schema)
    return screen.pairs(schema.map(({command, summary}) => [command, summary]))
  }
}
