import {sleep} from '../session.js'

const FIRST_GAP_MS = 60
const LONGEST_GAP_MS = 500
const SLOWING = 1.6
const RECOVERY = 0.95

/** Spaces out the requests to one URL once it has asked for fewer. Until then, no request waits. */
export interface Pace {
  /** Waits for a request's turn. Call the function that it returns with whether that request was rate-limited. */
  turn(): Promise<(limited: boolean) => void>
}

/** The gap between requests grows with each refusal and shrinks with each answer, so it settles near the server's limit. */
export function createPace(signal: AbortSignal): Pace {
  let gap = 0
  let nextAt = 0
  let slowedAt = 0
  return {
    async turn() {
      const now = performance.now()
      const sentAt = Math.max(now, nextAt)
      nextAt = sentAt + gap
      if (sentAt > now) await sleep(sentAt - now, signal)
      return (limited) => {
        if (!limited) gap = gap < 1 ? 0 : gap * RECOVERY
        // Requests that left together are refused together, and that is one sign, not several.
        else if (sentAt >= slowedAt) {
          slowedAt = performance.now()
          gap = Math.min(Math.max(gap * SLOWING, FIRST_GAP_MS), LONGEST_GAP_MS)
        }
      }
    },
  }
}
