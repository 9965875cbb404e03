import {
  ActionsError,
  formatAmount,
  inertText,
  MAX_UINT256,
  parseAddress,
  parseAmount,
  redactUrl,
  resolveMarket,
  withoutCredentials,
} from '@actions-cli/core'
import {describeChain, findChainId} from '@actions-cli/core'
import {fails} from '@actions-cli/testkit'
import {expect} from 'chai'
import fc from 'fast-check'
import {formatUnits, getAddress} from 'viem'
import * as chains from 'viem/chains'
import {KEYS, pay, stranger} from './helpers.js'

const seeded = {numRuns: 500, seed: 20_261_220}
const asset = (decimals) => ({metadata: {decimals, name: 'Token', symbol: 'TOK'}})
const alphanumeric = fc.stringMatching(/^[A-Za-z0-9]{16,40}$/)

describe('amounts', () => {
  const accepted = [
    ['.5', 6, 500_000n],
    ['5.', 6, 5_000_000n],
    ['1.500000000', 6, 1_500_000n],
    [' 007 ', 0, 7n],
    ['1.234567890123456789', 18, 1_234_567_890_123_456_789n],
    ['0.0000001', 18, 100_000_000_000n],
    [MAX_UINT256.toString(), 0, MAX_UINT256],
  ] as const
  for (const [text, decimals, raw] of accepted) {
    it(`reads "${text}" exactly`, () => expect(parseAmount(text, asset(decimals))).to.equal(raw))
  }

  const refused = [
    ['1.0000009', '6 decimals'],
    ['0', 'zero'],
    ['0.000', 'zero'],
    ['-1', 'negative'],
    ['1e3', 'exponent'],
    ['0x10', 'hexadecimal'],
    ['1,5', 'comma'],
    ['1,000', 'comma'],
    [MAX_UINT256.toString(), 'uint256'],
    ['.', 'not a decimal'],
    ['', 'not a decimal'],
    ['１', 'not a decimal'],
    ['Infinity', 'not a decimal'],
  ]
  for (const [text, cause] of refused) {
    it(`refuses "${text}", naming the cause`, async () => {
      const args = [...pay(stranger()).replace('--amount 1 ', '').split(' '), '--amount', text]
      expect((await fails(args, 2, 'invalid_amount', {env: {PRIVATE_KEY: KEYS[0]}})).error).to.include(cause)
    })
  }

  it('round-trips every amount, and formats as viem does', () => {
    const property = fc.property(fc.bigInt(1n, MAX_UINT256), fc.integer({max: 36, min: 0}), (raw, decimals) => {
      expect(parseAmount(formatAmount(raw, decimals), asset(decimals))).to.equal(raw)
      expect(formatAmount(-raw, decimals)).to.equal(formatUnits(-raw, decimals))
    })
    fc.assert(property, seeded)
  })

  it('never rounds', () => {
    const property = fc.property(
      fc.bigInt(0n, 10n ** 30n),
      fc.integer({max: 18, min: 0}),
      fc.integer({max: 9, min: 1}),
      (raw, decimals, digit) => {
        const text = formatUnits(raw * 10n + BigInt(digit), decimals + 1)
        expect(() => parseAmount(text, asset(decimals))).to.throw(ActionsError, 'decimals')
      },
    )
    fc.assert(property, seeded)
  })
})

describe('addresses', () => {
  const checksummed = getAddress('0x70997970c51812dc3a010c7d01b50e0d17dc79c8')

  it('takes one case throughout, or a right checksum', () => {
    for (const text of [checksummed, checksummed.toLowerCase(), `0x${checksummed.slice(2).toUpperCase()}`]) {
      expect(parseAddress(text, '--to')).to.equal(checksummed)
    }
  })

  it('refuses a wrong checksum and a wrong length', () => {
    expect(() => parseAddress(checksummed.replace('C5', 'c5'), '--to')).to.throw('checksum')
    expect(() => parseAddress(checksummed.slice(0, -1), '--to')).to.throw('not an address')
  })
})

describe('names', () => {
  const env = {PRIVATE_KEY: KEYS[0]}
  const markets = [
    {aliases: ['GauntletUSDCDemo'], chainId: 1, name: 'Gauntlet USDC'},
    {chainId: 1, name: 'Aave ETH / USDC'},
    {chainId: 1, name: 'Twin'},
    {chainId: 10, name: 'twin'},
  ]

  it('ignores case and separators in a market name or alias', () => {
    const decoration = fc.array(fc.tuple(fc.boolean(), fc.constantFrom('', ' ', '-', '_', '/')), {
      maxLength: 16,
      minLength: 16,
    })
    const property = fc.property(
      fc.constantFrom(['gauntletusdc', 0], ['gauntletusdcdemo', 0], ['aaveethusdc', 1]),
      decoration,
      ([name, index], marks) => {
        const typed = [...name]
          .map((letter, at) => (marks[at][0] ? letter.toUpperCase() : letter) + marks[at][1])
          .join('')
        expect(resolveMarket(markets, typed)).to.equal(markets[index])
      },
    )
    fc.assert(property, seeded)
  })

  it('refuses an ambiguous market with the candidates, and an unknown one with the nearest', () => {
    expect(() => resolveMarket(markets, 'TWIN')).to.throw(/chain 1\).*chain 10\)/)
    expect(() => resolveMarket(markets, 'gauntlet'))
      .to.throw(ActionsError)
      .with.property('hint')
      .that.includes('Gauntlet USDC')
  })

  it('takes chain names in any case, with aliases, limited to those configured', async () => {
    expect((await fails('wallet balance --chain Optimism-Sepolia', 4, 'rpc_unreachable', {env})).error).to.include(
      'op-sepolia',
    )
    expect((await fails('wallet balance --chain base', 2, 'unknown_chain', {env})).hint).to.include('base-sepolia')
    await fails('wallet balance --chain-id 84532,1', 2, 'unknown_chain', {env})
  })

  it('needs a chain only when several fit', async () => {
    const transfer = `wallet transfer --amount 1 --to ${stranger()} --asset`
    expect((await fails(`${transfer} usdc`, 2, 'ambiguous_chain', {env})).details.candidates).to.have.length(2)
    expect((await fails(`${transfer} usdc_demo`, 4, 'rpc_unreachable', {env})).error).to.include('base-sepolia')
    await fails(`${transfer} usdc_demo --chain op-sepolia`, 2, 'asset_not_on_chain', {env})
    expect((await fails(`${transfer} USDX`, 2, 'unknown_asset', {env})).hint).to.include('USDC')
  })

  it("describes chains as viem's list does", async () => {
    const {base, baseSepolia, ink, mainnet, optimism, optimismSepolia, sepolia, unichain, unichainSepolia} = chains
    for (const chain of [
      mainnet,
      sepolia,
      optimism,
      optimismSepolia,
      base,
      baseSepolia,
      unichain,
      unichainSepolia,
      ink,
    ]) {
      const shortname = chain.name.toLowerCase().replace(' ', '-')
      expect(await describeChain(chain.id)).to.include({
        defaultRpcUrl: chain.rpcUrls.default.http[0],
        explorerUrl: chain.blockExplorers.default.url,
        shortname,
      })
      expect(await findChainId(shortname)).to.equal(chain.id)
    }
    expect(await describeChain(987_654_321_000)).to.include({defaultRpcUrl: undefined, shortname: 'chain-987654321000'})
  })
})

describe('redaction', () => {
  it('leaves no credential from any part of a URL', () => {
    const places = [
      (secret) => `https://${secret}@host.test`,
      (secret) => `https://user:${secret}@host.test/`,
      (secret) => `https://host.test/v2/${secret}`,
      (secret) => `https://host.test/rpc?chain=1&key=${secret}`,
    ]
    const property = fc.property(alphanumeric, fc.constantFrom(...places), (secret, place) => {
      const url = place(secret)
      expect(redactUrl(url)).to.equal('https://host.test/<redacted>')
      expect(withoutCredentials(`bad key ${secret} in (${url}).`, url)).not.to.include(secret)
    })
    fc.assert(property, seeded)
  })

  it('makes any text inert and bounded', () => {
    const property = fc.property(fc.string({maxLength: 600, unit: 'binary'}), (text) => {
      const inert = inertText(`\u001B[2J\u202E${text}`)
      expect(inert).not.to.match(/[\p{Cc}\p{Cf}]/u)
      expect(inert.length).to.be.at.most(256)
    })
    fc.assert(property, seeded)
  })
})
