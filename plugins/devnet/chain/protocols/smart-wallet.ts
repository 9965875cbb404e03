import {addresses} from '../../src/addresses.js'
import type {Protocol} from '../tools/deployer.js'
import {compile} from '../tools/solc.js'

export const smartWallet: Protocol = async () => {
  const {StandInWallet, StandInWalletFactory} = await compile({
    solc: '0.8.26',
    contracts: {
      StandInWallet: 'contracts/StandInWallet.sol',
      StandInWalletFactory: 'contracts/StandInWalletFactory.sol',
    },
  })

  return async (chain) => {
    await chain.place(addresses.walletImplementation, StandInWallet)
    await chain.place(addresses.walletFactory, StandInWalletFactory, [addresses.walletImplementation])
  }
}
