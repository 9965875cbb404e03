// Everything that a plugin may use. Once released, an export stays.
export * as Args from '@oclif/core/args'
export * as Flags from '@oclif/core/flags'

export {parseAddress, sameAddress, ZERO_ADDRESS} from './address.js'
export {describeAmount, displayAmount, formatAmount, MAX_UINT256, parseAmount} from './amount.js'
export {type Asset, assetShape, type Token, tokenOn} from './asset.js'
export {describeChain, findChainId} from './chain/catalog.js'
export type {Chain} from './chain/client.js'
export type {Log} from './chain/replies.js'
export {BaseCommand, type Effect, type ResultOf} from './command/base.js'
export {amountOrMaxFlags, approvalFlags, chainFlags, chainListFlags, parseAmountOrMax} from './command/flags.js'
export {ReadCommand, WalletCommand, type WalletContext} from './command/read.js'
export {type FieldsOf, WriteCommand} from './command/write.js'
export {
  allowedAssets,
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  allowedLendMarkets,
  type AllowedSwapMarket,
  allowedSwapMarkets,
} from './config/allowed.js'
export {chainVariable} from './config/chains.js'
export {demoConfig, loadConfig} from './config/load.js'
export type * from './config/types.js'
export {isHttpUrl} from './config/url.js'
export {type Context, createContext} from './context.js'
export {ActionsError, type ErrorCode, exitCodes, isActionsError, toActionsError} from './errors.js'
export * from './namespaces/swap.js'
export * from './namespaces/borrow.js'
export * from './namespaces/health.js'
export * from './namespaces/lend.js'
export * from './namespaces/markets.js'
export {errorJson, resultJson} from './output/json.js'
export {redactUrl, withoutCredentials} from './redact.js'
export {chainsWithAsset, matchAssets, resolveAsset} from './resolve/asset.js'
export {type ChainFlags, resolveChain, resolveChains} from './resolve/chain.js'
export {type ProvidersHook, resolveProviders} from './resolve/engine.js'
export {resolveMarket} from './resolve/market.js'
export {type Recipient, type ResolveNameHook, resolveRecipient} from './resolve/recipient.js'
export {ambiguousName, unknownName} from './resolve/unknown.js'
export {invoke} from './runner/invoke.js'
export {type Env, type Session, sleep} from './session.js'
export * as shape from './shape.js'
export {inertText, quoted} from './text.js'
export {ENTRY_POINT, smartWalletAddress, WALLET_FACTORY} from './wallet/smart-address.js'
export {loadWallet, type Wallet} from './wallet/wallet.js'
export {approvalCalls} from './write/approval.js'
export {type Transfer, transfersIn} from './write/changes.js'
export type {Call, Explanation, Intent, Outcome, Plan, Revert, Spend} from './write/intent.js'
export {type AssetChange, type Write, writeShape} from './write/result.js'
export {spendable} from './write/spendable.js'
