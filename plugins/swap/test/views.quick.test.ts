import {expect} from 'chai'
import {Screen} from '../../../packages/core/src/output/screen.js'
import {quoteView} from '../src/views.js'

describe("a quote's view", () => {
  const [assetIn, assetOut] = ['A', 'B'].map((symbol) => ({metadata: {decimals: 18, symbol}}))
  const quote = {
    ...{assetIn, assetOut, chainId: 10, price: 2, priceImpact: 0, provider: 'uniswap', slippage: 0.005},
    amountInRaw: 1_234_567_890_123_456_789n,
    amountOutRaw: 2_345_678_901_234_567_891n,
    route: {path: [assetIn, assetOut], pools: []},
  }
  const amounts = (limit) => quoteView({...quote, ...limit}, new Screen()).slice(2, 5)

  it('has every digit of the amount that was asked for, and six of the estimates', () => {
    expect(amounts({amountOutMinRaw: 2_333_333_333_333_333_333n})).to.deep.equal([
      'Pay           1.234567890123456789 A',
      'Receive       ~2.34567 B',
      'At least      ~2.33333 B (0.50% slippage)',
    ])
    expect(amounts({amountInMaxRaw: 1_244_444_444_444_444_444n})).to.deep.equal([
      'Pay           ~1.23456 A',
      'Receive       2.345678901234567891 B',
      'At most       ~1.24444 A (0.50% slippage)',
    ])
  })
})
