import {
  allowedBorrowMarkets,
  allowedLendMarkets,
  type Asset,
  type Historian,
  type Log,
  type Position,
  type Quantity,
  sameAddress,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {type Address, erc20Abi, type Log as ViemLog, parseAbi, parseEventLogs} from 'viem'
import {aTokenAbi} from './abi.js'
import {type Listed, readListed, reserveTokens} from './listing.js'

const RAY = 10n ** 27n
/** Each event's two amounts are rounded, in a direction that depends on Aave's version, and so is our division. */
const ROUNDING = 2n

/** aTokens and debt tokens log the same events. `interest` accrued since the owner's last change, and `value` includes it. */
const events = parseAbi([
  'event Mint(address indexed caller, address indexed owner, uint256 value, uint256 interest, uint256 index)',
  'event Burn(address indexed owner, address indexed target, uint256 value, uint256 interest, uint256 index)',
  'event Transfer(address indexed from, address indexed to, uint256 value)',
  'event BalanceTransfer(address indexed from, address indexed to, uint256 scaled, uint256 index)',
])

type Label = Pick<Position, 'asset' | 'kind' | 'market'>
type Owner = Parameters<NonNullable<Historian['positions']>>[0]

function movedBy(logs: Log[], wallet: Address): Quantity {
  const moved = {amount: 0n, rounding: 0n, units: 0n}
  for (const {args, eventName} of parseEventLogs({abi: events, logs: logs as ViemLog[]})) {
    if (eventName === 'Mint' || eventName === 'Burn') {
      if (!sameAddress(args.owner, wallet)) continue
      const amount = (eventName === 'Mint' ? args.value : -args.value) - args.interest
      moved.amount += amount
      moved.units += (amount * RAY) / args.index
      moved.rounding += ROUNDING
      continue
    }
    const sign = BigInt(sameAddress(args.to, wallet)) - BigInt(sameAddress(args.from, wallet))
    if (eventName === 'BalanceTransfer') moved.units += sign * args.scaled
    // A mint or a burn logs a Transfer too, and has been counted above.
    else if (![args.from, args.to].includes(ZERO_ADDRESS)) moved.amount += sign * args.value
  }
  return moved
}

function positionIn(contract: Address, wallet: Address, label: Label): Position {
  const call = {address: contract, args: [wallet]} as const
  return {
    ...label,
    contract,
    async read(chain) {
      const [amount = 0n, units = 0n] = await Promise.all([
        chain.tryRead({...call, abi: erc20Abi, functionName: 'balanceOf'}),
        chain.tryRead({...call, abi: aTokenAbi, functionName: 'scaledBalanceOf'}),
      ])
      return {amount, units}
    },
    movedBy: (logs) => movedBy(logs, wallet),
  }
}

/** A reserve can be in several markets, or in none. Its deposit and its debt each go by the first that has them. */
function labelsOf({chain, config}: Owner, token: Address, {metadata}: Asset): Record<'debt' | 'deposit', Label> {
  const loans = allowedBorrowMarkets(config).filter(({chainId}) => chainId === chain.id)
  const lent = allowedLendMarkets(config).find(
    ({address, chainId, provider}) => provider === 'aave' && chainId === chain.id && sameAddress(address, token),
  )
  const pledged = loans.find(({aave}) => sameAddress(aave?.collateralReserve, token))
  const owed = loans.find(({aave}) => sameAddress(aave?.debtReserve, token))
  const unlisted = `Aave ${metadata.symbol}`
  return {
    deposit: {
      market: (lent ?? pledged)?.name ?? unlisted,
      kind: pledged && !lent ? 'collateral' : 'shares',
      asset: (lent?.asset ?? pledged?.collateralAsset)?.metadata ?? metadata,
    },
    debt: {market: owed?.name ?? unlisted, kind: 'debt', asset: owed?.borrowAsset.metadata ?? metadata},
  }
}

async function listedOn(owner: Owner): Promise<(Listed & {token: Address})[]> {
  const tokens = await reserveTokens(owner.chain)
  return Promise.all(tokens.map(async (token) => ({...(await readListed(owner, owner.chain, token)), token})))
}

/** Aave has one account for all reserves, and another app or a liquidator can change any of them. So all are watched. */
export async function positions(owner: Owner): Promise<Position[]> {
  return (await listedOn(owner)).flatMap(({asset, reserve, token}) => {
    const {debt, deposit} = labelsOf(owner, token, asset)
    return [positionIn(reserve.aToken, owner.wallet, deposit), positionIn(reserve.debtToken, owner.wallet, debt)]
  })
}

/** Whatever can be borrowed can land in the wallet. */
export async function assets(owner: Owner): Promise<Asset[]> {
  return (await listedOn(owner)).map(({asset}) => asset)
}
