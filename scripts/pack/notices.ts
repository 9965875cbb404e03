import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {filesUnder, readPackage} from '../workspace.js'

const PACKAGE_ROOT = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/

/** The third-party packages whose code is in the bundle, by its source maps. */
function inlinedPackages(root: string): string[] {
  const sources = filesUnder(join(root, 'dist'), '.map').flatMap((map) =>
    (JSON.parse(readFileSync(map, 'utf8')) as {sources: string[]}).sources.map((file) => resolve(dirname(map), file)),
  )
  return [...new Set(sources.flatMap((file) => PACKAGE_ROOT.exec(file)?.[0] ?? []))]
}

function notice(root: string): string {
  const {author, license, name, version} = readPackage(root).manifest
  const texts = readdirSync(root)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(root, file), 'utf8').trim())
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled and states no licence.`)
  const holder = (author as {name?: string} | undefined)?.name ?? author ?? 'its authors'
  const text = texts.join('\n\n') || `By ${String(holder)}. The package ships no licence text.`
  return `${name} ${version} (${String(license ?? 'see below')})\n\n${text}`
}

/** The licences of all that a package's bundle inlines, or undefined if it inlines nothing. */
export function thirdPartyNotices(root: string): string | undefined {
  const notices = [...new Set(inlinedPackages(root).map(notice))].sort()
  if (notices.length === 0) return undefined
  return joinNotices(['The files under dist/ include code from these packages.', ...notices])
}

export function joinNotices(sections: string[]): string {
  return `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}
