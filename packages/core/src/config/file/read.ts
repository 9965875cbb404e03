import {formatPath, type Input} from '../../input/fault.js'
import {parseJsonInput} from '../../input/json-file.js'
import {readTextInput} from '../../input/text-file.js'
import {isConfigScript} from '../source.js'
import type {ConfigDocument} from '../types.js'
import {checkConfig} from './check.js'

export interface ConfigFile {
  document: ConfigDocument
  /** The paths of keys that this release does not know. */
  ignoredKeys: string[]
  fault: Input['fault']
}

export async function readConfigFile(path: string, text?: string): Promise<ConfigFile> {
  const input = isConfigScript(path)
    ? await (await import('./script.js')).readScriptInput(path)
    : parseJsonInput(text ?? (await readTextInput(path, 'config')), path, 'config')
  const {document, ignored} = await checkConfig(input)
  return {document, fault: input.fault, ignoredKeys: ignored.map(formatPath)}
}
