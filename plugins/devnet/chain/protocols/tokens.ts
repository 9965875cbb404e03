import {addresses, BASE_SEPOLIA} from '../../src/addresses.js'
import {artifact} from '../tools/artifacts.js'
import type {Protocol} from '../tools/deployer.js'
import {compile} from '../tools/solc.js'

export const testTokens: Protocol = async () => {
  const weth = artifact('@aave/core-v3/artifacts/contracts/dependencies/weth/WETH9.sol/WETH9.json')
  const {TestToken, TetherLikeToken} = await compile({
    solc: '0.8.26',
    contracts: {TestToken: 'contracts/TestToken.sol', TetherLikeToken: 'contracts/TetherLikeToken.sol'},
  })

  return async (chain) => {
    const {WETH, USDC, USDT} = chain.id === BASE_SEPOLIA ? addresses.baseSepolia : addresses.opSepolia
    await chain.place(WETH, weth)
    await chain.place(USDC, TestToken, ['USDC', 'USDC', 6, false])
    await chain.place(USDT, TetherLikeToken)
    if (chain.id !== BASE_SEPOLIA) return
    await chain.place(addresses.baseSepolia.USDC_DEMO, TestToken, ['Demo USDC', 'USDC_DEMO', 6, true])
    await chain.place(addresses.baseSepolia.OP_DEMO, TestToken, ['Demo OP', 'OP_DEMO', 18, true])
  }
}
