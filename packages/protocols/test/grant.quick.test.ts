import {allowedBorrowMarkets, allowedLendMarkets, allowedSwapMarkets, CAPPED, FREE} from '@actions-cli/core'
import {expect} from 'chai'
import {decodeFunctionData, erc20Abi, maxUint256, parseAbi} from 'viem'
import {BASE_SEPOLIA, ETH, OP_DEMO, OP_SEPOLIA, USDC, USDC_DEMO} from '../../cli/src/demo/assets.js'
import {demoConfig} from '../../cli/src/demo/config.js'
import {granter as aave} from '../src/aave/grant.js'
import {granter as morpho} from '../src/morpho/grant.js'
import {granter as uniswap} from '../src/uniswap/grant.js'
import {granter as velodrome} from '../src/velodrome/grant.js'

const SAFE = `0x${'5'.repeat(40)}`
const A_TOKEN = `0x${'7'.repeat(40)}`
const marketOf = (list, provider) => list(demoConfig).find((market) => market.provider === provider)
const pools = allowedSwapMarkets(demoConfig)
const abi = [
  ...erc20Abi,
  ...parseAbi(['function deposit()', 'function withdraw(uint256)']),
  ...aave.abi,
  ...morpho.abi,
  ...uniswap.abi,
]
const NAMES = new Map([
  [CAPPED, 'CAPPED'],
  [FREE, 'FREE'],
  [Number(FREE), 'FREE'],
  [maxUint256, 'max'],
  [SAFE, 'safe'],
])

function scopeOn(id, debt = 0n) {
  const answers = {
    getReserveData: {
      aToken: A_TOKEN,
      configuration: 0n,
      liquidityIndex: 0n,
      liquidityRate: 0n,
      variableBorrowRate: 0n,
      id: 0,
    },
    getUserAccountData: {debt},
  }
  const read = async ({args, functionName}) =>
    functionName === 'getUserAccountData' && args[0] !== SAFE ? {debt: 0n} : answers[functionName]
  const notes = []
  return {chain: {id, read, tryRead: read, settings: {}}, holder: SAFE, note: (text) => notes.push(text), notes}
}

/** Each rule as `asset: function(arguments) value`, with other addresses and structs as `_`. */
const inWords = (rules) =>
  rules.map(({asset, data, value}) => {
    const {args = [], functionName} = decodeFunctionData({abi, data})
    const shown = args.map((arg) => NAMES.get(arg) ?? (typeof arg === 'object' || arg.length > 2 ? '_' : arg))
    return `${asset?.metadata.symbol ?? 'any'}: ${functionName}(${shown.join(', ')})${value ? ` ${NAMES.get(value)}` : ''}`
  })

/** The numbers and the Safe in a swap's calldata, in order. */
const marks = ({data}) =>
  data
    .slice(10)
    .match(/.{64}/g)
    .flatMap((word) => (word.endsWith(SAFE.slice(2)) ? 'safe' : (NAMES.get(BigInt(`0x${word}`)) ?? [])))
    .join(' ')

describe("the protocols' grant rules", () => {
  it('let a Morpho vault pay only the Safe, and cap a repayment in assets', () => {
    const scope = scopeOn(BASE_SEPOLIA)
    expect(inWords(morpho.lend(scope, marketOf(allowedLendMarkets, 'morpho')))).to.deep.equal([
      'USDC_DEMO: approve(_, FREE)',
      'USDC_DEMO: deposit(CAPPED, safe)',
      'any: withdraw(FREE, safe, safe)',
      'any: redeem(FREE, safe, safe)',
    ])
    expect(inWords(morpho.repay(scope, marketOf(allowedBorrowMarkets, 'morpho')))).to.deep.equal([
      'OP_DEMO: approve(_, FREE)',
      'OP_DEMO: repay(_, CAPPED, 0, safe, 0x)',
    ])
    expect(scope.notes.join()).to.include('--max')
  })

  it('let Aave pay only the Safe, and withdraw nothing that may back a loan', async () => {
    const market = marketOf(allowedLendMarkets, 'aave')
    const rules = await aave.lend(scopeOn(OP_SEPOLIA), market)
    expect(inWords(rules)).to.deep.equal([
      'ETH: depositETH(_, safe, 0) CAPPED',
      'any: approve(_, FREE)',
      'any: withdraw(_, FREE, safe)',
      'any: withdraw(FREE)',
      'any: withdrawETH(_, max, safe)',
    ])
    expect(rules[1].to).to.equal(A_TOKEN)
    const token = {...market, address: USDC.address[OP_SEPOLIA], asset: USDC}
    const deposit = ['USDC: approve(_, FREE)', 'USDC: supply(_, CAPPED, safe, 0)']
    expect(inWords(await aave.lend(scopeOn(OP_SEPOLIA), token))).to.deep.equal([
      ...deposit,
      'any: withdraw(_, FREE, safe)',
    ])
    const owing = scopeOn(OP_SEPOLIA, 1n)
    expect(inWords(await aave.lend(owing, token))).to.deep.equal(deposit)
    expect(owing.notes.join()).to.include('cannot withdraw')
  })

  it('cap a repayment to Aave, and the wrapping before one in ETH', () => {
    const market = marketOf(allowedBorrowMarkets, 'aave')
    const inEth = {...market, aave: {...market.aave, debtReserve: market.aave.collateralReserve}, borrowAsset: ETH}
    expect([market, inEth].map((each) => inWords(aave.repay(scopeOn(OP_SEPOLIA), each)))).to.deep.equal([
      ['USDC: approve(_, FREE)', 'USDC: repay(_, CAPPED, 2, safe)'],
      ['ETH: approve(_, FREE)', 'ETH: deposit() CAPPED', 'ETH: repay(_, CAPPED, 2, safe)'],
    ])
  })

  const route = (exact, ...hops) => ({
    assetIn: hops[0][1],
    assetOut: hops.at(-1)[2],
    exact,
    hops: hops.map(([market, assetIn, assetOut]) => ({assetIn, assetOut, market})),
  })
  const [v4, v4Eth, v3, basic] = pools

  it('cap the most that a swap can pay, and give its output to the Safe', () => {
    const swap = (granter, ...args) => granter.swap(scopeOn(BASE_SEPOLIA), route(...args))
    const exactIn = swap(uniswap, 'in', [v4, USDC_DEMO, OP_DEMO])
    expect(inWords(exactIn.slice(0, 2))).to.deep.equal([
      'USDC_DEMO: approve(_, FREE)',
      'USDC_DEMO: approve(_, _, FREE, FREE)',
    ])
    expect([exactIn[2].asset, marks(exactIn[2])]).to.deep.equal([USDC_DEMO, 'FREE CAPPED FREE CAPPED safe'])
    expect(marks(swap(uniswap, 'out', [v4, USDC_DEMO, OP_DEMO])[2])).to.equal('FREE FREE CAPPED CAPPED safe FREE')
    expect(swap(uniswap, 'in', [v4Eth, ETH, USDC]).map(({value}) => value)).to.deep.equal([CAPPED])

    const mixed = [
      [v3, USDC_DEMO, ETH],
      [v4Eth, ETH, USDC],
    ]
    expect(marks(swap(uniswap, 'in', ...mixed)[2])).to.equal('FREE CAPPED FREE safe')
    expect(swap(uniswap, 'out', ...mixed)).to.deep.equal([])

    const [approval, trade] = swap(velodrome, 'in', [basic, USDC_DEMO, OP_DEMO])
    expect(approval.data).to.include(trade.to.slice(2).toLowerCase())
    expect(marks(trade)).to.equal('FREE safe CAPPED FREE')
    expect(swap(velodrome, 'out', [basic, USDC_DEMO, OP_DEMO])).to.deep.equal([])
  })
})
