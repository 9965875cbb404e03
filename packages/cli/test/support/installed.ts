import {execFile} from 'node:child_process'
import {cpSync, existsSync, mkdirSync, readFileSync, symlinkSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {promisify} from 'node:util'
import {isolatedEnv, REPOSITORY} from '@actions-cli/testkit'

export const npmIn = (cwd, env, ...args) => promisify(execFile)('npm', args, {cwd, env: isolatedEnv(env)})

/** Builds a plugin as its author would, in a project that has core's tarball, and packs it. Its tools are the workspace's. */
export async function packPlugin(source, project, env) {
  const folder = join(project, basename(source))
  cpSync(join(REPOSITORY, source), folder, {recursive: true})
  const {devDependencies, name, version} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  for (const tool of Object.keys(devDependencies)) {
    const link = join(project, 'node_modules', tool)
    mkdirSync(dirname(link), {recursive: true})
    if (!existsSync(link)) symlinkSync(join(REPOSITORY, 'node_modules', tool), link)
  }
  const PATH = `${join(REPOSITORY, 'node_modules/.bin')}:${process.env.PATH}`
  await npmIn(folder, {...env, PATH}, 'run', 'build').catch((error) => {
    throw new Error(`${source} does not build: ${error.stdout}${error.stderr}`)
  })
  await npmIn(folder, env, 'pack')
  return {folder, tarball: join(folder, `${name}-${version}.tgz`)}
}
