import {
  ActionsError,
  type ConfigDocument,
  type Context,
  createContext,
  isActionsError,
  parseConfigJson,
  readConfigFile,
  readConfigText,
  type Session,
  shape,
} from '@actions-cli/core'
import {type Key, nodeAt, removeValue, setValue, toJson} from './json-edit.js'
import {formatKey} from './key.js'
import {configPath, isPresent, refuseScript, saveConfig} from './store.js'

export interface Saved {
  path: string
  changes: {action: 'add' | 'remove' | 'set'; key: string}[]
}

/** The fields that every command which changes the file returns. */
export const savedFields: {path: shape.Shape<string>; changes: shape.Shape<Saved['changes']>} = {
  path: shape.text('The config file.'),
  changes: {
    ...shape.array(shape.object({action: shape.literal('add', 'set', 'remove'), key: shape.text()})),
    description: 'Empty when the file already said so.',
  },
}

/** A config file's text while it is being changed. */
export class Draft {
  readonly changes: Saved['changes'] = []

  constructor(
    readonly path: string,
    public text: string,
  ) {}

  /** The config as it now stands. Its lists keep the file's order, so their indexes are the file's. */
  async document(): Promise<ConfigDocument> {
    return (await readConfigFile(this.path, this.text)).document
  }

  set(path: readonly Key[], value: unknown): void {
    const node = nodeAt(this.text, path)
    const compact = (json: string): string => json.replace(/\s*\n\s*/g, '')
    if (node && compact(this.text.slice(node.offset, node.offset + node.length)) === compact(toJson(value))) return
    const text = setValue(this.text, path, value)
    if (text === undefined) {
      throw new ActionsError('validation', 'invalid_key', `The config has no place for ${formatKey(path)}.`, {
        hint: 'A list takes an index up to its length, and an object a name. `actions config show` prints the config.',
      })
    }
    this.text = text
    this.changes.push({action: node ? 'set' : 'add', key: formatKey(path)})
  }

  append(list: readonly Key[], value: unknown): void {
    this.set([...list, nodeAt(this.text, list)?.children?.length ?? 0], value)
  }

  remove(path: readonly Key[]): void {
    if (!nodeAt(this.text, path)) return
    this.text = removeValue(this.text, path)
    this.changes.push({action: 'remove', key: formatKey(path)})
  }
}

function requireFile(path: string): void {
  refuseScript(path)
  if (isPresent(path)) return
  throw new ActionsError('config', 'config_missing', `There is no config file at ${path}.`, {
    hint: "To build on the demo config, first run `actions config init --preset demo`. Or start from a network's preset, or from nothing with `actions config add chain`.",
  })
}

/** For a command that reads the chain before it changes the file. */
export function contextForEdit(session: Session, configFlag?: string): Promise<Context> {
  requireFile(configPath(session, configFlag))
  return createContext(session, configFlag)
}

/** A fault that the edit brought in is the caller's, and its line would be in a text that was never saved. */
async function blame(error: unknown, path: string, original: string): Promise<never> {
  if (!isActionsError(error) || error.details?.file !== path) throw error
  await readConfigFile(path, original)
  const message = `Nothing was saved: ${error.message.replace(/^.*?, column \d+: /, '')}`
  throw new ActionsError('validation', error.reason, message, {details: {path: error.details.path}, hint: error.hint})
}

/** Changes the config file, and saves it only if the outcome is valid. With `initial`, a missing file starts as that. */
export async function editConfig<Result extends object | void>(
  session: Session,
  configFlag: string | undefined,
  edit: (draft: Draft) => Promise<Result>,
  initial?: object,
): Promise<Result & Saved> {
  const path = configPath(session, configFlag)
  if (!initial) requireFile(path)
  let result!: Result & Saved
  await saveConfig(session, path, async () => {
    const original = initial && !isPresent(path) ? `${toJson(initial)}\n` : await readConfigText(path)
    await parseConfigJson(original, path)
    const draft = new Draft(path, original)
    try {
      result = Object.assign({path, changes: draft.changes}, await edit(draft))
      await draft.document()
    } catch (error) {
      await blame(error, path, original)
    }
    return draft.changes.length > 0 ? draft.text : undefined
  })
  return result
}

/** As `editConfig`, for a change that can put funds out of the commands' reach. */
export async function narrowConfig<Result extends object | void>(
  session: Session,
  configFlag: string | undefined,
  edit: (draft: Draft) => Promise<Result>,
): Promise<Result & Saved> {
  requireFile(configPath(session, configFlag))
  const {watchingFunds} = await import('../onchain/stranded.js')
  return watchingFunds(session, configFlag, () => editConfig(session, configFlag, edit))
}
