import {existsSync, readFileSync, statSync, symlinkSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {failureOf, fails, resultOf, runCli, succeeds, tempFile, tempFolder} from '@actions-cli/testkit'
import {expect} from 'chai'
import {privateKeyToAddress} from 'viem/accounts'
import {loadSigner} from '../src/keys/key.js'
import {KEYS} from './helpers.js'

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))
const open = async (keystore, password) =>
  (
    await loadSigner({
      ACTIONS_KEYSTORE: tempFile(keystore, 'keystore.json'),
      ACTIONS_KEYSTORE_PASSWORD_FILE: tempFile(password, 'password'),
    })
  ).address
const reasonOf = (opening) => opening.then(String, ({reason}) => reason)
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')

describe("other tools' key files", () => {
  // ethers 5.8 wrote it, for the password `room²`.
  const ethers = readFileSync(fixture('keystore-ethers.json'), 'utf8')
  const signer = privateKeyToAddress(KEYS[0])
  const withParams = (params) => {
    const file = JSON.parse(ethers)
    Object.assign(file.crypto.kdfparams, params)
    return file
  }

  it("opens the standard's own scrypt example, which OpenSSL refuses", async () => {
    const crypto = {
      cipher: 'aes-128-ctr',
      cipherparams: {iv: '83dbcc02d8ccb40e466191a123791e0e'},
      ciphertext: 'd172bf743a674da9cdad04534d56926ef8358534d458fffccd4e6ad2fbde479c',
      kdf: 'scrypt',
      kdfparams: {
        dklen: 32,
        n: 262_144,
        p: 8,
        r: 1,
        salt: 'ab0c7876052600dd703518d6fc3fe8984592145b591fc8fb5c6d43190334ba19',
      },
      mac: '2103ac29920d71da29f15d75b4a16dbe95cfd7ff8faea1056c33131d846e3097',
    }
    const env = {
      ACTIONS_KEYSTORE: tempFile({crypto, version: 3}),
      ACTIONS_KEYSTORE_PASSWORD_FILE: tempFile('testpassword'),
    }
    expect((await succeeds('wallet address', {env})).signer).to.equal(
      privateKeyToAddress('0x7a28b5ba57c53603b0b07b56bba752f7784bf506fa95edc395f5cf6c7514fe9d'),
    )
  })

  it('opens a password that ethers normalised, however its file was saved', async () => {
    const files = [
      'room²',
      'room² \r\n',
      '\nroom²\n',
      'room²\rnote',
      utf16('room²\r\n'),
      Buffer.from('room²', 'latin1'),
    ]
    for (const file of files) expect(await open(ethers, file), JSON.stringify(file)).to.equal(signer)
    expect(await reasonOf(open(ethers, 'room'))).to.equal('wrong_password')
  })

  it('opens a keystore however it was saved', async () => {
    for (const file of [
      utf16(ethers),
      utf16(ethers).swap16(),
      `\uFEFF${ethers}\r\n`,
      ethers.replace('crypto', 'Crypto'),
    ]) {
      expect(await open(file, 'room²')).to.equal(signer)
    }
  })

  it('refuses a damaged IV, which would give another key', async () => {
    expect(await reasonOf(open(ethers.replace('16c480c1', '16c480c2'), 'room²'))).to.equal('invalid_keystore')
  })

  it('refuses a cost that would take hours, or that is none', async () => {
    for (const params of [{p: 1_000_000}, {n: 2 ** 30, r: 1}, {n: 0}, {n: 1000}]) {
      expect(await reasonOf(open(withParams(params), 'room²')), JSON.stringify(params)).to.equal('invalid_keystore')
    }
  })

  it('expands a tilde in both paths', async () => {
    const HOME = dirname(tempFile(ethers, 'key.json'))
    writeFileSync(join(HOME, 'password'), 'room²')
    const env = {ACTIONS_KEYSTORE: '~/key.json', ACTIONS_KEYSTORE_PASSWORD_FILE: '~/password', HOME}
    expect(await succeeds('wallet address', {env})).to.include({signer})
  })
})

describe('key create', () => {
  const CREATE = 'key create --keystore keys/key.json --password-file password'

  it('makes private files that give its wallet, and prints neither secret', async () => {
    const cwd = tempFolder()
    const run = await runCli(CREATE, {cwd})
    const {env, signer, wallet} = resultOf(run)
    expect(await succeeds('wallet address', {env})).to.include({address: wallet, signer})
    expect(Object.values(env).map((path) => statSync(path).mode & 0o777)).to.deep.equal([0o600, 0o600])

    const password = readFileSync(join(cwd, 'password'), 'utf8').trim()
    const keystore = JSON.parse(readFileSync(env.ACTIONS_KEYSTORE, 'utf8'))
    const {Keystore} = await import('ox')
    const key = Keystore.decrypt(keystore, Keystore.toKey(keystore, {password}))
    expect(privateKeyToAddress(key)).to.equal(signer)
    expect(run.stdout).not.to.include(password).and.not.to.include(key.slice(2))
  })

  it("keeps a person's password, and stretches it as geth does", async () => {
    const cwd = dirname(tempFile('correct horse\r\n', 'password'))
    const {env} = await succeeds(CREATE, {cwd})
    expect(readFileSync(join(cwd, 'password'), 'utf8')).to.equal('correct horse\r\n')
    expect(JSON.parse(readFileSync(env.ACTIONS_KEYSTORE, 'utf8')).crypto.kdfparams).to.include({n: 262_144, r: 8})
  })

  it('overwrites nothing, and makes no password for a key that it refuses', async () => {
    const cwd = dirname(tempFile('mine', 'key.json'))
    symlinkSync(join(cwd, 'elsewhere'), join(cwd, 'link'))
    for (const name of ['key.json', 'link']) {
      await fails(`key create --keystore ${name} --password-file password`, 2, 'file_exists', {cwd})
    }
    await fails('key create --keystore same --password-file ./same', 2, 'conflicting_flags', {cwd})
    expect([readFileSync(join(cwd, 'key.json'), 'utf8'), existsSync(join(cwd, 'password'))]).to.deep.equal([
      'mine',
      false,
    ])
    await fails(CREATE, 2, 'empty_password', {cwd: dirname(tempFile('\n', 'password'))})
  })

  it('lets one of two parallel runs win, whose key the files hold', async () => {
    const cwd = tempFolder()
    const runs = await Promise.all([runCli(CREATE, {cwd}), runCli(CREATE, {cwd})])
    const [won, lost] = runs.sort((a, b) => a.exitCode - b.exitCode)
    expect(failureOf(lost).exitCode).to.equal(2)
    expect((await loadSigner(resultOf(won).env)).address).to.equal(resultOf(won).signer)
  })

  it('opens what the first release with it wrote', async () => {
    const env = {
      ACTIONS_KEYSTORE: fixture('keystore-v3.json'),
      ACTIONS_KEYSTORE_PASSWORD_FILE: fixture('keystore-v3.password'),
    }
    expect(await succeeds('wallet address', {env})).to.include({
      address: '0x1F5c72e7b2b10403740545Ee95dAC1fBf1C8E730',
      signer: '0x4eb217C48e4Da518645a5E9410C5CC696d044d4D',
    })
  })
})
