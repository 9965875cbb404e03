import {ActionsError, inertText, quoted} from '@actions-cli/core'
import {normalize} from 'viem/ens'

// DNS's own limit. It also bounds what a reverse record can make us normalise and print.
const MAX_NAME_BYTES = 255

function check(text: string): {name: string} | {fault: string} {
  const tooLong = {fault: `it is longer than ${MAX_NAME_BYTES} bytes`}
  if (text.length > MAX_NAME_BYTES) return tooLong
  try {
    const name = normalize(text)
    if (Buffer.byteLength(name) > MAX_NAME_BYTES) return tooLong
    return name.includes('.') ? {name} : {fault: 'it has no dot'}
  } catch (error) {
    // The normaliser sets direction marks around each label that it quotes.
    return {fault: inertText((error as Error).message.replaceAll('\u200E', ''), 160)}
  }
}

/** A name in the one spelling that ENS knows it by (ENSIP-15). */
export function parseName(text: string): string {
  const checked = check(text.trim())
  if ('name' in checked) return checked.name
  throw new ActionsError('validation', 'invalid_name', `${quoted(text)} is not an ENS name: ${checked.fault}.`, {
    hint: 'A name looks like example.eth.',
  })
}

export function isNormalName(text: string): boolean {
  const checked = check(text)
  return 'name' in checked && checked.name === text
}
