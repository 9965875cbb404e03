import {execFileSync} from 'node:child_process'
import {mkdirSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'

import {isolatedEnv, REPOSITORY, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'

const CHECK = `
  const {checkRequirements} = await import('./plugins/devnet/src/services/requirements.ts')
  try { checkRequirements(JSON.parse(process.argv[1])) } catch (error) { console.log(JSON.stringify(error)) }`

/** The error for an installation that has only these parts of the plugin. */
function faultWith(parts, {bundler = false, forkUrls = []} = {}) {
  const packageRoot = tempFolder()
  mkdirSync(join(packageRoot, 'node_modules'))
  for (const part of parts) symlinkSync(join(REPOSITORY, 'plugins/devnet', part), join(packageRoot, part))
  // In a process of its own: mocha's launcher sets NODE_PATH, through which every package would be found.
  const args = ['--import=tsx', '--input-type=module', '-e', CHECK, JSON.stringify({bundler, forkUrls, packageRoot})]
  const printed = execFileSync(process.execPath, args, {cwd: REPOSITORY, encoding: 'utf8', env: isolatedEnv()})
  return printed ? JSON.parse(printed) : undefined
}

describe('an incomplete installation of the devnet', () => {
  const ANVIL = 'node_modules/@foundry-rs'

  it('names the missing node', () => {
    expect(faultWith(['state'])).to.include({code: 'config', reason: 'anvil_missing'})
  })

  it('needs the chain state, except for a fork', () => {
    expect(faultWith([ANVIL])).to.include({code: 'config', reason: 'devnet_state_missing'})
    expect(faultWith([ANVIL], {forkUrls: ['http://127.0.0.1:1']})).to.equal(undefined)
  })

  it('needs the bundler packages only for --bundler, and says how to get them', () => {
    expect(faultWith([ANVIL, 'state'])).to.equal(undefined)
    const fault = faultWith([ANVIL, 'state'], {bundler: true})
    expect(fault).to.include({code: 'config', reason: 'bundler_missing'})
    expect(fault.hint).to.include('npm install @pimlico/alto@')
  })
})
