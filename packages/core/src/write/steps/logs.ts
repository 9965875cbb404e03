import type {Log} from '../../chain/replies.js'
import {isNativeEmitter} from '../report/changes.js'

/** Amounts may differ between a simulation and a receipt, but who emitted what about whom does not. */
function kindOf({address, topics}: Log): string {
  return [isNativeEmitter(address) ? 'native' : address, ...topics].join().toLowerCase()
}

/**
 * Shares an operation's logs among its steps, by their longest match with the logs that each step had in a
 * simulation. A log that matches none, such as interest that accrued meanwhile, goes with the next that does.
 */
export function splitLogs(logs: readonly Log[], simulated: readonly (readonly Log[])[]): Log[][] {
  const expected = simulated.flatMap((own, step) => own.map((log) => ({kind: kindOf(log), step})))
  const kinds = logs.map(kindOf)
  // matches[i][j] is how many logs from i on can be paired with expected ones from j on.
  const matches = Array.from({length: logs.length + 1}, () => new Uint32Array(expected.length + 1))
  for (let i = logs.length - 1; i >= 0; i--) {
    for (let j = expected.length - 1; j >= 0; j--) {
      const paired = kinds[i] === expected[j]!.kind ? matches[i + 1]![j + 1]! + 1 : 0
      matches[i]![j] = Math.max(paired, matches[i + 1]![j]!, matches[i]![j + 1]!)
    }
  }

  const parts = simulated.map((): Log[] => [])
  let [given, step] = [0, 0]
  for (let i = 0, j = 0; i < logs.length && j < expected.length;) {
    if (kinds[i] === expected[j]!.kind) {
      step = expected[j++]!.step
      parts[step]!.push(...logs.slice(given, ++i))
      given = i
    } else if (matches[i + 1]![j]! >= matches[i]![j + 1]!) i++
    else j++
  }
  parts[step]?.push(...logs.slice(given))
  return parts
}
