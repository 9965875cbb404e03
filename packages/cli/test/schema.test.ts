import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fails, runCli, succeeds, tempFile, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'
import {expectToMatch} from './support/schemas.js'

describe('schema', () => {
  it("gives a command's flags, result, errors and effect", async () => {
    const transfer = await succeeds('schema wallet transfer')
    expect(transfer).to.include({command: 'wallet transfer', effect: 'write', writes: true})
    expect(transfer.flags.to).to.include({required: true, type: 'string'})
    expect(transfer.flags.account.options).to.deep.equal(['smart', 'eoa', 'safe'])
    expect(transfer.flags).to.include.keys('dry-run', 'idempotency-key', 'fields')
    expect(transfer.result.properties).to.include.keys('hash', 'amountRaw', 'warnings')
    expect(transfer.errors.find(({code}) => code === 'pending')).to.include({exitCode: 7, retryable: false})
  })

  it('says that a read cannot end in doubt, and that each entry of a list may carry warnings', async () => {
    const balance = await succeeds(['schema', 'wallet balance'])
    expect(balance.writes).to.be.false
    expect(balance.errors.map(({code}) => code)).not.to.include('pending')
    expect(balance.result.items.properties).to.have.property('warnings')
  })

  it("lists a topic's commands", async () => {
    const names = (await succeeds('schema ens')).map(({command}) => command)
    expect(names).to.deep.equal(['ens address', 'ens info', 'ens name'])
  })

  it('suggests the nearest command, in an error that matches the error schema', async () => {
    const {exitCode, ...document} = await fails('schema wallet balanse', 2, 'unknown_command')
    expect([exitCode, document.hint]).to.deep.equal([2, 'Did you mean "wallet balance"?'])
    expectToMatch((await succeeds('schema schema')).error, document, 'the error')
  })
})

describe('skill', () => {
  it('is an Agent Skill under 5,000 tokens that names every command', async () => {
    const {stdout} = await runCli('skill')
    expect(stdout).to.match(/^---\nname: actions\ndescription: .{50,1024}\n(.+\n)*---\n/)
    expect(stdout).not.to.match(/<!--|{{/)
    // Tokenisers average more than three characters a token on such text.
    expect(stdout.length / 3).to.be.below(5000)
    for (const {command} of await succeeds('schema')) expect(stdout).to.include(`| \`${command}`)
  })

  it('installs as actions/SKILL.md', async () => {
    const cwd = tempFolder()
    const file = join(cwd, 'my skills/actions/SKILL.md')
    expect(await runCli(['skill', '--install', 'my skills'], {cwd})).to.include({exitCode: 0, stdout: `${file}\n`})
    expect(readFileSync(file, 'utf8')).to.equal((await runCli('skill')).stdout)
  })

  it('names a folder that it cannot write in', async () => {
    const {error} = await fails(['skill', '--install', tempFile('text')], 2, 'unwritable_folder')
    expect(error).to.include('ENOTDIR')
  })
})
