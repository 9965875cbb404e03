import {expect} from 'chai'
import {encodeFunctionData, erc20Abi, pad, toEventSelector, toHex} from 'viem'

export const WALLET = '0x00000000000000000000000000000000000000A1'
export const PAYEE = '0x00000000000000000000000000000000000000b2'
export const OTHER = '0x00000000000000000000000000000000000000C3'
export const TRACE = '0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE'
export const SYSTEM = '0xfffffffffffffffffffffffffffffffffffffffe'

const asset = (symbol, token, decimals = 0) => ({
  address: {1: token},
  metadata: {decimals, name: symbol, symbol},
  type: token === 'native' ? 'native' : 'erc20',
})

/** With no decimals, so that a limit reads as its base units. */
export const USD = asset('USD', '0x00000000000000000000000000000000000000Dd')
export const OP = asset('OP', '0x00000000000000000000000000000000000000Ee')
export const ETH = asset('ETH', 'native')
/** Not in the config. */
export const SHARES = asset('shares', '0x00000000000000000000000000000000000000Ff')

const tokenOf = (what) => what.address?.[1] ?? what

/** A wallet on a chain that answers nothing, unless `chain` says otherwise. */
export function fakeScope({account = 'smart', chain = {}, policy = {}} = {}) {
  const warnings = []
  const config = {assets: {allow: [USD, OP]}, chains: [{chainId: 1}], policy}
  return {
    chain: {id: 1, settings: {coin: ETH.metadata, shortname: 'one'}, ...chain},
    context: {config, wallet: {account, address: WALLET}, warn: (message) => warnings.push(message)},
    warnings,
  }
}

const event = (signature) => (what, from, to, amount) => ({
  address: tokenOf(what),
  data: pad(toHex(amount)),
  topics: [toEventSelector(signature), pad(from.toLowerCase()), pad(to.toLowerCase())],
})
export const moved = event('Transfer(address,address,uint256)')
export const approved = event('Approval(address,address,uint256)')

export const call = (what, functionName, ...args) => ({
  data: encodeFunctionData({abi: erc20Abi, args: args.map((arg) => arg.toLowerCase?.() ?? arg), functionName}),
  description: '',
  to: tokenOf(what),
  value: 0n,
})

/** Takes `[asset, owner, change]`. */
export const measured = (...rows) =>
  new Map(rows.map(([what, owner, change]) => [`${tokenOf(what)}:${owner}`.toLowerCase(), change]))

export const plan = (fields = {}) => ({calls: [], spends: [], ...fields})

/** The error that `work` must throw, with this reason. */
export function refusal(work, reason) {
  try {
    work()
  } catch (error) {
    expect(error.reason, error.message).to.equal(reason)
    return error
  }
  expect.fail(`expected ${reason}`)
}
