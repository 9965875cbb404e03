import {createRequire} from 'node:module'
import {expect} from 'chai'
import {getAddress} from 'viem'
import {uniswapDeployments, uniswapV3Deployments} from '../src/uniswap/deployments.js'

// Their ES module builds do not load in Node.
const require = createRequire(import.meta.url)
const {CHAIN_TO_ADDRESSES_MAP, WETH9} = require('@uniswap/sdk-core')
const {UNIVERSAL_ROUTER_ADDRESS, UniversalRouterVersion} = require('@uniswap/universal-router-sdk')

describe('swap deployments', () => {
  for (const [chainId, deployment] of Object.entries(uniswapDeployments)) {
    it(`match Uniswap's SDKs on chain ${chainId}`, () => {
      const {v4PoolManagerAddress, v4QuoterAddress} = CHAIN_TO_ADDRESSES_MAP[chainId]
      expect(deployment).to.deep.equal({
        uniswapPoolManager: getAddress(v4PoolManagerAddress),
        uniswapQuoter: getAddress(v4QuoterAddress),
        uniswapRouter: getAddress(UNIVERSAL_ROUTER_ADDRESS(UniversalRouterVersion.V2_0, Number(chainId))),
      })
    })
  }

  it("match Uniswap's SDK for v3, on the same chains", () => {
    // The SDK gives the first quoter for Ethereum and OP Mainnet. This is QuoterV2, from Uniswap's smart order router.
    const quoterV2 = '0x61fFE014bA17989E743c5F6cB21bF9697530B21e'
    for (const chainId of Object.keys(uniswapDeployments).map(Number)) {
      const {quoterAddress, v3CoreFactoryAddress} = CHAIN_TO_ADDRESSES_MAP[chainId]
      expect(uniswapV3Deployments[chainId]).to.deep.equal({
        uniswapV3Factory: getAddress(v3CoreFactoryAddress),
        uniswapV3Quoter: [1, 10].includes(chainId) ? quoterV2 : getAddress(quoterAddress),
        weth: WETH9[chainId].address,
      })
    }
  })
})
