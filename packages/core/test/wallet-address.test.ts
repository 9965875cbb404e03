import {fails, succeeds, tempFile} from '@actions-cli/testkit'
import {expect} from 'chai'
import {privateKeyToAddress} from 'viem/accounts'
import {KEYS} from './helpers.js'

const [FIRST, SECOND] = KEYS.map(privateKeyToAddress)
const WALLET = '0x3Fb567EcF2dc0cBf475a0CB92685Bc0cD0D155BF'
const address = async (env, flags = '') =>
  (await succeeds(`wallet address ${flags}`, {env: {PRIVATE_KEY: KEYS[0], ...env}})).address

describe('wallet address, with no RPC reachable', () => {
  it("gives the factory's addresses", async () => {
    expect(await succeeds('wallet address', {env: {PRIVATE_KEY: KEYS[0]}})).to.deep.equal({
      account: 'smart',
      address: WALLET,
      signer: FIRST,
    })
    expect(await address({PRIVATE_KEY: KEYS[1]}, '--wallet-index 1')).to.equal(
      '0x340Ef4aD8df029c32d4b6E3eDd01518E48b2afB2',
    )
  })

  it('takes a key without 0x, or with spaces, quotes or a line end', async () => {
    for (const PRIVATE_KEY of [KEYS[0].slice(2), ` "${KEYS[0]}"\r\n`, `'${KEYS[0].slice(2).toUpperCase()}'`]) {
      expect(await address({PRIVATE_KEY})).to.equal(WALLET)
    }
  })

  it('refuses a missing or bad key without showing it', async () => {
    await fails('wallet address', 3, 'missing_key', {env: {PRIVATE_KEY: ''}})
    for (const PRIVATE_KEY of [KEYS[0].slice(0, -1), `0x${'0'.repeat(64)}`, `0x${'f'.repeat(64)}`]) {
      expect(JSON.stringify(await fails('wallet address', 3, 'invalid_key', {env: {PRIVATE_KEY}}))).not.to.include(
        PRIVATE_KEY.slice(2, 20),
      )
    }
  })

  it('lets a flag beat the environment, where empty is unset', async () => {
    expect(await address({ACTIONS_ACCOUNT: 'eoa'})).to.equal(FIRST)
    expect(await address({ACTIONS_ACCOUNT: 'eoa'}, '--account smart')).to.equal(WALLET)
    expect(await address({ACTIONS_ACCOUNT: '', ACTIONS_WALLET_ADDRESS: ''})).to.equal(WALLET)
    expect(await address({ACTIONS_WALLET_ADDRESS: SECOND.toLowerCase()})).to.equal(SECOND)
    expect(await address({ACTIONS_WALLET_ADDRESS: SECOND}, '--wallet-index 0')).to.equal(WALLET)
  })

  it('refuses a choice that names no wallet', async () => {
    const env = {PRIVATE_KEY: KEYS[0]}
    await fails('wallet address --wallet-index -1', 2, 'invalid_wallet_index', {env})
    await fails('wallet address --wallet-index 1 --account eoa', 2, 'needs_smart_wallet', {env})
    await fails('wallet address', 3, 'invalid_account', {env: {...env, ACTIONS_ACCOUNT: 'safe'}})
    await fails('wallet address', 3, 'invalid_cosigner', {env: {...env, ACTIONS_COSIGNERS: FIRST}})
  })
})

describe('keystores', () => {
  // The test vectors of the Web3 Secret Storage Definition.
  const signer = privateKeyToAddress('0x7a28b5ba57c53603b0b07b56bba752f7784bf506fa95edc395f5cf6c7514fe9d')
  const pbkdf2 = {
    crypto: {
      cipher: 'aes-128-ctr',
      cipherparams: {iv: '6087dab2f9fdbbfaddc31a909735c1e6'},
      ciphertext: '5318b4d5bcd28de64ee5559e671353e16f075ecae9f99c7a79a38af5f869aa46',
      kdf: 'pbkdf2',
      kdfparams: {
        c: 262_144,
        dklen: 32,
        prf: 'hmac-sha256',
        salt: 'ae3cd4e7013836a3df6bd7241b12db061dbe2c6785853cce422d148a624ce0bd',
      },
      mac: '517ead924a9d0dc3124507e3393d175ce3ff7c1e96529c6c555ce9e51205e9b2',
    },
    version: 3,
  }
  const env = (keystore, password = 'testpassword') => ({
    ACTIONS_KEYSTORE: tempFile(keystore, 'keystore.json'),
    ACTIONS_KEYSTORE_PASSWORD_FILE: tempFile(password, 'password'),
  })

  it('opens PBKDF2, with a password file as an editor saves it', async () => {
    expect(await succeeds('wallet address', {env: env(pbkdf2, '\uFEFFtestpassword\r\n')})).to.include({signer})
  })

  // geth's standard cost, and that of `cast wallet`.
  for (const n of [262_144, 8192]) {
    it(`opens scrypt with n = ${n}, as ox writes it`, async () => {
      const {Keystore} = await import('ox')
      const [key, options] = Keystore.scrypt({iterations: n, p: 1, password: 'testpassword', r: 8})
      const keystore = Keystore.encrypt(KEYS[0], key, options)
      expect(await succeeds('wallet address', {env: env(keystore)})).to.include({address: WALLET})
    })
  }

  it('names each fault, and never the password', async () => {
    expect(
      JSON.stringify(await fails('wallet address', 3, 'wrong_password', {env: env(pbkdf2, 'hunter2')})),
    ).not.to.include('hunter2')
    const misplaced = {...env(pbkdf2), ACTIONS_KEYSTORE_PASSWORD_FILE: 'hunter2'}
    expect(JSON.stringify(await fails('wallet address', 3, 'keystore_unreadable', {env: misplaced}))).not.to.include(
      'hunter2',
    )
    await fails('wallet address', 3, 'invalid_keystore', {env: env({...pbkdf2, version: 1})})
    await fails('wallet address', 3, 'missing_password', {env: {ACTIONS_KEYSTORE: 'keystore.json'}})
    await fails('wallet address', 3, 'ambiguous_key', {env: {...env(pbkdf2), PRIVATE_KEY: KEYS[0]}})
  })
})
