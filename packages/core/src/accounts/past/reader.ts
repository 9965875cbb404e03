// This folder reads what has happened to a wallet, for `wallet history` and `wallet status` alike.
//
// A `Reader` gathers what is needed to understand one wallet on one chain. `acts.ts` cuts a transaction into the acts
// that concern the wallet, `flows.ts` lists what each act moved, and `parties.ts` says who acted and who was paid.
// `holdings.ts` reads the wallet's balances at any block, which is what those acts must add up to.
import {type Address, erc20Abi} from 'viem'
import type {Chain} from '../../chain/client.js'
import {allowedBorrowMarkets, allowedLendMarkets, type AllowedLendMarket} from '../../config/allowed.js'
import type {WalletContext} from '../../context.js'
import {isBuiltIn} from '../../keys/wallet.js'
import type {Historian, Position} from '../../protocol/history.js'
import {installedProtocols} from '../../protocol/registry.js'
import {isContractCode, sameAddress} from '../../values/address.js'
import {isActionsError} from '../../values/errors.js'
import {assetsByToken, netChanges} from '../../write/report/changes.js'
import {type AccountDriver, type AccountHistorian, type BareCall, driverOf} from '../kind.js'
import {type Owner, type Ownership, readOwnership} from '../smart/owners.js'

/** What reading one wallet's past takes. */
export interface Reader {
  context: WalletContext
  chain: Chain
  historians: Historian[]
  /** For a kind of account that a plugin adds. */
  account?: AccountHistorian & Pick<AccountDriver, 'unwrap'>
  /** A smart wallet's signers, as they are now. */
  owners: Owner[]
  /** The address is a contract of a kind that `--account` does not name. */
  foreign: boolean
  positions: Position[]
  /** The configured markets whose positions cannot be read. */
  unread: string[]
  /** Reads the counters of a kind of account that a plugin adds. */
  counters?: (past: Chain) => Promise<unknown>[]
}

/** A driver with no historian is known by its `writeEvents`, and by the calls that it can unwrap. */
async function accountOf(context: WalletContext): Promise<Reader['account']> {
  if (isBuiltIn(context.wallet.account)) return undefined
  const driver = await driverOf(context)
  const unwrap = (sent: BareCall[]): BareCall[] => driver.unwrap(sent)
  const events: (string | undefined)[] = driver.writeEvents ?? []
  const plain: AccountHistorian = {
    deedOf: () => undefined,
    writeIn(logs, account, {sent}) {
      if (!logs.some(({address, topics}) => sameAddress(address, account) && events.includes(topics[0])))
        return undefined
      const calls = unwrap(sent)
      return {calls: calls.length > 0 ? calls : undefined}
    },
  }
  return {...((await driver.history?.())?.historian ?? plain), unwrap}
}

async function sharesIn(chain: Chain, {address, asset, name}: AllowedLendMarket, owner: Address): Promise<Position> {
  const token = {abi: erc20Abi, address}
  const decimals = await chain.read({...token, functionName: 'decimals'})
  return {
    market: name,
    kind: 'shares',
    asset: {decimals, symbol: `${asset.metadata.symbol} vault shares`},
    contract: address,
    async read(past) {
      const units = (await past.tryRead({...token, args: [owner], functionName: 'balanceOf'})) ?? 0n
      return {amount: units, units}
    },
    movedBy(logs) {
      const units = netChanges(logs, owner).get(address.toLowerCase()) ?? 0n
      return {amount: units, units}
    },
  }
}

/** Undefined where the chain contradicts the config, or has no such wallet. A network failure still throws. */
function unlessMissing<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (isActionsError(error) && error.code !== 'network' && error.reason !== 'wrong_chain') return undefined
    throw error
  })
}

async function positionsOf(
  context: WalletContext,
  chain: Chain,
  historians: Map<string, Historian>,
): Promise<Pick<Reader, 'positions' | 'unread'>> {
  const {config, wallet} = context
  const assets = assetsByToken(context, chain)
  const lent = allowedLendMarkets(config).filter(({chainId}) => chainId === chain.id)
  const loans = allowedBorrowMarkets(config).filter(({chainId}) => chainId === chain.id)
  // A market that goes by the address of an asset, as Aave's do, has no shares there.
  const vaults = lent.filter(({address}) => !assets.has(address.toLowerCase()))
  const others = [...lent.filter((market) => !vaults.includes(market)), ...loans]
  const providers = [...new Set([...lent, ...loans].map(({provider}) => provider))]
  const [listed, shares] = await Promise.all([
    Promise.all(
      providers.map((name) =>
        unlessMissing(Promise.resolve(historians.get(name)?.positions?.({chain, config, wallet: wallet.address}))),
      ),
    ),
    Promise.all(vaults.map((market) => unlessMissing(sharesIn(chain, market, wallet.address)))),
  ])
  const own = listed.flatMap((positions) => positions ?? [])
  const isListed = (name: string): boolean => own.some(({kind, market}) => kind === 'shares' && market === name)
  return {
    positions: [...shares.flatMap((position) => (position && !isListed(position.market) ? position : [])), ...own],
    unread: [
      ...vaults.filter(({name}, index) => !shares[index] && !isListed(name)),
      ...others.filter(({provider}) => !listed[providers.indexOf(provider)]),
    ].map(({name}) => name),
  }
}

/** A context in which the tokens that the protocols list are known too. They go among the blocked assets, which allows nothing. */
async function knowingListed(context: WalletContext, chain: Chain, historians: Historian[]): Promise<WalletContext> {
  const {config, wallet} = context
  const known = assetsByToken(context, chain)
  const lists = await Promise.all(
    historians.map((each) => unlessMissing(Promise.resolve(each.assets?.({chain, config, wallet: wallet.address})))),
  )
  const added = lists.flatMap((list) => list ?? []).filter(({address}) => !known.has(address[chain.id]!.toLowerCase()))
  return {
    ...context,
    config: {...config, assets: {...config.assets, block: [...(config.assets?.block ?? []), ...added]}},
  }
}

/** Whether the address is a contract other than a smart wallet of ours, whose writes we could not tell from others'. */
async function isForeign({wallet}: WalletContext, chain: Chain, ownership?: Ownership): Promise<boolean> {
  if (wallet.account !== 'smart' || ownership?.deployed || wallet.creation) return false
  const code = String(await chain.request({method: 'eth_getCode', params: [wallet.address, 'latest']}))
  return isContractCode(code)
}

export async function openReader(context: WalletContext, chain: Chain): Promise<Reader> {
  const {cli, wallet} = context
  const [account, protocols] = await Promise.all([accountOf(context), installedProtocols(cli)])
  const loading = protocols.flatMap(
    ({history, name}) => history?.().then((part) => [name, part.historian] as const) ?? [],
  )
  const historians = new Map(await Promise.all(loading))
  const [knowing, positions, ownership, counters] = await Promise.all([
    knowingListed(context, chain, [...historians.values()]),
    positionsOf(context, chain, historians),
    wallet.account === 'smart' ? unlessMissing(readOwnership(chain, wallet)) : undefined,
    account?.counters && unlessMissing(account.counters(chain, wallet.address)),
  ])
  const all = [...historians.values(), ...(account ? [account] : [])]
  const foreign = await isForeign(context, chain, ownership)
  return {
    account,
    chain,
    context: knowing,
    counters,
    foreign,
    historians: all,
    owners: ownership?.owners ?? [],
    ...positions,
  }
}
