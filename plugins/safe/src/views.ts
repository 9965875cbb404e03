import type {Lines, Screen, Write} from '@actions-cli/core'
import type {Granted} from './grant/give.js'
import type {Grant, SafeSummary} from './results.js'

export function grantView(grant: Grant, screen: Screen): Lines {
  const {agent, allows, caps, expired, expiresAt, markets, recipients} = grant
  const listed = (name: string, items: string[]): [string, string][] =>
    items.map((item, at) => [at === 0 ? name : '', item])
  return screen.blocks(
    screen.pairs([
      ['Agent', agent],
      expired ? ['Expired', screen.paint('bad', screen.time(expiresAt))] : ['Until', screen.time(expiresAt)],
      ['May', allows.join(', ')],
      ...listed('Markets', markets),
      ...listed('Recipients', recipients),
    ]),
    screen.table(
      ['Asset', 'Left', 'Cap', 'Each', 'Refills'],
      caps.map(({limitFormatted, period, remainingFormatted, resetsAt, symbol}) => [
        symbol,
        screen.amount(remainingFormatted),
        screen.amount(limitFormatted),
        period,
        resetsAt < expiresAt ? screen.time(resetsAt) : 'never',
      ]),
    ),
  )
}

export function safeView({grants, owners, safe, threshold}: SafeSummary & {grants: Grant[]}, screen: Screen): Lines {
  return screen.blocks(
    screen.pairs([
      ['Safe', safe],
      ['Takes', `${threshold} of ${owners.length} owner${owners.length === 1 ? '' : 's'}`],
      ...owners.map((owner): [string, string] => ['Owner', owner]),
    ]),
    ...grants.map((grant) => grantView(grant, screen)),
    grants.length === 0 && screen.text('No agent has a grant.'),
  )
}

/** The sentences stand in for the calls, which are many and say little. */
export function grantedView(result: Granted & Write, screen: Screen): Lines {
  const {grant, summary} = result
  return screen.blocks(
    screen.write({...result, calls: []}, [['Agent', grant.agent]]),
    summary ? screen.numbered(summary) : grantView(grant, screen),
  )
}
