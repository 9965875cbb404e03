import type {Env} from './env.js'

const REDACTED = '<redacted>'

/** Keeps a URL's origin alone: providers put credentials in the user, the path and the query. */
export function redactUrl(url: string): string {
  if (!URL.canParse(url)) return REDACTED
  const {hash, host, password, pathname, protocol, search, username} = new URL(url)
  if (!host) return REDACTED
  const hidesSomething = username || password || search || hash || pathname.length > 1
  return `${protocol}//${host}${hidesSomething ? `/${REDACTED}` : ''}`
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part)
  } catch {
    return part
  }
}

/** Removes the credentials of `url` from text that its server wrote, which may repeat them out of context. */
export function withoutCredentials(text: string, url: string): string {
  const {password, pathname, search, username} = new URL(url)
  const values = search
    .slice(1)
    .split('&')
    .map((pair) => pair.slice(pair.indexOf('=') + 1))
  // Short parts such as `v2` or `84532` are routes, and removing them would garble the message.
  const parts = [...pathname.split('/'), ...values].filter((part) => part.length >= 6)
  const basicAuth = username && Buffer.from(`${decoded(username)}:${decoded(password)}`).toString('base64')
  return [basicAuth, username, password, ...parts]
    .flatMap((part) => (part ? [part, decoded(part)] : []))
    .sort((a, b) => b.length - a.length)
    .reduce((clean, secret) => clean.replaceAll(secret, REDACTED), redactUrls(text))
}

/** Redacts every URL inside `text`. */
export function redactUrls(text: string): string {
  return text.replace(/\b(?:https?|wss?):\/\/[^\s"]+/gi, (found) => {
    const url = found.replace(/[.,;:)']+$/, '')
    return redactUrl(url) + found.slice(url.length)
  })
}

/** Removes the private key, which a caller may have passed as an argument by mistake. */
export function withoutKey(text: string, env: Env): string {
  const key = /[\da-f]{64}/i.exec(env.PRIVATE_KEY ?? '')?.[0]
  // A key that is mostly zeros looks like any small ABI word, and would match ordinary calldata.
  return key && !key.startsWith('00000000') ? text.replace(new RegExp(key, 'gi'), REDACTED) : text
}
