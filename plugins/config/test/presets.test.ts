import * as book from '@aave-dao/aave-address-book'
import {succeeds} from '@actions-cli/testkit'
import {addressesRegistry} from '@morpho-org/blue-sdk'
import {Ajv} from 'ajv'
import {expect} from 'chai'
import {newUser} from './setup.js'

const AAVE = {base: book.AaveV3Base, ethereum: book.AaveV3Ethereum, optimism: book.AaveV3Optimism}

async function preset(name) {
  const user = newUser()
  await user.run(`config init --preset ${name}`)
  return user
}

describe('presets', () => {
  for (const [name, {ASSETS, CHAIN_ID}] of Object.entries(AAVE)) {
    it(`${name} has the addresses and decimals of Aave's address book`, async () => {
      const tokens = (await (await preset(name)).run('assets')).filter(({type}) => type === 'erc20')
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
    expect(assets.allow.map(({address}) => address[130])).to.have.members(['native', usdc, wNative])
    expect([lend, borrow]).to.deep.equal([undefined, undefined])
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
