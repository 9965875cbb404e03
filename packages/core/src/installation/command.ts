import {BaseCommand, type CommandClass, type ResultOf} from '../command/base.js'
import type {Session} from '../session.js'
import * as shape from '../values/shape.js'
import type * as store from './store.js'

/** A command that changes which plugins are installed. */
export abstract class PluginsCommand<T extends CommandClass> extends BaseCommand<T> {
  static output = 'text' as const
  static timeoutSeconds = 600
  static result = shape.text()

  abstract change(plugins: typeof store, session: Session): Promise<ResultOf<T>>

  async execute(session: Session): Promise<ResultOf<T>> {
    const report = await this.change(await import('./store.js'), session)
    await (await import('./completion.js')).refreshCompletion(session.cli)
    return report
  }
}
