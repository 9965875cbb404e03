import {builtCommands, runBinary} from '../binary.js'
import {renderReference} from './reference.js'

/** What each generated file should hold, by its path in the repository. */
export function generatedDocs(): Record<string, string> {
  return {
    'docs/reference/commands.md': renderReference(builtCommands()),
    'docs/reference/config.schema.json': `${JSON.stringify(JSON.parse(runBinary('config', 'schema')), undefined, 2)}\n`,
    'skill.md': runBinary('skill'),
  }
}
