import {ActionsError, type Invocation, type Session, toActionsError} from '@actions-cli/core'

/** What is known of a write that may have moved funds. */
type Report = Record<string, unknown>

interface Running {
  cancelled: AbortSignal
  settled: Promise<unknown>
}

/** Follows the writes whose outcome a client may never hear, so that none passes for "nothing was sent". */
export class Writes {
  /** The latest write that was sent. If the output breaks, its answer may be what was lost. */
  lastSent: Invocation['sent']
  private readonly running = new Set<Running>()
  private readonly untold: Report[] = []
  private readonly session: Session
  private readonly stopping: AbortSignal

  constructor(session: Session, stopping: AbortSignal) {
    this.session = session
    this.stopping = stopping
  }

  /** Runs a write, unless the client has yet to hear of one that it cancelled too late. */
  async run(tool: string, cancelled: AbortSignal, send: () => Promise<Invocation>): Promise<Invocation> {
    const earlier = [...this.running].filter((write) => write.cancelled.aborted)
    await Promise.all(earlier.map(({settled}) => settled))
    if (this.untold.length > 0 && !cancelled.aborted) {
      const error = this.doubt('cancelled_write', 'This call did not run: a cancelled write may have been sent.')
      this.untold.length = 0
      this.updateDoubt()
      throw error
    }

    const result = send()
    const note = (report?: Report): void => {
      if (report?.hash) this.lastSent = report as Invocation['sent']
      if (report && (cancelled.aborted || this.stopping.aborted)) this.untold.push({tool, ...report})
      this.running.delete(write)
      this.updateDoubt()
    }
    const settled = result.then(
      ({sent}) => note(sent),
      (thrown: unknown) => {
        const {code, details} = toActionsError(thrown)
        // A write that failed halfway names what landed.
        note(code === 'pending' || details?.hash || details?.landed ? {...details} : undefined)
      },
    )
    const write = {cancelled, settled}
    this.running.add(write)
    this.updateDoubt()
    return result
  }

  private doubt(reason: string, message: string): ActionsError {
    return new ActionsError('pending', reason, message, {
      details: {...this.untold[0], writes: [...this.untold]},
      hint: 'Look up each hash with `wallet status`, or repeat the write with the same idempotency key.',
    })
  }

  /** While it is set, the server's own end is exit 7. */
  private updateDoubt(): void {
    const inDoubt = this.running.size + this.untold.length > 0
    const message = 'The server ended with a write that may have been sent.'
    this.session.doubt.error = inDoubt ? this.doubt('outcome_unknown', message) : undefined
  }
}
