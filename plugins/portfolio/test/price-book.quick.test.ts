import {expect} from 'chai'
import {PriceBook} from '../src/price-book.js'

const E18 = 10n ** 18n
const asset = (symbol, decimals, address) => ({address, metadata: {decimals, name: symbol, symbol}, type: 'erc20'})
const ETH = asset('ETH', 18, {1: 'native', 2: 'native'})
const WETH = asset('WETH', 18, {1: '0xEE'})
const USD = asset('USD', 6, {1: '0xaa', 2: '0xab'})
const BTC = asset('BTC', 8, {2: '0xbb'})

const newBook = () => new PriceBook([ETH, WETH, USD, BTC], (chainId) => (chainId === 1 ? '0xee' : undefined))
const oracle = (dollars, chainId) => ({raw: dollars * E18, source: 'oracle', chainId})
const pool = (provider, chainId, assets, numerator, denominator, liquidity) => ({
  market: {assets, chainId, provider},
  mid: {denominator, liquidity, numerator},
})

describe('the price book', () => {
  it("gives a wrapped coin and other chains an asset's price, unless they have their own", () => {
    const book = newBook()
    book.set(WETH, 1, oracle(2000n, 1))
    book.set(USD, 1, oracle(1n, 1))
    book.set(USD, 2, oracle(2n, 2))
    book.set(USD, 2, oracle(3n, 2))
    book.spread()
    expect([book.priceOf(ETH, 2), book.priceOf(USD, 2)]).to.deep.equal([oracle(2000n, 1), oracle(2n, 2)])
    expect(book.priceOf(BTC, 2)).to.equal(undefined)
  })

  it('works outwards through pools, either way round and across decimals', () => {
    const book = newBook()
    book.set(USD, 1, oracle(1n, 1))
    book.addPools([
      pool('far', 2, [ETH, BTC], 10n ** 8n, 40n * E18, 1n),
      pool('near', 1, [ETH, USD], 2000_000000n, E18, 1n),
    ])
    expect(book.priceOf(ETH, 1)).to.include({against: 'USD', provider: 'near', raw: 2000n * E18})
    expect(book.priceOf(BTC, 2)).to.include({against: 'ETH', raw: 80_000n * E18, source: 'pool'})
  })

  it('believes the pool that is deepest in dollars', () => {
    const book = newBook()
    book.set(USD, 1, oracle(1n, 1))
    book.addPools([
      pool('shallow', 1, [USD, ETH], E18, 9000_000000n, E18),
      pool('deep', 1, [ETH, USD], 2000_000000n, E18, 10_000_000000n),
      pool('empty', 1, [ETH, USD], 0n, E18, 10n ** 30n),
    ])
    expect(book.priceOf(ETH, 1).provider).to.equal('deep')
  })

  it('passes over a pool that is too thin for the amounts on all chains, for the next deepest', () => {
    const pools = [
      pool('bought out', 1, [ETH, USD], 9_000_000_000000n, E18, 90_000_000_000000n),
      pool('sound', 1, [ETH, USD], 2000_000000n, E18, 40_000_000000n),
    ]
    const providerFor = (...amounts) => {
      const book = newBook()
      book.set(USD, 1, oracle(1n, 1))
      book.addPools(
        pools,
        amounts.map(([asset, chainId, amount]) => ({amount, asset, chainId})),
      )
      return book.priceOf(ETH, 1)?.provider
    }
    expect(providerFor([ETH, 1, E18])).to.equal('bought out')
    expect(providerFor([WETH, 1, E18], [ETH, 2, E18])).to.equal('sound')
    expect(providerFor([ETH, 1, 2n * E18 + 1n * 10n ** 9n])).to.equal(undefined)
  })

  it('holds a price to the shallowest pool on its way', () => {
    const book = newBook()
    book.set(USD, 1, oracle(1n, 1))
    const pools = [
      pool('deep', 2, [BTC, ETH], 40n * E18, 10n ** 8n, 10n ** 6n * E18),
      pool('thin', 1, [ETH, USD], 2000_000000n, E18, 1000_000000n),
    ]
    book.addPools(pools, [{amount: 10n ** 8n, asset: BTC, chainId: 2}])
    expect([book.priceOf(BTC, 2), book.tooThin(pools)]).to.deep.equal([undefined, ['BTC']])
  })

  it('never takes zero for a price', () => {
    const book = newBook()
    book.set(USD, 1, oracle(0n, 1))
    book.set(ETH, 2, oracle(1n, 2))
    book.addPools([pool('dust', 2, [BTC, ETH], 1n, 10n ** 40n, 1n)])
    expect([book.priceOf(USD, 1), book.priceOf(BTC, 2)]).to.deep.equal([undefined, undefined])
  })
})
