import {mkdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fails, succeeds, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'
import {loadSdk} from '../src/load.js'

const PACKAGE = '@eth-optimism/actions-sdk'

/** A project that has the package's manifest, and none of its code. */
function project(version) {
  const root = tempFolder()
  const folder = join(root, 'node_modules', PACKAGE)
  mkdirSync(folder, {recursive: true})
  writeFileSync(join(root, 'package.json'), JSON.stringify({name: 'project', version: '0.8.0'}))
  writeFileSync(join(folder, 'package.json'), JSON.stringify({exports: './absent.js', name: PACKAGE, version}))
  return {folder, root}
}

describe('finding the SDK', () => {
  const at = (path) => ({env: {ACTIONS_ENGINE: 'sdk', ACTIONS_SDK_PATH: path}})

  it('says how to install it, in each namespace', async () => {
    for (const command of ['lend markets', 'swap markets', 'borrow markets']) {
      const {hint} = await fails(command, 3, 'sdk_missing', at(tempFolder()))
      expect(hint).to.include(`npm install ${PACKAGE}@0.8`)
    }
  })

  it('refuses another version, in the package or in a project', async () => {
    expect((await fails('lend markets', 3, 'sdk_unsupported', at(project('0.9.0').folder))).error).to.include('0.9.0')
    expect((await fails('lend markets', 3, 'sdk_unsupported', at(project('0.80.1').root))).error).to.include('0.80.1')
  })

  it('calls a package that does not load a fault of the set-up', async () => {
    await fails('lend markets', 3, 'sdk_broken', at(project('0.8.1').root))
  })

  it('looks beside the plugin when there is no path', async () => {
    const reasonFrom = (root) => loadSdk({cli: {plugins: {get: () => ({root})}}, env: {}}).catch(({reason}) => reason)
    expect(await reasonFrom(join(project('0.7.0').root, 'node_modules/@actions-cli/plugin-sdk'))).to.equal(
      'sdk_unsupported',
    )
    expect(await reasonFrom(tempFolder())).to.equal('sdk_missing')
  })

  it('is not needed by other commands or other engines', async () => {
    expect(await succeeds('assets', at(tempFolder()))).not.to.be.empty
    await fails('lend markets', 3, 'unknown_engine', {env: {ACTIONS_ENGINE: 'other'}})
  })
})
