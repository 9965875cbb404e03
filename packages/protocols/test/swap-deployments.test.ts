import {createRequire} from 'node:module'
import {expect} from 'chai'
import {getAddress} from 'viem'
import {uniswapDeployments} from '../src/uniswap/deployments.js'

// Their ES module builds do not load in Node.
const require = createRequire(import.meta.url)
const {CHAIN_TO_ADDRESSES_MAP} = require('@uniswap/sdk-core')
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
})
