export {mindingOtherAccounts} from './overlooked.js'
export {ENTRY_POINT, smartWalletAddress, WALLET_FACTORY} from './smart-address.js'
export {loadWallet, type Wallet, walletInUse} from './wallet.js'
