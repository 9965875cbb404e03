import {isLag, isRateLimit, isRpcError, TransportError} from './rpc-errors.js'

/** The widths, in blocks, that providers commonly allow a log query. */
export const LOG_SPANS: readonly bigint[] = [100_000n, 10_000n, 2000n, 1000n, 500n, 100n, 50n, 10n, 5n, 1n]

const ABSENT =
  /not whitelisted|method.*(not (found|allowed|supported)|does not exist)|unsupported method|HTTP 40[1345]\b/i
const CROWDED = /results|response (size|too large|is too big)|larger than|too many logs/i
const OF_BLOCKS = /block range|\d blocks/i
const TOO_WIDE = /range|(many|\d) blocks|prune|histor|archive|no reply in|timed? ?out|HTTP (400|413|504)\b/i
const STATED =
  /(?:up to an?|limited to(?: an?)?|range:?|greater than|limit of|set to|at most|no more than|max(?:imum)?(?: of| is)?:?) (\d[\d,]{0,12})(k?)\b/gi

/**
 * What a failed log query calls for. `wait`: the server is busy or behind. `crowded`: these blocks hold too many logs.
 * `wide`: it serves fewer blocks at once. `absent`: it serves no logs. `unknown`: any of those, or a passing fault.
 */
export type Obstacle = 'absent' | 'crowded' | 'unknown' | 'wait' | 'wide'

function wordsOf(error: Error): string {
  return isRpcError(error) ? error.rpc.message : error.message.slice(error.message.indexOf('failed on'))
}

/** Undefined for a failure that is not the server's, such as the deadline. */
export function obstacleOf(error: unknown): Obstacle | undefined {
  if (!isRpcError(error) && !(error instanceof TransportError)) return undefined
  if (isLag(error)) return 'wait'
  const words = wordsOf(error)
  if (isRateLimit(error)) return OF_BLOCKS.test(words) ? 'wide' : 'wait'
  if (ABSENT.test(words) || (isRpcError(error) && error.rpc.code === -32_601)) return 'absent'
  if (CROWDED.test(words)) return 'crowded'
  return TOO_WIDE.test(words) ? 'wide' : 'unknown'
}

/** The width to try after one was refused: what the refusal states, or else the next common one. */
export function narrower(span: bigint, refusal: Error): bigint | undefined {
  const stated = [...wordsOf(refusal).matchAll(STATED)]
    .map(([, digits, thousands]) => BigInt(digits!.replaceAll(',', '')) * (thousands ? 1000n : 1n))
    // "Range 4999 exceeds limit of 100" repeats the width that was asked for.
    .filter((limit) => limit > 0n && limit < span - 1n)
  return stated.at(-1) ?? LOG_SPANS.find((common) => common < span)
}
