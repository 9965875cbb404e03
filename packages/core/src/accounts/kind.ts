import type {Address, Hex} from 'viem'
import type {Call} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'
import type {WalletContext} from '../context.js'
import {addedKind, isBuiltIn, type NamedAccount} from '../keys/wallet.js'
import type {Historian} from '../protocol/history.js'
import type {Asset} from '../values/asset.js'
import type {ActionsError} from '../values/errors.js'
import type {Transfer} from '../write/report/changes.js'

/** A call as the chain has it. */
export type BareCall = Omit<Call, 'description'>

/** One write of an account that a plugin adds. */
export interface RelayRequest {
  context: WalletContext
  chain: Chain
  /** The key's smart wallet. The key's own address is `context.wallet.signer`. */
  sender: Address
  /** There is an idempotency key, which only the smart wallet can enforce. */
  keyed: boolean
  /** The key's signature of a hash. A simulation shows it to the RPC, so it must be of no use to anyone else. */
  sign(hash: Hex): Promise<Hex>
}

/** How the key gets the account to make some calls. */
export interface Relay {
  /** Who sends `calls`: the key's smart wallet, or its own address. Always `smart` for a keyed write. */
  via: 'eoa' | 'smart'
  calls: Call[]
  /** Names a revert of the account's own. Core finds the cause of any other by simulating as the account. */
  explain?(data: Hex, mined: boolean): ActionsError | undefined
}

/** One line of `doctor`'s report. Anything but a pass has a `reason` and a `fix`. */
export interface AccountCheck {
  name: string
  status: 'fail' | 'pass' | 'warn'
  message: string
  reason?: string
  fix?: string
}

/** What an account did within one operation or transaction. */
export interface AccountWrite {
  role?: 'agent' | 'owner'
  /** The calls that took effect, or those that were tried if all failed. Absent where they cannot be read. */
  calls?: BareCall[]
  /** The account's calls failed, though the transaction that carried them did not. */
  failed?: boolean
  /** What the account paid of the chain's own coin apart from its calls, such as a refund of gas. */
  paid?: Transfer[]
}

/** Reads an account's own events for history and status. */
export interface AccountHistorian extends Historian {
  /** Undefined if the account made no calls. `sent` is what its sender called, and `origin` sent the transaction. */
  writeIn(logs: Log[], account: Address, carrier: {sent: BareCall[]; origin: Address}): AccountWrite | undefined
  /** The payments of the chain's own coin that the account logged when it received them. */
  received?(logs: Log[], account: Address): Transfer[]
  /** The agents whose rights these logs gave or ended. */
  agentsIn?(chain: Chain, logs: Log[], account: Address): Promise<Address[]>
  /** Returns a reader of counters that the account's writes raise, by which they are found where there are no logs. */
  counters?(chain: Chain, account: Address): Promise<(past: Chain) => Promise<unknown>[]>
}

/** All that is particular to a kind of account. Nonces, gas, sending, replays and the policy are core's. */
export interface AccountDriver {
  /** Starts the write's reads, so that they share requests with the plan's. The function it returns throws a refusal. */
  relay(request: RelayRequest): (calls: Call[]) => Promise<Relay>
  /** The account's own calls inside those that the smart wallet made, for a replay. */
  unwrap(sent: BareCall[]): BareCall[]
  /** Which calls the key may make, whatever their amounts. Without this, all. */
  permits?(context: WalletContext, chain: Chain): Promise<(call: BareCall) => boolean>
  /** How much more of an asset the key may spend now. Undefined, or without this, there is no limit. */
  room?(context: WalletContext, chain: Chain, asset: Asset): Promise<bigint | undefined>
  /** The smart wallets that may act for the account. Each has its own nonces, so core looks for a key in them all. */
  senders?(context: WalletContext, chain: Chain): Promise<Address[]>
  /** What `--propose` returns: the calls in a form that someone else can review and run. */
  propose?(context: WalletContext, chain: Chain, calls: Call[]): object | Promise<object>
  /** The topics of the events that the account emits when it has made calls. It is enough for a plain history. */
  writeEvents?: Hex[]
  /** For a history that also names roles, failures and grants. It replaces `writeEvents`. */
  history?(): Promise<{historian: AccountHistorian}>
  /** The standing rights by which others can spend from the account, such as grants. `wallet exit` lists them as left. */
  rights?(context: WalletContext, chain: Chain): Promise<{what: string; why: string}[]>
  /** Its part of `doctor`'s report on one chain. */
  examine?(context: WalletContext, chain: Chain): Promise<AccountCheck[]>
}

/** A contract that holds funds, and makes the calls that the key asks it to. */
export interface AddedAccount extends NamedAccount {
  /** Loads only when a command needs it: `() => import('./driver.js')`. */
  driver(): Promise<{driver: AccountDriver}>
}

/**
 * The `actions:accounts` hook. It runs only when `--account` names a kind that core lacks.
 * @example
 * const hook: AccountsHook = async () => [{name: 'safe', address: safeIn, driver: () => import('./driver.js')}]
 */
export type AccountsHook = () => Promise<AddedAccount[]>

/** The driver of a wallet whose kind a plugin adds. */
export async function driverOf(context: WalletContext): Promise<AccountDriver> {
  const kind = await addedKind<AddedAccount>(context, {account: context.wallet.account})
  return (await kind.driver()).driver
}

/** Tells the calls that the key may make for the wallet, so that a plan can choose among them. */
export async function permittedCalls(context: WalletContext, chainId: number): Promise<(call: BareCall) => boolean> {
  const driver = context.wallet.sender && (await driverOf(context))
  return driver?.permits?.(context, context.chain(chainId)) ?? (() => true)
}

/** How much more of an asset the wallet's own rules let the key spend now, or undefined if they set no limit. */
export async function spendingRoom(context: WalletContext, chainId: number, asset: Asset): Promise<bigint | undefined> {
  const driver = context.wallet.sender && (await driverOf(context))
  return driver?.room?.(context, context.chain(chainId), asset)
}

/** The rights that others keep over a wallet whose kind a plugin adds. Empty for any other. */
export async function rightsOver(context: WalletContext, chainId: number): Promise<{what: string; why: string}[]> {
  if (isBuiltIn(context.wallet.account)) return []
  return (await driverOf(context)).rights?.(context, context.chain(chainId)) ?? []
}

/** `doctor`'s checks of a wallet whose kind a plugin adds. Empty for any other. */
export async function examineAccount(context: WalletContext, chain: Chain): Promise<AccountCheck[]> {
  const driver = context.wallet.sender && (await driverOf(context))
  return driver?.examine?.(context, chain) ?? []
}
