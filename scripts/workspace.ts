import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const REPOSITORY: string = fileURLToPath(new URL('..', import.meta.url))

type Dependencies = Record<string, string>

export interface Manifest {
  name: string
  version: string
  private?: boolean
  files?: string[]
  dependencies?: Dependencies
  optionalDependencies?: Dependencies
  peerDependencies?: Dependencies
  peerDependenciesMeta?: Record<string, {optional: boolean}>
  [key: string]: unknown
}

export interface Package {
  root: string
  manifest: Manifest
}

export function readPackage(root: string): Package {
  return {manifest: JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Manifest, root}
}

/** Every package under packages/ and plugins/. */
export function workspacePackages(): Package[] {
  return ['packages', 'plugins'].flatMap((group) =>
    readdirSync(join(REPOSITORY, group), {withFileTypes: true})
      .filter((entry) => entry.isDirectory())
      .map(({name}) => readPackage(join(REPOSITORY, group, name))),
  )
}

/** The full paths of the files under `folder` whose names end in `suffix`. */
export function filesUnder(folder: string, suffix: string): string[] {
  return readdirSync(folder, {encoding: 'utf8', recursive: true})
    .filter((file) => file.endsWith(suffix))
    .map((file) => join(folder, file))
}
