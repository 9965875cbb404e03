import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {REPOSITORY, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'
import {stage, stageCli} from '../../../scripts/pack/stage.js'
import {stateNotices} from '../../../scripts/pack/state-notices.js'
import {readPackage, workspacePackages} from '../../../scripts/workspace.js'

const devnet = readPackage(join(REPOSITORY, 'plugins/devnet'))

describe('what is released', () => {
  const [cli, plugin] = [tempFolder(), tempFolder()]

  before(() => {
    stageCli(readPackage(join(REPOSITORY, 'packages/cli')), cli)
    stage(devnet, plugin)
  })

  it('puts every plugin but the SDK engine in the CLI', () => {
    const plugins = workspacePackages()
      .map(({manifest}) => manifest.name)
      .filter((name) => name.startsWith('@actions-cli/plugin-') && !name.endsWith('-sdk'))
    expect(readPackage(cli).manifest.oclif.plugins).to.have.members(['@actions-cli/core', ...plugins])
    for (const name of plugins)
      expect(existsSync(join(cli, 'node_modules', name, 'oclif.manifest.json')), name).to.equal(true)
  })

  it("states the licences of the devnet's bytecode wherever that ships, and carries their terms", () => {
    for (const {license} of [cli, plugin, REPOSITORY].map((folder) => readPackage(folder).manifest)) {
      expect(license.split(' AND ')).to.have.members(devnet.manifest.license.split(' AND '))
      expect(license.split(' AND ')).to.include.members(['MIT', 'GPL-2.0-or-later', 'BUSL-1.1'])
    }
    for (const folder of [cli, plugin]) {
      expect(readFileSync(join(folder, 'DEVNET-NOTICES'), 'utf8'))
        .to.match(/Licensed Work: +Aave v3\.6/)
        .and.to.match(/GNU GENERAL PUBLIC LICENSE\s+Version 2/)
        .and.to.match(/GNU GENERAL PUBLIC LICENSE\s+Version 3/)
    }
  })

  it('refuses to pack bytecode from a package that has no notice', () => {
    const manifest = {...devnet.manifest, devDependencies: {contracts: '1.0.0'}}
    expect(() => stateNotices({...devnet, manifest})).to.throw('List contracts in')
  })

  it('has npm scripts that mean the same to sh and to cmd.exe', () => {
    for (const {manifest} of [readPackage(REPOSITORY), ...workspacePackages()]) {
      for (const script of Object.values(manifest.scripts ?? {})) {
        expect(script).not.to.match(/['$`;%]|(^|&& )(\w+=|rm |cp |mkdir |\.\/)/)
      }
    }
  })
})
