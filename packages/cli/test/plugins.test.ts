import {execFileSync} from 'node:child_process'
import {once} from 'node:events'
import {cpSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {fails, runCli, succeeds, tempFile, tempFolder, useDevnet} from '@actions-cli/testkit'
import {protocolSuites} from '@actions-cli/testkit/protocol-suite'
import {expect} from 'chai'
import {demoConfig} from '../src/demo/config.js'
import {npmIn, packPlugin} from './support/installed.js'
import {packTarballs} from '../../../scripts/pack/tarballs.js'

const CORE = '@actions-cli/core'
const CLI = 'actions-cli'
const SWAP = '@actions-cli/plugin-swap'

function folderWith(files) {
  const folder = tempFolder()
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return folder
}

describe('plugins', function () {
  this.timeout(600_000)
  const devnet = useDevnet()
  const asked = []
  const registry = createServer((request, response) => {
    asked.push(decodeURIComponent(request.url))
    response.writeHead(404).end('{}')
  })
  let tarballs, project, core, env

  const npm = (cwd, ...args) => npmIn(cwd, env, ...args)
  const withConfig = (changes) => ({...core, env: {...core.env, ACTIONS_CONFIG: tempFile({...demoConfig, ...changes})}})
  async function prints(args, options = core) {
    const run = await runCli(args, options)
    expect(run).to.include({exitCode: 0, stderr: ''})
    return run.stdout
  }

  before(async () => {
    await once(registry.listen(0, '127.0.0.1'), 'listening')
    env = {
      ...devnet.env,
      ACTIONS_CONFIG: tempFile(demoConfig),
      ACTIONS_DATA_DIR: tempFolder(),
      HOME: tempFolder(),
      npm_config_audit: 'false',
      npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
      npm_config_update_notifier: 'false',
    }
    tarballs = packTarballs(tempFolder(), (name) => [CORE, SWAP, CLI].includes(name))
    project = folderWith({'package.json': {private: true}})
    await npm(project, 'install', tarballs.get(CORE))
    core = {binary: join(project, 'node_modules/.bin/actions-core'), env}
  })

  after(() => registry.close())

  describe('core with only the swap tarball', () => {
    const trade = '--in USDC_DEMO --out OP_DEMO --amount-in 10'

    it('names the plugin that a command needs', async () => {
      const {details} = await fails(`swap quote ${trade}`, 2, 'plugin_missing', core)
      expect(details.plugin).to.equal(SWAP)
    })

    it('installs it, and neither tarball asks a registry for anything', async () => {
      await prints('autocomplete bash')
      cpSync(tarballs.get(SWAP), join(project, 'swap plugin.tgz'))
      const output = await prints(['plugins', 'install', './swap plugin.tgz'], {...core, cwd: project})
      expect(output).to.match(/^Installed @actions-cli\/plugin-swap \d/)
      expect(await prints('plugins')).to.match(/plugin-swap .* installed/)
      expect(asked).to.deep.equal([])
    })

    it('quotes and swaps', async () => {
      const quote = await succeeds(`swap quote ${trade}`, core)
      const before = await devnet.balanceOf(devnet.wallet, 'OP_DEMO')
      await succeeds(`wallet swap execute ${trade}`, core)
      expect((await devnet.balanceOf(devnet.wallet, 'OP_DEMO')) - before).to.equal(BigInt(quote.amountOutRaw))
    })

    it('has no lend in its help, schema or skill', async () => {
      for (const args of ['--help', 'wallet --help', 'schema', 'skill']) {
        expect(await prints(args), args)
          .to.match(/\bswap\b/)
          .and.not.to.match(/\blend\b/i)
      }
      await fails('wallet lend positions', 2, 'plugin_missing', core)
    })

    it('completes the commands of the plugin that it gained', () => {
      const script = join(env.HOME, '.cache/actions/autocomplete/functions/bash/actions-core.bash')
      const press =
        'COMP_WORDS=(actions-core swap quo); COMP_CWORD=2; _actions-core_autocomplete; echo "${COMPREPLY[@]}"'
      const offered = execFileSync('bash', ['-c', `source ${script}; ${press}`], {encoding: 'utf8'})
      expect(offered.trim().split(/\s+/)).to.have.members(['quote', 'quotes'])
    })

    it('ships the licences of the code that it inlines', () => {
      const notices = readFileSync(join(project, 'node_modules', CORE, 'THIRD-PARTY-NOTICES'), 'utf8')
      expect(notices)
        .to.match(/^viem \d.*\(MIT\)\n\nMIT License/m)
        .and.to.match(/^@oclif\/core \d/m)
    })

    it('uninstalls it', async () => {
      expect(await prints('plugins uninstall swap')).to.equal(`Uninstalled ${SWAP}.\n`)
      await fails(`swap quote ${trade}`, 2, 'plugin_missing', core)
    })
  })

  describe('a plugin written for release 0.1', () => {
    const wrap = 'wallet wrap --amount 0.5 --chain base-sepolia'
    const weth = () => devnet.balanceOf(devnet.wallet, 'WETH')
    let folder

    before("build it against the core tarball's types", async () => {
      const built = await packPlugin('packages/cli/test/fixtures/released-plugin', project, env)
      folder = built.folder
      await prints(['plugins', 'install', built.tarball])
    })

    it('keeps its command, although core now has one of that name', async () => {
      expect(await succeeds('schema wallet wrap', core)).to.include({plugin: 'actions-plugin-wrap'})
    })

    it('gets dry runs', async () => {
      const before = await weth()
      const {assetChanges, status} = await succeeds(`${wrap} --dry-run`, core)
      expect(status).to.equal('simulated')
      expect(assetChanges.find(({symbol}) => symbol === 'ETH').amountFormatted).to.equal('-0.5')
      expect(await weth()).to.equal(before)
    })

    it('gets the policy', async () => {
      const {stderr, exitCode} = await runCli(wrap, withConfig({policy: {maxPerOperation: {ETH: '0.1'}}}))
      expect([exitCode, stderr]).to.satisfy(([code, text]) => code === 6 && text.includes('maxPerOperation'), stderr)
    })

    it('gets idempotency', async () => {
      const before = await weth()
      const first = await succeeds(`${wrap} --idempotency-key once`, core)
      expect(await succeeds(`${wrap} --idempotency-key once`, core)).to.include({hash: first.hash, replayed: true})
      expect((await weth()) - before).to.equal(5n * 10n ** 17n)
    })

    it('can be linked to the full binary', async () => {
      const full = {env: {...env, ACTIONS_DATA_DIR: tempFolder()}}
      await prints(['plugins', 'link', folder], full)
      expect(await succeeds('schema wallet wrap', full)).to.include({plugin: 'actions-plugin-wrap', writes: true})
      await prints('plugins uninstall actions-plugin-wrap', full)
      expect(await succeeds('schema wallet wrap', full)).to.include({plugin: CORE})
    })
  })

  describe('the example protocol, in an installed actions', () => {
    const {address, asset, chainId} = demoConfig.lend.morpho.marketAllowlist[0]
    let installed, tarball
    const mine = (config) => ({...installed, env: {...installed.env, ACTIONS_CONFIG: config}})

    before('build it, and install its tarball', async () => {
      // npm would ask the registry for anvil, which only `devnet up` needs.
      const unpacked = tempFolder()
      execFileSync('tar', ['-xzf', tarballs.get(CLI), '-C', unpacked])
      installed = {binary: join(unpacked, 'package/bin/run.cjs'), env: {...env, ACTIONS_DATA_DIR: tempFolder()}}
      tarball = (await packPlugin('examples/protocol-erc4626', project, env)).tarball
      await prints(['plugins', 'install', tarball], installed)
    })

    protocolSuites.lend(devnet, {
      installation: () => installed,
      market: {address, asset, chainId, name: 'Savings'},
      provider: 'erc4626',
    })

    it("is added by `config add`, and measures the APY that Morpho's own figures give", async () => {
      const options = mine(join(tempFolder(), 'config.json'))
      await succeeds('config add chain --chain base-sepolia', options)
      await succeeds(`config add lend-market --provider erc4626 --address ${address} --name Savings`, options)
      await devnet.warp(86_400)
      const {apy} = await succeeds('lend market --market savings', options)
      const reference = (await succeeds('lend market --market gauntlet-usdc', {env})).apy.total
      expect(apy.total).to.be.closeTo(reference, reference / 4)
    })

    it('keeps its section once uninstalled, and its markets say what is missing', async () => {
      const section = {marketAllowlist: [{name: 'Savings', address, chainId, asset, own: {tier: 2}}]}
      const file = tempFile({chains: [{chainId}], lend: {erc4626: section}})
      await prints('plugins uninstall actions-protocol-erc4626', installed)
      await succeeds('config set policy.maxFee 0.01', mine(file))
      expect(JSON.parse(readFileSync(file, 'utf8')).lend).to.deep.equal({erc4626: section})
      for (const args of ['lend markets', 'wallet lend open --market savings --amount 1']) {
        expect((await fails(args, 3, 'protocol_missing', mine(file))).error).to.include('erc4626')
      }
      expect((await fails('doctor', 3, 'checks_failed', mine(file))).error).to.include('erc4626')
    })
  })

  describe('failures', () => {
    const fresh = () => ({env: {...env, ACTIONS_DATA_DIR: tempFolder()}})
    const plugin = (files, extra = {}) =>
      folderWith({
        'package.json': {name: 'mine', version: '1.0.0', oclif: {commands: './commands'}, ...extra},
        ...files,
      })

    it('never looks for a first-party plugin or a missing file on a registry', async () => {
      await fails('plugins install swap', 2, 'not_on_registry', fresh())
      await fails(`plugins install ${SWAP}@0.1.0`, 2, 'not_on_registry', fresh())
      await fails('plugins install swap.tgz', 2, 'file_not_found', fresh())
      await fails(['plugins', 'install', project], 2, 'invalid_plugin', fresh())
      expect(asked).to.deep.equal([])
    })

    it("reports npm's failure as one error, without the URL's credential", async () => {
      await fails('plugins install absent-plugin', 2, 'install_failed', fresh())
      const failure = await fails(
        `plugins install ${env.npm_config_registry}/SECRET-TOKEN/p.tgz`,
        2,
        'install_failed',
        fresh(),
      )
      expect(JSON.stringify(failure)).not.to.include('SECRET-TOKEN')
    })

    it('takes back a plugin whose command does not load', async () => {
      const folder = plugin({'commands/broken.js': "require('not-installed')"})
      await npm(folder, 'pack')
      const options = fresh()
      const {error} = await fails(['plugins', 'install', join(folder, 'mine-1.0.0.tgz')], 2, 'invalid_plugin', options)
      expect(error).to.include('not-installed')
      expect(await prints('plugins', options)).not.to.include('mine')
    })

    it('refuses to link ES modules, an unbuilt plugin or another folder', async () => {
      const modules = plugin({'commands/a.js': 'export default class { static run() {} }'}, {type: 'module'})
      expect((await fails(['plugins', 'link', modules], 2, 'invalid_plugin', fresh())).error).to.include('ES modules')
      expect((await fails(['plugins', 'link', plugin({})], 2, 'invalid_plugin', fresh())).error).to.include(
        'no command',
      )
      await fails(['plugins', 'link', tempFolder()], 2, 'invalid_plugin', fresh())
    })

    it('says why it cannot uninstall', async () => {
      await fails('plugins uninstall swap', 2, 'built_in_plugin', fresh())
      await fails('plugins uninstall nothing', 2, 'unknown_plugin', fresh())
    })

    it('runs a plain oclif command, and gives its failure the usual form', async () => {
      const source = `const {Command, Flags} = require(${JSON.stringify(createRequire(import.meta.url).resolve('@oclif/core'))})
        module.exports = class Hello extends Command {
          static flags = {fail: Flags.boolean()}
          async run() { (await this.parse(Hello)).flags.fail ? this.error('No greeting.') : this.log('hello') }
        }`
      const options = fresh()
      await prints(['plugins', 'link', plugin({'commands/hello.js': source})], options)
      expect(await prints('hello', options)).to.equal('hello\n')
      expect((await fails('hello --fail', 2, 'command_failed', options)).error).to.equal('No greeting.')
    })
  })
})
