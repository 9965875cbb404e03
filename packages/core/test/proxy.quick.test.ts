import {expect} from 'chai'
import {proxyFor} from '../src/chain/proxy.js'

describe('choosing a proxy', () => {
  const HTTPS_PROXY = 'http://proxy.test:3128/'
  const choose = (url, env = {}) => proxyFor(new URL(url), {HTTPS_PROXY, ...env})?.href

  it("goes by the URL's scheme, and prefers the name in lower case", () => {
    expect(choose('https://rpc.test')).to.equal(HTTPS_PROXY)
    expect(choose('http://rpc.test')).to.equal(undefined)
    expect(choose('http://rpc.test', {HTTP_PROXY: ' other.test:8080 '})).to.equal('http://other.test:8080/')
    expect(choose('https://rpc.test', {https_proxy: 'https://lower.test'})).to.equal('https://lower.test/')
    expect(choose('https://rpc.test', {https_proxy: ' '})).to.equal(HTTPS_PROXY)
  })

  it('never takes one for loopback', () => {
    for (const host of ['localhost', 'LOCALHOST.', 'a.localhost', '127.0.0.1', '127.9.9.9', '0x7f.1', '0.0.0.0']) {
      expect(choose(`https://${host}:8545`), host).to.equal(undefined)
    }
    for (const host of ['[::1]', '[::ffff:127.0.0.1]']) expect(choose(`https://${host}`), host).to.equal(undefined)
    for (const host of ['localhost.test', '127.0.0.1.test']) expect(choose(`https://${host}`)).to.equal(HTTPS_PROXY)
  })

  it('leaves out what NO_PROXY lists, and nothing else', () => {
    const cases = [
      ['*', 'rpc.test', true],
      ['a.test, RPC.test', 'rpc.test', true],
      ['a.test rpc.test', 'eu.rpc.test', true],
      ['.rpc.test', 'rpc.test', true],
      ['*.rpc.test', 'eu.rpc.test.', true],
      ['rpc.test', 'myrpc.test', false],
      ['eu.rpc.test', 'rpc.test', false],
      ['rpc.test:443', 'rpc.test', true],
      ['rpc.test:443', 'rpc.test:8443', false],
      ['192.0.2.0/24', '192.0.2.7', true],
      ['192.0.2.0/29', '192.0.2.8', false],
      ['192.0.2.7:443', '192.0.2.7', true],
      ['2.7,192.0.2.0/99,192.0.2.0/', '192.0.2.7', false],
      ['2001:db8::/32', '[2001:db8::1]', true],
      ['[2001:db8::1]:443', '[2001:db8::1]', true],
      [',,.', 'rpc.test', false],
    ]
    for (const [NO_PROXY, host, direct] of cases) {
      expect(choose(`https://${host}`, {NO_PROXY}) === undefined, `${NO_PROXY} ${host}`).to.equal(direct)
    }
  })

  it('refuses a proxy that it cannot use, without repeating it', () => {
    for (const https_proxy of ['socks5://me:s3cr3t@proxy.test', 'http://me:s3cr3t%@proxy.test', 'http://s3cr3t:x']) {
      expect(() => choose('https://rpc.test', {https_proxy}))
        .to.throw(/^https_proxy is not an http or https URL\.$/)
        .with.property('reason', 'invalid_proxy')
    }
  })
})
