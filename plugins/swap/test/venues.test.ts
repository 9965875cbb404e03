import {type DevnetSymbol, type Json, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import type {Address} from 'viem'
import * as pools from './setup.js'
import {at, configFile, createStableEthPool, DEMO, type Setup, stranger, TETHER, units} from './setup.js'

interface Venue {
  name: string
  setup: Setup
  router: Address
  tokens?: readonly [DevnetSymbol, DevnetSymbol]
  exactOutput?: boolean
}

const {velodromeLeafRouter, velodromeRouter} = at
const VENUES: Venue[] = [
  {name: 'Uniswap', setup: {uniswap: pools.UNISWAP_POOLS}, router: at.universalRouter, exactOutput: true},
  {name: 'Slipstream', setup: {velodrome: pools.SLIPSTREAM_POOLS}, router: at.slipstreamRouter, exactOutput: true},
  {name: 'Aero', setup: {velodrome: pools.AERO_POOLS}, router: at.aeroRouter, exactOutput: true},
  {name: 'volatile, universal router', setup: {velodrome: pools.VOLATILE_POOLS}, router: at.velodromeUniversalRouter},
  {
    name: 'volatile, leaf router',
    setup: {contracts: {velodromeLeafRouter}, velodrome: pools.VOLATILE_POOLS},
    router: velodromeLeafRouter,
  },
  {
    name: 'stable, hub router',
    setup: {contracts: {velodromeRouter}, velodrome: pools.STABLE_POOLS},
    router: velodromeRouter,
    tokens: TETHER,
  },
]

// More digits than a float holds, where the asset has room for them.
const amountOf = (symbol: DevnetSymbol) => (pools.DECIMALS[symbol] === 18 ? '1.234567890123456789' : '1.234567')
const changesOf = (result: Json) => Object.fromEntries(result.assetChanges.map((c: Json) => [c.symbol, c.amountRaw]))

describe('a swap', () => {
  const devnet = useDevnet()
  before(() => createStableEthPool(devnet))
  before(() => Promise.all([devnet.wallet, devnet.signer].map((owner) => devnet.fund(owner, {USDC: '100000'}))))

  async function gasPaidBy(owner: Address, result: Json) {
    let total = 0n
    for (const {transactionHash: hash} of result.transactions) {
      const {effectiveGasPrice, from, gasUsed} = await devnet.base.getTransactionReceipt({hash})
      if (from === owner.toLowerCase()) total += gasUsed * effectiveGasPrice
    }
    return total
  }

  async function check(
    venue: Venue,
    [from, to]: readonly DevnetSymbol[],
    exact: string,
    smart: boolean,
    gift: boolean,
  ) {
    const options = {env: {...devnet.env, ACTIONS_CONFIG: configFile(venue.setup)}}
    const payer = smart ? devnet.wallet : devnet.signer
    const recipient = gift ? stranger() : payer
    const fixed = exact === 'in' ? from! : to!
    const trade = `--in ${from} --out ${to} --amount-${exact} ${amountOf(fixed)} --account ${smart ? 'smart' : 'eoa'}`
    const command = `wallet swap execute ${trade} ${gift ? `--recipient ${recipient}` : ''}`
    const keyed = smart ? `${command} --idempotency-key ${stranger()}` : command
    const balances = () => Promise.all([devnet.balanceOf(payer, from!), devnet.balanceOf(recipient, to!)])

    const before = await balances()
    const preview = await succeeds(smart ? `${command} --dry-run` : `wallet swap quote ${trade}`, options)
    const result = await succeeds(keyed, options)
    const replay = smart ? await succeeds(keyed, options) : undefined
    const after = await balances()

    const gas = await gasPaidBy(payer, result)
    const paid = before[0] - after[0] - (from === 'ETH' ? gas : 0n)
    const received = after[1] - before[1] + (to === 'ETH' && !gift ? gas : 0n)
    expect(exact === 'in' ? paid : received).to.equal(units(amountOf(fixed), fixed))
    const amounts = {amountInRaw: `${paid}`, amountOutRaw: `${received}`}
    expect(result)
      .to.include({...amounts, recipient, status: 'confirmed'})
      .and.not.have.property('warnings')
    expect(changesOf(result)).to.deep.equal({[from!]: `${-paid}`, ...(!gift && {[to!]: `${received}`})})
    expect(preview).to.include({...amounts, provider: result.provider})
    expect(preview.priceImpact).to.be.closeTo(result.priceImpact, 1.5e-6)
    if (smart) {
      expect(preview.calls.at(-1).to.toLowerCase()).to.equal(venue.router)
      expect(preview.assetChanges).to.deep.equal(result.assetChanges)
      expect(replay).to.deep.equal({...result, replayed: true})
    }
    for (const asset of ['ETH', 'WETH', from!, to!] as const) {
      expect(await devnet.balanceOf(venue.router, asset), `${asset} left in the router`).to.equal(0n)
    }
  }

  for (const venue of VENUES) {
    describe(`on ${venue.name}`, () => {
      for (const pair of [venue.tokens ?? DEMO, ['ETH', 'USDC'], ['USDC', 'ETH']] as const) {
        for (const exact of venue.exactOutput ? ['in', 'out'] : ['in']) {
          // Each trade goes once to the wallet and once to a recipient, and each account kind does both.
          const smartGives = (pair[0] === 'ETH') === (exact === 'in')
          for (const smart of [true, false]) {
            const gift = smart === smartGives
            const title = `${pair.join(' to ')}, exact ${exact}, ${smart ? 'smart wallet' : 'plain account'}`
            it(`${title}${gift ? ', to a recipient' : ''}`, () => check(venue, pair, exact, smart, gift))
          }
        }
      }
    })
  }
})
