import * as book from '@aave-dao/aave-address-book'
import {addressesRegistry} from '@morpho-org/blue-sdk'
import {expect} from 'chai'
import {aaveDeployments} from '../src/aave/deployments.js'
import {morphoDeployments} from '../src/morpho/deployments.js'

describe('lending deployments', () => {
  it("match Aave's address book", () => {
    const markets = [
      book.AaveV3Ethereum,
      book.AaveV3Optimism,
      book.AaveV3Base,
      book.AaveV3BaseSepolia,
      book.AaveV3OptimismSepolia,
    ]
    const published = markets.map((market) => [
      market.CHAIN_ID,
      {
        aavePool: market.POOL,
        aaveDataProvider: market.AAVE_PROTOCOL_DATA_PROVIDER,
        aaveOracle: market.ORACLE,
        aaveWethGateway: market.WETH_GATEWAY,
      },
    ])
    expect(aaveDeployments).to.deep.equal(Object.fromEntries(published))
  })

  it('leave out Unichain only while Aave has no market there', () => {
    expect(Object.keys(book).filter((name) => /^AaveV3Unichain/.test(name))).to.be.empty
  })

  it("match Morpho's registry", () => {
    for (const chainId of [1, 10, 130, 8453]) {
      expect(morphoDeployments[chainId]).to.deep.equal({morpho: addressesRegistry[chainId].morpho})
    }
  })
})
