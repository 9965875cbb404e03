import * as book from '@aave-dao/aave-address-book'
import {succeeds} from '@actions-cli/testkit'
import optimismList from '@eth-optimism/tokenlist'
import {addressesRegistry} from '@morpho-org/blue-sdk'
import {Ajv} from 'ajv'
import {expect} from 'chai'
import {newUser} from './setup.js'

const AAVE = {base: book.AaveV3Base, ethereum: book.AaveV3Ethereum, optimism: book.AaveV3Optimism}

const {tokens: OPTIMISM_LIST} = optimismList.default ?? optimismList
const listedAt = (chainId, symbol) =>
  OPTIMISM_LIST.find((token) => token.chainId === chainId && token.symbol === symbol)

async function preset(name) {
  const user = newUser()
  await user.run(`config init --preset ${name}`)
  return user
}

describe('presets', () => {
  for (const [name, {ASSETS, CHAIN_ID}] of Object.entries(AAVE)) {
    it(`${name} has the addresses and decimals of Aave's address book`, async () => {
      const user = await preset(name)
      const lent = user.saved().lend.aave.marketAllowlist.map(({asset}) => (asset === 'ETH' ? 'WETH' : asset))
      const all = (await user.run('assets')).filter(({type}) => type === 'erc20')
      const tokens = all.filter(({metadata}) => lent.includes(metadata.symbol))
      // Base's USDT is no reserve.
      for (const {address, metadata} of all.filter((token) => !tokens.includes(token))) {
        expect(listedAt(CHAIN_ID, metadata.symbol)).to.include({
          address: address[CHAIN_ID],
          decimals: metadata.decimals,
        })
      }
      expect(tokens.length).to.be.at.least(3)
      for (const {address, metadata} of tokens) {
        // On OP Mainnet the book's USDC is the bridged token.
        const listed = ASSETS[name === 'optimism' && metadata.symbol === 'USDC' ? 'USDCn' : metadata.symbol]
        expect([address[CHAIN_ID], metadata.decimals]).to.deep.equal([listed.UNDERLYING, listed.decimals])
      }
    })
  }

  it("unichain has the addresses of Morpho's package, and no Aave market", async () => {
    const {assets, borrow, lend} = (await preset('unichain')).saved()
    const {usdc, wNative} = addressesRegistry[130]
    expect(assets.allow.map(({address}) => address[130])).to.have.members([
      'native',
      usdc,
      wNative,
      listedAt(130, 'USD₮0').address,
    ])
    expect([lend, borrow]).to.deep.equal([undefined, undefined])
  })

  it('reach every asset from every other within two hops, and warn that they set no limit', async () => {
    for (const name of ['base', 'optimism', 'unichain', 'ethereum']) {
      const user = newUser()
      expect((await user.run(`config init --preset ${name}`)).warnings[0]).to.include('policy.maxPerOperation')
      const {assets, swap} = user.saved()
      const pools = swap.uniswap.marketAllowlist
      const withEth = pools.filter((pool) => pool.assets.includes('ETH')).flatMap((pool) => pool.assets)
      expect(new Set(['WETH', ...withEth]), name).to.have.keys(assets.allow.map(({metadata}) => metadata.symbol))
      expect(pools.filter(({optional}) => !optional)).to.deep.equal([])
    }
  })

  it("price ETH and USDC, and every asset that Aave's oracle lacks on a chain with Aave, by a feed", async () => {
    const feeds = async (name) => Object.keys((await preset(name)).saved().priceFeeds ?? {})
    expect(await feeds('unichain')).to.have.members(['ETH', 'USDC'])
    for (const [name, {ASSETS, CHAIN_ID}] of Object.entries(AAVE)) {
      const reserves = Object.values(ASSETS).map(({UNDERLYING}) => UNDERLYING)
      const tokens = (await (await preset(name)).run('assets')).filter(({type}) => type === 'erc20')
      const unpriced = tokens.filter(({address}) => !reserves.includes(address[CHAIN_ID]))
      expect(await feeds(name), name).to.have.members(unpriced.map(({metadata}) => metadata.symbol))
    }
  })

  it("have Aero's pool of ETH and USDC wherever Aero is, under that chain's factory", async () => {
    for (const [name, factory] of [
      ['base', '0x9CB220581b91b0C83223012FE69688b92aD07a76'],
      ['optimism', '0xfeaB42D90055db3a0616249f76B6002D72266778'],
      ['ethereum', '0xF4Fd2E6c5B60c5b365cd1B96DD6245E6D60414c2'],
    ]) {
      const pools = (await preset(name)).saved().swap.velodrome.marketAllowlist.filter((pool) => pool.factory)
      expect(pools[0], name).to.deep.include({assets: ['ETH', 'USDC'], factory, optional: true})
    }
  })

  it('match the published schema, and only the demo allows raw calls', async () => {
    const validate = new Ajv({strict: false}).compile(await succeeds('config schema'))
    for (const name of ['demo', 'base', 'optimism', 'unichain', 'ethereum']) {
      const saved = (await preset(name)).saved()
      expect(validate(saved), JSON.stringify(validate.errors)).to.be.true
      const allowed = name === 'demo'
      expect(saved.policy).to.deep.equal({
        allowMaxApproval: allowed,
        allowRawCalls: allowed,
        allowSignerChanges: allowed,
      })
    }
    expect(validate({chains: [{chainId: 1}], policy: {readonly: true}})).to.be.false
  })

  it('demo says the same as the baked config', async () => {
    const [saved, baked] = [await (await preset('demo')).run('config show'), await succeeds('config show')]
    expect([saved.source.kind, baked.source.kind]).to.deep.equal(['user', 'demo'])
    expect(saved.config).to.deep.equal(baked.config)
  })
})
