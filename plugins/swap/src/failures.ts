// What is said of the routes that could not serve a trade.
import {ActionsError, type SwapHop} from '@actions-cli/core'

/** An error spells out this many causes. */
const MAX_CAUSES = 8

export interface Failure {
  hops: SwapHop[]
  /** The route, for a sentence. */
  name: string
  error: ActionsError
}

/** A pool that the config lists in case it exists, and does not. */
function isAbsent({error, hops}: Failure): boolean {
  return error.reason === 'no_route' && (error.details?.optional === true || hops.every(({market}) => market.optional))
}

/** Routes share pools, and so causes. */
function distinctCauses(failures: Failure[]): Failure[] {
  const seen = new Set<string>()
  return failures.filter(({error: {message}, hops}) => {
    const repeats = hops.length > 1 && seen.has(message)
    seen.add(message)
    return !repeats
  })
}

/** Each listed pool of the pair is expected to serve. A longer route is only a chance, unless something is wrong. */
export function warningsFor(failures: Failure[]): string[] {
  const notable = failures.filter((failure) => {
    const {error, hops} = failure
    if (isAbsent(failure)) return false
    const expected = hops.length === 1 && !hops[0]!.market.optional
    return expected || error.reason === 'no_route' || !['onchain', 'validation'].includes(error.code)
  })
  return distinctCauses(notable).map(({error, name}) => `Left out ${name}: ${error.message}`)
}

/** The one error for a trade that no route can serve. A network failure wins, since a retry may succeed. */
export function noneLeft(all: Failure[]): ActionsError {
  const present = all.filter((failure) => !isAbsent(failure))
  const failures = distinctCauses(present.length > 0 ? present : all)
  const errors = failures.map(({error}) => error)
  const decisive = errors.find(({code}) => code === 'network')
  if (decisive || errors.every(({message}) => message === errors[0]!.message)) return decisive ?? errors[0]!
  const {code, hint, reason} = errors.every(({reason}) => reason === errors[0]!.reason)
    ? errors[0]!
    : {code: 'onchain' as const, hint: 'See `details.pools` for each cause.', reason: 'no_route'}
  const pools = failures.map(({error, name}) => ({pool: name, reason: error.reason}))
  const causes = errors.slice(0, MAX_CAUSES).map(({message}) => message)
  return new ActionsError(code, reason, `No pool can serve this trade. ${causes.join(' ')}`, {details: {pools}, hint})
}
