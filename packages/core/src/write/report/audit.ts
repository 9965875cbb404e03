import {randomUUID} from 'node:crypto'
import {dirname, resolve} from 'node:path'
import type {Context} from '../../context.js'
import {expandHome} from '../../input/path.js'
import {ActionsError, toActionsError} from '../../values/errors.js'
import {redactUrls, withoutKey} from '../../values/redact.js'
import type {Write} from '../result.js'
import {appendLine} from './audit-file.js'

const VERSION = 1

/** The record of one write's life. Each method appends a line. */
export interface Audit {
  /** Adds to every later line. */
  note(facts: Record<string, unknown>): void
  /** Records the simulation, and that the write is about to be sent. Throws unless that is on disk. */
  sending(checked: Pick<Write, 'assetChanges' | 'calls' | 'fee'>): void
  ended(result: Write): void
  failed(error: unknown): void
}

/** A path in the config counts from the config's folder, since an agent's own folder is anybody's guess. */
function pathOf({config, env}: Context): string | undefined {
  if (env.ACTIONS_AUDIT_LOG) return resolve(expandHome(env.ACTIONS_AUDIT_LOG))
  return config.auditLog ? resolve(dirname(config.source.path ?? '.'), expandHome(config.auditLog)) : undefined
}

/** Does nothing unless the config or the environment names a file. */
export function openAudit(context: Context, command: string): Audit {
  const path = pathOf(context)
  const known: Record<string, unknown> = {id: path && randomUUID(), command}
  let announced = false

  function append(event: string, facts: object): void {
    if (!path) return
    const line = JSON.stringify(
      {v: VERSION, time: new Date().toISOString(), event, ...known, ...facts},
      (_, value: unknown) =>
        typeof value === 'bigint' ? `${value}` : typeof value === 'string' ? redactUrls(value) : value,
    )
    try {
      appendLine(path, withoutKey(line, context.env))
    } catch (error) {
      const problem = `The audit log ${path} cannot be written (${(error as NodeJS.ErrnoException).code ?? (error as Error).message})`
      if (event !== 'sending') return context.warn(`${problem}, so it lacks this write's result.`)
      throw new ActionsError('config', 'audit_log_unwritable', `${problem}, so nothing was sent.`, {
        hint: 'Ask the operator to fix that file, or `auditLog` in the config, or ACTIONS_AUDIT_LOG.',
      })
    }
  }

  return {
    note: (facts) => void Object.assign(known, facts),
    sending({assetChanges, calls, fee}) {
      append('simulated', {assetChanges, fee})
      append('sending', {calls, fee})
      announced = true
    },
    ended({assetChanges, calls, fee, hash, positionChanges, replayed, status}) {
      append(hash ? 'outcome' : 'simulated', {status, hash, replayed, calls, assetChanges, positionChanges, fee})
    },
    failed(thrown) {
      const {code, details, message, reason} = context.doubt.error ?? toActionsError(thrown)
      // A command that is run on a timer ends so whenever all is well.
      if (reason === 'nothing_to_do') return
      const status = code === 'pending' ? 'unknown' : 'failed'
      const facts = {code, reason, error: message, hash: details?.hash}
      // A replay can fail with what an earlier call sent.
      if (announced || details?.hash || code === 'pending') append('outcome', {status, ...facts})
      else append('refused', facts)
    },
  }
}
