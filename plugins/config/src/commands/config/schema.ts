import {BaseCommand, configJsonSchema, type Effect, type ResultOf, shape} from '@actions-cli/core'

export default class ConfigSchema extends BaseCommand<typeof ConfigSchema> {
  static summary = "Print the config file's JSON Schema."
  static examples = ['<%= config.bin %> config schema']
  static effect: Effect = 'read'
  static result = shape.record(shape.unknown())

  execute(): Promise<ResultOf<typeof ConfigSchema>> {
    return configJsonSchema()
  }
}
