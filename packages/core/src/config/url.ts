import type {ActionsError} from '../values/errors.js'
import {redactUrl} from '../values/redact.js'
import type {Env} from '../values/env.js'

const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g

export const KEY_IN_URL = {
  problem: "would send a wallet's key to a server",
  hint: 'Use a variable that holds only the API key.',
} as const

export function isKeyVariable(name: string): boolean {
  return /PRIVATE_KEY|MNEMONIC|^ACTIONS_KEYSTORE/i.test(name)
}

export function isHttpUrl(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)
}

/** The names in a URL's `${ENV_VAR}` references. */
export function variablesIn(url: string): string[] {
  return [...url.matchAll(VARIABLE)].map(([, name]) => name!)
}

/** Whether the text could be a URL once its variables are filled in. */
export function isUrlTemplate(text: string): boolean {
  const filled = text.replace(/^\$\{[A-Za-z_]\w*\}/, 'https://host').replace(VARIABLE, '1')
  return !filled.includes('${') && (filled === text ? isHttpUrl(text) : /^https?:\/\/\S+$/i.test(filled))
}

/** Fills in `${ENV_VAR}` references. An error names the variable, never its value. */
export function expandUrl(
  template: string,
  env: Env,
  refuse: (problem: string, hint: string, reason: string) => ActionsError,
): string {
  const url = template.replace(VARIABLE, (_, name: string) => {
    if (isKeyVariable(name)) throw refuse(KEY_IN_URL.problem, KEY_IN_URL.hint, 'invalid_url')
    const value = Object.hasOwn(env, name) ? env[name]?.trim() : undefined
    if (value) return value
    throw refuse(`needs the variable ${name}, which is not set`, `Set ${name} in the environment.`, 'missing_variable')
  })
  if (isHttpUrl(url)) return url
  const names = variablesIn(template).join(' and ')
  if (!names) throw refuse('is not an http or https URL', 'Write a full URL, scheme included.', 'invalid_url')
  throw refuse(`is not an http or https URL with ${names} filled in`, `Check the value of ${names}.`, 'invalid_url')
}

/** A URL as it may be printed: its origin as written, so a variable in the host shows by its name. */
export function displayUrl(template: string): string {
  const [, scheme = '', host = '', rest] = /^(https?:\/\/)?(?:[^/?#]*@)?([^/?#]*)(.*)$/i.exec(template) ?? []
  if (variablesIn(host).length === 0) return redactUrl(template.replace(VARIABLE, '1'))
  return `${scheme}${host}${rest && rest !== '/' ? '/<redacted>' : ''}`
}
