export {amountToSpend, spendable} from './spendable.js'
export {
  type AccountCheck,
  type AccountDriver,
  type AccountHistorian,
  type AccountsHook,
  type AccountWrite,
  type AddedAccount,
  type BareCall,
  permittedCalls,
  type Relay,
  type RelayRequest,
  spendingRoom,
} from './kind.js'
export type {WalletChoice} from '../keys/wallet.js'
export {keyHasRun} from './key-use.js'
