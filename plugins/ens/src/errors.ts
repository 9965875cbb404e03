import {ActionsError} from '@actions-cli/core'

export function resolverFailed(subject: string, why?: string): ActionsError {
  const message = `The ENS resolver of ${subject} gave no usable answer${why ? `: ${why}` : ''}.`
  return new ActionsError('onchain', 'resolver_failed', message, {
    hint: "Only the name's owner can mend that. Use an address instead.",
  })
}

export function noAddress(name: string, chain?: string): ActionsError {
  const message = `The ENS name ${name} has no address${chain ? ` on ${chain}` : ''}.`
  return new ActionsError('validation', 'unresolved_name', message, {hint: 'Check the spelling, or use an address.'})
}
