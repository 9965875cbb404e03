import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {REPOSITORY} from '@actions-cli/testkit'
import {expect} from 'chai'
import {builtCommands} from '../../../scripts/binary.js'
import {generatedDocs} from '../../../scripts/docs/generated.js'
import {breakingChanges, recordedSurface, surfaceOf} from '../../../scripts/snapshot/surface.js'

describe('the public surface', () => {
  let commands, surface

  before(() => {
    commands = builtCommands()
    surface = surfaceOf(commands)
  })

  it('keeps every recorded command, flag, field and export', () => {
    expect(recordedSurface()).to.include.keys('@actions-cli/core', 'wallet transfer')
    expect(breakingChanges(recordedSurface(), surface)).to.deep.equal([])
  })

  it('has its additions recorded', () => {
    expect(surface, 'run `npm run snapshot`').to.deep.equal(recordedSurface())
  })

  it('tells a break from an addition', () => {
    const changed = structuredClone(commands).filter(({command}) => command !== 'wallet address')
    const {flags, result} = changed.find(({command}) => command === 'wallet transfer')
    delete flags.max
    delete result.properties.fee.properties.payer
    result.properties.amountRaw = {type: 'number'}
    flags.memo = {required: true, type: 'string'}
    flags.note = {required: false, type: 'string'}
    flags.to.required = false
    result.required.push('hash')
    const now = surfaceOf(changed)
    now['@actions-cli/core'] = now['@actions-cli/core'].filter((name) => name !== 'Intent')

    expect(breakingChanges(surface, now)).to.have.members([
      '@actions-cli/core lost Intent',
      'wallet address is gone',
      'wallet transfer lost --max?: boolean',
      'wallet transfer lost result.amountRaw: string',
      'wallet transfer lost result.fee.payer: string',
      'wallet transfer now needs --memo: string',
    ])
  })

  it('is what the generated docs describe', () => {
    for (const [file, text] of Object.entries(generatedDocs())) {
      expect(readFileSync(join(REPOSITORY, file), 'utf8'), `${file} is stale: run \`npm run docs\``).to.equal(text)
    }
  })
})
