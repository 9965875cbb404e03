import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {writeFileSync} from 'node:fs'
import {writeFile} from 'node:fs/promises'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {BINARY, failureOf, fails, isolatedEnv, startCli, succeeds, tempFile, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'
import {demoConfig} from '../../cli/src/demo/config.js'
import {configWith, namedPipe} from './helpers.js'

describe('a key or a config that comes through a pipe', () => {
  const servers = []
  let key

  before(async () => {
    const folder = tempFolder()
    key = await succeeds(`key create --keystore ${join(folder, 'key')} --password-file ${join(folder, 'password')}`)
  })
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.stdin.end() && once(server, 'close'))))

  /** Starts an MCP server from a shell line in which `"$@"` is the command. Returns a way to call its tools. */
  function serve(line, env = key.env) {
    const server = spawn('bash', ['-c', line, 'bash', process.execPath, BINARY, 'mcp'], {env: isolatedEnv(env)})
    servers.push(server)
    const waiting = []
    createInterface({input: server.stdout}).on('line', (reply) => {
      const {id, result} = JSON.parse(reply)
      waiting[id](JSON.parse(result.content[0].text))
    })
    return (name) =>
      new Promise((resolve) => {
        const id = waiting.push(resolve) - 1
        server.stdin.write(`${JSON.stringify({id, jsonrpc: '2.0', method: 'tools/call', params: {name}})}\n`)
      })
  }

  it('serves every MCP call, at once or later', async () => {
    const piped = Object.keys(key.env).map((name) => `${name}=<(cat "$${name}")`)
    const call = serve(`${piped.join(' ')} "$@" --config <(cat ${configWith({})})`)
    const answers = [
      ...(await Promise.all([call('wallet_address'), call('wallet_address')])),
      await call('wallet_address'),
    ]
    expect(answers.map(({address}) => address)).to.deep.equal([key.wallet, key.wallet, key.wallet])
    for (const chains of [await call('chains'), await call('chains')])
      expect(chains).to.have.length(demoConfig.chains.length)
  })

  it('is not kept where it is an ordinary file, which the operator may edit', async () => {
    const config = configWith({})
    const call = serve(`"$@" --config ${config}`)
    expect(await call('chains')).to.have.length(demoConfig.chains.length)
    writeFileSync(config, '{')
    expect(await call('chains')).to.include({reason: 'invalid_json'})
  })

  it("is refused where the pipe is the MCP server's own input", async () => {
    const call = serve('cat | "$@"', {...key.env, ACTIONS_KEYSTORE_PASSWORD_FILE: '/dev/stdin'})
    expect(await call('wallet_address')).to.include({reason: 'keystore_unreadable'})
    expect(await call('chains')).to.have.length(demoConfig.chains.length)
  })

  it('seals a new key, which opens with the same password from standard input', async () => {
    const [pipe, keystore] = [namedPipe(), join(tempFolder(), 'key')]
    const [made] = await Promise.all([
      succeeds(`key create --keystore ${keystore} --password-file ${pipe}`),
      writeFile(pipe, 'hunter2\n'),
    ])
    expect(made.warnings.join()).to.include('stored nowhere')
    const env = {ACTIONS_KEYSTORE: keystore, ACTIONS_KEYSTORE_PASSWORD_FILE: '/dev/stdin'}
    expect(await succeeds('wallet address', {env, stdin: 'hunter2\n'})).to.include({signer: made.signer})
  })

  it('ends at the deadline when nothing writes to the pipe', async () => {
    const env = {...key.env, ACTIONS_KEYSTORE_PASSWORD_FILE: namedPipe()}
    const {child, done} = startCli('wallet address --timeout 1', {env})
    const patience = setTimeout(() => child.kill('SIGKILL'), 20_000)
    expect(failureOf(await done.finally(() => clearTimeout(patience)))).to.include({exitCode: 4, reason: 'timeout'})
  })

  it('is refused where it is a folder, an endless device or empty', async () => {
    const withPassword = (path) => ({env: {...key.env, ACTIONS_KEYSTORE_PASSWORD_FILE: path}})
    await fails('wallet address', 3, 'keystore_unreadable', withPassword(tempFolder()))
    await fails('wallet address', 3, 'keystore_unreadable', withPassword('/dev/zero'))
    for (const empty of ['/dev/null', tempFile('')])
      await fails('wallet address', 3, 'wrong_password', withPassword(empty))
  })
})
