export {amountToSpend, spendable} from './spendable.js'
export {
  type AccountCheck,
  type AccountDriver,
  type AccountsHook,
  type AddedAccount,
  type BareCall,
  permittedCalls,
  type Relay,
  type RelayRequest,
} from './kind.js'
