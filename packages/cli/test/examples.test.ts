import {readdirSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {REPOSITORY, runCli, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'
import {builtCommands} from '../../../scripts/binary.js'
import {pages, readPage} from './support/pages.js'
import {useShells} from './support/shell.js'

const commands = builtCommands()
const under = (folder) => readdirSync(join(REPOSITORY, folder)).map((name) => join(folder, name))

describe('the examples in --help', () => {
  const {open, thenReverting} = useShells(commands)
  // They need a tarball or a plugin's folder, not the devnet: plugins.test.ts runs each.
  const ELSEWHERE = /^plugins /
  // Pairs of a pattern for commands, and the shell lines that must come before their examples.
  const needs = under('packages/cli/test/needs').flatMap(
    (file) => createRequire(import.meta.url)(join(REPOSITORY, file)).default,
  )

  for (const {command, examples} of commands.filter(({command}) => !ELSEWHERE.test(command))) {
    it(`run for ${command}`, async () => {
      expect(examples.some((example) => example.startsWith(`actions ${command}`))).to.be.true
      const own = /^devnet (up|down)/.test(command) ? {ACTIONS_DATA_DIR: tempFolder()} : undefined
      const run = open(own)
      await thenReverting(async () => {
        for (const line of needs.flatMap(([pattern, lines]) => (pattern.test(command) ? lines : []))) await run(line)
        for (const example of examples) {
          await run(example)
          if (own) await run('actions devnet down')
        }
      })
    })
  }

  it('are shown, and every level of help lists what is under it in 80 columns', async () => {
    const topics = commands.flatMap(({command}) =>
      command.split(' ').map((_, end, words) => words.slice(0, end).join(' ')),
    )
    for (const topic of new Set(topics)) {
      const {stdout} = await runCli(`${topic} --help`)
      const words = commands.filter(({command}) => command.startsWith(topic && `${topic} `))
      for (const {command} of words) expect(stdout, topic).to.include(command.slice(topic.length).trim().split(' ')[0])
      expect(stdout.split('\n').filter((line) => line.length > 80)).to.deep.equal([])
    }
    expect((await runCli('wallet lend open --help')).stdout).to.include(
      '$ actions wallet lend open --market gauntlet-usdc',
    )
  })
})

describe('the examples in', () => {
  const {openAs, thenReverting} = useShells(commands)
  // The reference repeats those of --help.
  for (const page of pages.filter((page) => page !== 'docs/reference/commands.md')) {
    const text = readPage(page)
    const lines = [...text.matchAll(/^```sh\n([^]*?)^```/gm)]
      .flatMap(([, block]) => block.split(/(?<!\\)\n/))
      .filter((line) => /^(\w+=|(actions|eval|export|unset|printf) )/.test(line))
    if (lines.length === 0 && !/^(README|skill|docs\/guides\/(?!risks))/.test(page)) continue
    const reader = /^<!-- reader: (\w+) -->$/m.exec(text)?.[1] ?? 'holder'

    it(`${page} run in order, for the ${reader}`, async () => {
      expect(lines).not.to.be.empty
      await thenReverting(async () => {
        // A page that stops a devnet must not stop the shared one.
        const run = await openAs(reader, lines.includes('actions devnet down') ? {ACTIONS_DATA_DIR: tempFolder()} : {})
        for (const line of lines) await run(line)
      })
    })
  }
})
