import {readFileSync, symlinkSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {fails, succeeds, tempFile, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'

// A released format. Never edit it: add a fixture for the next version.
const V1 = fileURLToPath(new URL('../fixtures/config-v1.json', import.meta.url))
const clean = readFileSync(V1, 'utf8')
const document = JSON.parse(clean)

// Showing a config makes no request, so the file's own URLs may stand.
const env = {BASE_SEPOLIA_RPC_URL: '', OP_SEPOLIA_RPC_URL: ''}
const shown = async (path) => (await succeeds(['config', 'show', '--config', path], {env})).config
const refused = (content, reason, name) => fails(['chains', '--config', tempFile(content, name)], 3, reason, {env})

describe('the config file', () => {
  it('opens version 1 whole', async () => {
    expect(await shown(V1)).to.deep.equal(document)
    expect(await succeeds(['config', 'validate', '--config', V1])).not.to.have.property('warnings')
  })

  const SAVED_AS = {
    'with a byte-order mark': `\uFEFF${clean}`,
    'in UTF-16': Buffer.from(`\uFEFF${clean}`, 'utf16le'),
    'in big-endian UTF-16': Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16(),
    'in UTF-16 with no mark': Buffer.from(clean, 'utf16le'),
    'with CRLF': clean.replaceAll('\n', '\r\n'),
    'with comments': `/* mine */${clean.replaceAll(',\n', ', // note\n')}`,
    'with trailing commas': clean.replace(/\n(\s+[}\]])/g, ',\n$1'),
    'with chain ids as text': clean.replace(/"chainId": (\d+)/g, '"chainId": "$1"'),
    'with lower-case addresses': clean.replace(/0x[\da-f]+/gi, (hex) => hex.toLowerCase()),
    'with upper-case addresses': clean.replace(/(?<=0x)[\da-f]+/gi, (hex) => hex.toUpperCase()),
    'with large numbers unquoted': clean.replace(/"(860000000000000000|0\.123456789012345678)"/g, '$1'),
  }
  for (const [how, content] of Object.entries(SAVED_AS)) {
    it(`reads the same ${how}`, async () => {
      expect(content).not.to.equal(clean)
      expect(await shown(tempFile(content))).to.deep.equal(document)
    })
  }

  const FAULTS = [
    ['"version": 1', '"version": 2', 'unsupported_version', /Upgrade/],
    ['"maxFee"', '"maxFees"', 'unknown_key', /"maxFee"/],
    ['"readOnly": false', '"dailyLimit": 5', 'unknown_key', /The keys here are/],
    ['"readOnly": false', '"readOnly": "true"', 'invalid_config', /without quotes/],
    ['"policy"', '"polcy"', 'unknown_key', /"policy"/],
    ['"engine": "builtin"', '"readOnly": true', 'unknown_key', /under the top-level "policy"/],
    ['"marketBlocklist"', '"blacklist"', 'unknown_key', /restriction/],
    ['"USDC": "250"', '"USCD": "250"', 'unknown_asset', /"USDC"/],
    ['"USDC": "250"', '"USDC": "1,000"', 'invalid_config', /./],
    ['"readOnly": false', '"maxFee": "1"', 'duplicate_key', /Keep one/],
    ['"asset": "ETH"', '"asset": "ETHH"', 'unknown_asset', /"ETH"/],
    ['0x70997970C5', '0x70997970c5', 'invalid_config', /./],
    ['"decimals": 6', '"decimals": 6.5', 'invalid_config', /whole number/],
    ['"maxSlippage": 0.02', '"maxSlippage": 2', 'invalid_config', /0\.005 for 0\.5%/],
    ['{"chainId": 11155420}', '{"chainId": 84532}', 'invalid_config', /Merge/],
    ['"lendProvider": "aave"', '"lendProvider": "morpho"', 'invalid_config', /move the market/],
    ['"sp_example"', "'sp_example'", 'invalid_json', /double quotes/],
    ['https://first.invalid', 'first.invalid', 'invalid_config', /http/],
    ['https://first.invalid', 'https://a.invalid/${UNSET_KEY}', 'missing_variable', /Set UNSET_KEY/],
    ['https://first.invalid', 'https://a.invalid/${PRIVATE_KEY}', 'invalid_config', /API key/],
  ]
  for (const [from, to, reason, fix] of FAULTS) {
    it(`names the file, the line and the fix for ${to}`, async () => {
      const {details, error, hint} = await refused(
        clean.replace(from, () => to),
        reason,
      )
      const line = clean.slice(0, clean.indexOf(from)).split('\n').length
      expect(error).to.include(`${details.file}, line ${line}, column`)
      expect(hint).to.match(fix)
    })
  }

  it('refuses one that is too large, too deep, empty or not text', async () => {
    await refused(' '.repeat(5 * 1024 * 1024) + clean, 'file_too_large')
    await refused(`{"chains": [], "x": ${'['.repeat(100_000)}`, 'nesting_too_deep')
    await refused('', 'invalid_json')
    await refused(Buffer.from('{"chains": [], "x": "é"}', 'latin1'), 'invalid_encoding')
  })

  it('warns of a harmless unknown key', async () => {
    const {warnings} = await succeeds(['config', 'validate', '--config', tempFile({...document, owner: 'me'})])
    expect(warnings[0]).to.include('owner')
  })

  it('refuses a symbol that two tokens share, and names both', async () => {
    const twin = {...document.assets.block[0], metadata: {decimals: 18, name: 'Twin', symbol: 'usdc'}}
    const config = tempFile({assets: {allow: [document.assets.allow[1], twin]}, chains: [{chainId: 84532}]})
    const pay = `wallet transfer --asset USDC --amount 1 --to ${document.policy.recipients[0]} --config ${config}`
    const failure = await fails(pay, 2, 'ambiguous_asset', {env: {PRIVATE_KEY: `0x${'1'.repeat(64)}`}})
    expect(JSON.stringify(failure)).to.include(twin.address[84532]).and.include(document.assets.allow[1].address[84532])
  })

  describe('is found', () => {
    const chain = (chainId) => tempFile({chains: [{chainId}]})
    const ids = async (args, options) => (await succeeds(args, options)).map(({chainId}) => chainId)

    it('by the flag, the environment, the user folder, then the demo, and never the working directory', async () => {
      const user = {ACTIONS_CONFIG_DIR: dirname(chain(10))}
      const both = {...user, ACTIONS_CONFIG: chain(130)}
      expect(await ids(['chains', '--config', chain(1)], {env: both})).to.deep.equal([1])
      expect(await ids('chains', {env: both})).to.deep.equal([130])
      expect(await ids('chains', {env: {...user, ACTIONS_CONFIG: ''}})).to.deep.equal([10])
      expect(await ids('chains', {cwd: dirname(chain(1))})).to.deep.equal([84532, 11155420])
    })

    it('or fails, and never gives way to the demo', async () => {
      const dangling = tempFolder()
      symlinkSync(join(dangling, 'gone'), join(dangling, 'config.json'))
      await fails('chains', 3, 'unreadable_file', {env: {ACTIONS_CONFIG_DIR: dangling}})
      await fails('chains', 3, 'invalid_json', {env: {ACTIONS_CONFIG_DIR: dirname(tempFile('{'))}})
      await fails('chains', 3, 'unreadable_file', {env: {ACTIONS_CONFIG: join(dangling, 'absent.json')}})
    })
  })

  describe('as a script', () => {
    it('may be TypeScript with imports, bigints and logging', async () => {
      const source = `import {rest} from './rest.js'
        import {join} from 'node:path'
        console.log(join('not', 'printed'))
        const lltv: bigint = 860_000_000_000_000_000n
        rest.borrow.morpho.marketAllowlist[0].marketParams.lltv = lltv
        export const actionsConfig = {...rest} satisfies object`
      const path = tempFile(source, 'actions.config.ts')
      writeFileSync(join(dirname(path), 'rest.ts'), `export const rest = ${clean}`)
      expect(await shown(path)).to.deep.equal(document)
    })

    it("may be CommonJS, whose hosted wallet's secret is never shown", async () => {
      const wallet = {...document.wallet, hostedWalletConfig: {provider: {config: {appSecret: 'SECRET'}}}}
      const source = `module.exports = ${JSON.stringify({...document, wallet})}`
      expect(await shown(tempFile(source, 'config.cjs'))).to.deep.equal(document)
    })

    it('names what is wrong with it', async () => {
      expect((await refused('\nexport default {a: }', 'config_script_failed', 'a.ts')).details.line).to.equal(2)
      await refused("import 'absent-package'", 'config_script_failed', 'a.js')
      await refused('export const other = 1', 'invalid_config', 'a.js')
      await refused('export default {chains: [], policy: {readonly: true}}', 'unknown_key', 'a.mjs')
    })
  })
})
