import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join} from 'node:path'
import {npmCommand} from '../npm.cjs'
import {workspacePackages} from '../workspace.js'
import {CLI, CORE, stage, stageCli, stageCore} from './stage.js'

/** Packs the built packages into `destination`, and returns each tarball's path by its package's name. */
export function packTarballs(destination: string, wanted: (name: string) => boolean = () => true): Map<string, string> {
  const packages = workspacePackages().filter(({manifest}) => !manifest.private && wanted(manifest.name))
  const staging = mkdtempSync(join(tmpdir(), 'actions-pack-'))
  try {
    const folders = packages.map((built) => {
      const {name} = built.manifest
      const layOut = name === CLI ? stageCli : name === CORE ? stageCore : stage
      const folder = join(staging, basename(built.root))
      layOut(built, folder)
      return folder
    })
    mkdirSync(destination, {recursive: true})
    execFileSync(...npmCommand(['pack', '--loglevel=error', '--pack-destination', destination, ...folders]), {
      cwd: staging,
    })
  } finally {
    rmSync(staging, {force: true, recursive: true})
  }
  return new Map(
    packages.map(({manifest: {name, version}}) => [
      name,
      join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
    ]),
  )
}
