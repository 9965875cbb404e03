import type {Json} from '@actions-cli/testkit'
import {expect} from 'chai'
import {decodeAbiParameters, decodeFunctionData, type Hex, hexToBytes, parseAbi, parseAbiParameters} from 'viem'
import {uniswapCall} from '../src/uniswap/calls.js'

const address = (digits: string) => `0x${digits.padStart(40, '0')}` as const
const TOKENS = {ETH: '0', caller: '1', router: '2', A: '100', B: '200', C: '300', WETH: '400', payee: '500'}
const NAMES = new Map<unknown, string>([
  ...Object.entries(TOKENS).map(([name, digits]) => [address(digits), name] as const),
  [2n ** 255n, 'all'],
  [2n ** 128n - 1n, 'any'],
])
const chain: Json = {id: 1, settings: {contracts: {uniswapRouter: address('900'), weth: address(TOKENS.WETH)}}}
const asset = (symbol: string): Json =>
  symbol === 'ETH'
    ? {address: {1: 'native'}, type: 'native'}
    : {address: {1: address(TOKENS[symbol as 'A'])}, type: 'erc20'}

const V3 = 'address, uint256, uint256, bytes, bool'
const V4 = '((address, address, uint24, int24, address), bool, uint128, uint128, bytes)'
const COMMANDS = {
  0: ['v3In', V3],
  1: ['v3Out', V3],
  2: ['pull', 'address, address, uint256'],
  4: ['sweep', 'address, address, uint256'],
  11: ['wrap', 'address, uint256'],
  12: ['unwrap', 'address, uint256'],
}
const ACTIONS = {
  6: ['in', V4],
  8: ['out', V4],
  11: ['settle', 'address, uint256, bool'],
  12: ['settleAll', 'address, uint256'],
  14: ['take', 'address, address, uint256'],
}

function word(value: Json): string {
  if (Array.isArray(value)) {
    const [[first, second], zeroForOne, amount, limit] = value
    return `${(zeroForOne ? [first, second] : [second, first]).map(word).join('>')} ${amount} ${word(limit)}`
  }
  const isPath = typeof value === 'string' && value.length > 42
  if (isPath)
    return value
      .slice(2)
      .match(/.{40}(0001f4)?/g)!
      .map((part: string) => word(`0x${part.slice(0, 40)}`))
      .join('>')
  return NAMES.get(value) ?? `${value}`
}

/** Commands, or v4's actions, as words. */
function listing(codes: Hex, inputs: readonly Hex[], table: Json): string[] {
  return [...hexToBytes(codes)].flatMap((code, index) => {
    const [name, types] = table[code] ?? ['v4', 'bytes, bytes[]']
    const values: Json = decodeAbiParameters(parseAbiParameters(types as string) as Json, inputs[index]!)
    return name === 'v4'
      ? `v4(${listing(values[0], values[1], ACTIONS).join(', ')})`
      : `${name} ${values.map(word).join(' ')}`
  })
}

/** A trade such as `ETH | WETH 3 A, A 4 B | B`, whose exact side is 100 and whose limit is 7. */
function call(trade: string, exact: string, swapsBack?: boolean) {
  const [from, pools, to] = trade.split(' | ') as [string, string, string]
  const hops = pools.split(', ').map((pool) => {
    const [a, version, b] = pool.split(' ') as [string, string, string]
    const assets = [asset(a), asset(b)]
    return {
      assetIn: assets[0],
      assetOut: assets[1],
      market: {assets, chainId: 1, fee: 500, tickSpacing: 10, version: Number(version)},
    }
  })
  const route: Json = {amountRaw: 100n, assetIn: asset(from), assetOut: asset(to), exact, hops}
  const {swapCalldata: data, ...rest} = uniswapCall(
    chain,
    route,
    {deadline: 9, limitRaw: 7n, recipient: address('500')},
    swapsBack,
  )
  const {args} = decodeFunctionData({abi: parseAbi(['function execute(bytes, bytes[], uint256)']), data})
  expect([args[2], rest.limitRaw, rest.routerAddress]).to.deep.equal([9n, 7n, address('900')])
  return {...rest, commands: listing(args[0], args[1], COMMANDS)}
}

// These shapes are run on the real router in swap-sdks.test.ts.
const SHAPES: [trade: string, exact: string, ...commands: string[]][] = [
  ['B | B 4 A, A 4 C | C', 'in', 'v4(in B>A 100 0, in A>C 0 7, settleAll B 100, take C payee 0)'],
  [
    'ETH | ETH 4 A, A 4 C | C',
    'out',
    'v4(out A>C 100 any, out ETH>A 0 7, settleAll ETH 7, take C payee 100)',
    'sweep ETH caller 0',
  ],
  ['A | A 3 B, B 3 ETH | ETH', 'in', 'v3In router 100 7 A>B>WETH true', 'unwrap payee 7'],
  ['A | A 3 B, B 3 WETH | ETH', 'out', 'v3Out router 100 7 WETH>B>A true', 'unwrap payee 100'],
  ['ETH | ETH 3 A | A', 'out', 'wrap router all', 'v3Out payee 100 7 A>WETH false', 'unwrap caller 0'],
  ['A | A 4 ETH | WETH', 'in', 'v4(in A>ETH 100 7, settleAll A 100, take ETH router 0)', 'wrap payee all'],
  [
    'WETH | ETH 4 A | A',
    'in',
    'pull WETH router 100',
    'unwrap router 0',
    'v4(settle ETH all false, in ETH>A 0 7, take A payee 0)',
    'wrap caller all',
  ],
  [
    'WETH | ETH 4 A | A',
    'out',
    'pull WETH router 7',
    'unwrap router 0',
    'v4(settle ETH all false, out ETH>A 100 any, take A payee 100, take ETH router 0)',
    'wrap caller all',
  ],
  [
    'A | A 4 ETH, WETH 4 B, B 3 C | C',
    'in',
    'v4(in A>ETH 100 0, settleAll A 100, take ETH router 0)',
    'wrap router all',
    'v4(settle WETH all false, in WETH>B 0 0, take B router 0)',
    'v3In payee all 7 B>C false',
  ],
  [
    'A | A 3 B, B 3 WETH, ETH 4 C | C',
    'out',
    'v3In router 7 0 A>B>WETH true',
    'unwrap router 0',
    'v4(settle ETH all false, out ETH>C 100 any, take C payee 100, take ETH router 0)',
    'wrap router all',
    'v3In caller all 0 WETH>B>A false',
  ],
  [
    'ETH | WETH 3 A, A 4 B, B 3 C | C',
    'out',
    'wrap router all',
    'v3In router 7 0 WETH>A false',
    'v4(settle A all false, in A>B 0 0, take B router 0)',
    'v3Out payee 100 any C>B false',
    'v4(settle B all false, in B>A 0 0, take A router 0)',
    'v3In router all 0 A>WETH false',
    'unwrap caller 0',
  ],
]

describe("the Universal Router's commands", () => {
  for (const [trade, exact, ...commands] of SHAPES) {
    it(`for ${trade}, exact ${exact}`, () => expect(call(trade, exact).commands).to.deep.equal(commands))
  }

  it('return a surplus that is too small to swap back', () => {
    expect(call('A | A 4 B, B 3 C | C', 'out', false).commands.slice(1)).to.deep.equal([
      'v3Out payee 100 any C>B false',
      'sweep B caller 0',
    ])
  })

  it('say what is paid up front', () => {
    const trades = ['ETH | ETH 4 A | A', 'A | A 4 B | B', 'WETH | ETH 4 A | A', 'A | A 4 B, B 3 C | C']
    const upFront = trades.map((trade) => call(trade, 'out')).map(({prepaid, value}) => `${value} ${prepaid}`)
    expect(upFront).to.deep.equal(['7 false', '0 false', '0 true', '0 true'])
    expect(call(trades[0]!, 'in').value).to.equal(100n)
  })
})
