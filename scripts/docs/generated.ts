import {builtCommands, runBinary} from '../binary.js'
import {renderReference} from './reference.js'

/** What each generated file should hold, by its path in the repository. */
export function generatedDocs(): Record<string, string> {
  return {'docs/commands.md': renderReference(builtCommands()), 'skill.md': runBinary('skill')}
}
