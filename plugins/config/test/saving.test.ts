import {lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync} from 'node:fs'
import {hostname} from 'node:os'
import {join} from 'node:path'
import {fails, startCli, succeeds, tempFile} from '@actions-cli/testkit'
import {expect} from 'chai'
import {newUser} from './setup.js'

async function userWithBase() {
  const user = newUser()
  await user.run('config init --preset base')
  return user
}

describe('saving the config', () => {
  it('makes a file that only the user can read, and replaces one only with --force', async () => {
    const user = newUser()
    expect(await user.run('config path')).to.deep.equal({exists: false, path: user.path, source: 'demo'})
    await user.run('config init --preset base')
    expect([user.folder, user.path].map((path) => statSync(path).mode & 0o777)).to.deep.equal([0o700, 0o600])
    await user.refused('config init --preset optimism', 2, 'config_exists')
    expect(user.saved().chains).to.deep.equal([{chainId: 8453}])
    await user.run('config init --preset optimism --force')
    expect(user.saved().chains).to.deep.equal([{chainId: 10}])
    expect(await user.run('config path')).to.include({exists: true, source: 'user'})
  })

  it('keeps comments, unknown keys, line ends and indentation', async () => {
    const lines = [
      '{',
      '\t// mine',
      '\t"chains": [{"chainId": 8453}], // Base',
      '\t"notes": {"n": 12345678901234567890},',
    ]
    const path = tempFile([...lines, '}', ''].join('\r\n'))
    await succeeds(['config', 'set', 'policy.readOnly', 'true', '--config', path])
    const added = ['\t"policy": {', '\t\t"readOnly": true', '\t}']
    expect(readFileSync(path, 'utf8')).to.equal([...lines, ...added, '}', ''].join('\r\n'))
    await succeeds(['config', 'set', 'policy', '--unset', '--config', path])
    expect(readFileSync(path, 'utf8')).to.include('// mine').and.include('// Base').and.not.include('policy')
  })

  it('edits a file in UTF-16, and one behind a link', async () => {
    const target = tempFile(Buffer.from('\uFEFF{"chains": [], "owner": "Zoë"}', 'utf16le'))
    const link = `${target}.link`
    symlinkSync(target, link)
    await succeeds(['config', 'add', 'chain', '--chain', 'base', '--config', link])
    expect(lstatSync(link).isSymbolicLink()).to.be.true
    expect(JSON.parse(readFileSync(target, 'utf8'))).to.deep.include({chains: [{chainId: 8453}], owner: 'Zoë'})
  })

  it('loses nothing to parallel saves, and leaves nothing beside the file', async () => {
    const user = newUser()
    const chainIds = [1, 10, 130, 1301, 8453, 84532, 11155111, 11155420]
    await Promise.all(chainIds.map((id) => user.run(`config add chain --chain-id ${id}`)))
    expect(user.saved().chains.map(({chainId}) => chainId)).to.have.members(chainIds)
    expect(user.saved().assets.allow[0].address).to.have.keys(chainIds.map(String))
    expect(readdirSync(user.folder)).to.deep.equal(['config.json'])
  })

  it('waits for a live lock, and takes over that of a process that has died', async () => {
    const user = await userWithBase()
    const lockAs = (pid) => {
      mkdirSync(`${user.path}.lock`, {recursive: true})
      writeFileSync(join(`${user.path}.lock`, `${pid}+a+${hostname()}`), '')
    }
    const ended = startCli('--version')
    await ended.done
    lockAs(ended.child.pid)
    await user.run('config set policy.readOnly true')
    lockAs(process.pid)
    await user.refused('config set policy.readOnly false --timeout 3', 3, 'config_locked')
    expect(user.saved().policy.readOnly).to.be.true
  })

  it('keeps every digit of an amount, and takes lists and indexes', async () => {
    const user = await userWithBase()
    await user.run('config set policy.maxPerOperation.ETH 1.234567890123456789')
    await user.run('config set chains.0.rpcUrls ["https://one.invalid"]')
    await user.run('config set chains[0].rpcUrls[1] https://two.invalid')
    expect(user.saved().policy.maxPerOperation).to.deep.equal({ETH: '1.234567890123456789'})
    expect(user.saved().chains[0].rpcUrls).to.deep.equal(['https://one.invalid', 'https://two.invalid'])
  })

  it('saves nothing that would be wrong or have no effect', async () => {
    const user = await userWithBase()
    const before = user.text()
    const {hint} = await user.refused('config set policy.readonly true', 2, 'unknown_key')
    expect(hint).to.include('"readOnly"')
    await user.refused('config set colour blue', 2, 'unknown_key')
    await user.refused('config set policy.maxPriceImpact 5', 2, 'invalid_config')
    await user.refused('config set policy.maxPerOperation.USDC 0.0000001', 2, 'invalid_config')
    await user.refused('config set chains[5].chainId 1', 2, 'invalid_key')
    await user.refused('config set a..b 1', 2, 'invalid_key')
    await user.refused('config set policy.readOnly', 2, 'missing_flag')
    await user.refused('config add chain --chain atlantis', 2, 'unknown_chain')
    await user.refused('config add chain --chain base --rpc-url ftp://host', 2, 'invalid_url')
    expect(user.text()).to.equal(before)
  })

  it('changes neither a script nor a file that it cannot parse', async () => {
    const set = (path) => ['config', 'set', 'policy.readOnly', 'true', '--config', path]
    await fails(set(tempFile('export default {chains: []}', 'config.ts')), 2, 'config_not_json')
    const broken = tempFile('{"chains": [')
    await fails(set(broken), 3, 'invalid_json')
    expect(readFileSync(broken, 'utf8')).to.equal('{"chains": [')
  })

  it('shows the config with its source, and no credential', async () => {
    const user = newUser({ALCHEMY: 'SECRET2', BASE_RPC_URL: ''})
    await user.run('config init --preset base')
    await user.run('config set chains[0].rpcUrls ["https://u:SECRET1@a.invalid/v2/SECRET1?k=SECRET1"]')
    await user.run('config set chains[0].bundler {"type":"pimlico","url":"https://b.invalid/${ALCHEMY}"}')
    const shown = await user.run('config show')
    expect(shown.source).to.deep.equal({kind: 'user', path: user.path})
    expect(JSON.stringify([shown, await user.run('chains')]))
      .to.include('a.invalid')
      .and.not.include('SECRET')
  })
})
