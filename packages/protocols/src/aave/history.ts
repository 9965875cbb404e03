import {
  allowedBorrowMarkets,
  allowedLendMarkets,
  type Chain,
  type Deed,
  type Historian,
  type Log,
  type PastWrite,
  sameAddress,
  sum,
} from '@actions-cli/core'
import {type Address, toEventSelector} from 'viem'
import {callsTo, isOneOf, unwrappings} from '../shared/history.js'
import {aaveDeployments} from './deployments.js'
import {assets, positions} from './positions.js'

const SUPPLY = toEventSelector('Supply(address,address,address,uint256,uint16)')
const WITHDRAW = toEventSelector('Withdraw(address,address,address,uint256)')
const BORROW = toEventSelector('Borrow(address,address,address,uint256,uint8,uint256,uint16)')
const REPAY = toEventSelector('Repay(address,address,address,uint256,bool)')
const LIQUIDATION = toEventSelector('LiquidationCall(address,address,address,uint256,uint256,address,bool)')
const UNWRAPPED = toEventSelector('Withdrawal(address,uint256)')
const MODE_SET = toEventSelector('UserEModeSet(address,uint8)')

type Reserves = Record<'collateralReserve' | 'debtReserve', Address>

const contractOf = ({id, settings}: Chain, name: 'aavePool' | 'aaveWethGateway'): Address | undefined =>
  settings.contracts?.[name] ?? aaveDeployments[id]?.[name]

/** The gateway withdraws as itself, for whoever calls it. */
function isWallets({address, topics}: Log, write: PastWrite): boolean {
  const {chain, wallet} = write
  const gateway = callsTo(write, [contractOf(chain, 'aaveWethGateway')])[0]?.to
  const owner = topics[{[LIQUIDATION]: 3, [MODE_SET]: 1}[topics[0]!] ?? 2]
  return sameAddress(address, contractOf(chain, 'aavePool')) && isOneOf(owner, [wallet, gateway])
}

/** The configured markets with these reserves, which are events' words. Either may be left out. */
function loansWith({chain, config}: PastWrite, collateral?: string, debt?: string): string[] {
  return allowedBorrowMarkets(config).flatMap((market) => {
    const reserves = (market as {aave?: Reserves}).aave
    const fits = (word: string | undefined, side: keyof Reserves): boolean => !word || isOneOf(word, [reserves![side]])
    return reserves && market.chainId === chain.id && fits(collateral, 'collateralReserve') && fits(debt, 'debtReserve')
      ? [market.name]
      : []
  })
}

const onlyOne = (names: string[]): string | undefined => (names.length === 1 ? names[0] : undefined)

/** A deposit is also collateral, so it counts as that beside a change of debt, or where it is no lend market. */
function ofDeposit({topics: [event, reserve]}: Log, write: PastWrite, debt: string | undefined): Deed {
  const {chain, config} = write
  const lent = allowedLendMarkets(config).find(
    ({address, chainId, provider}) => provider === 'aave' && chainId === chain.id && isOneOf(reserve, [address]),
  )
  const loans = loansWith(write, reserve, debt)
  if (loans.length === 0 || (lent && !debt))
    return {command: event === SUPPLY ? 'lend open' : 'lend close', market: lent?.name}
  return {command: `borrow ${event === SUPPLY ? 'deposit' : 'withdraw'}-collateral`, market: onlyOne(loans)}
}

export const historian: Historian = {
  assets,
  positions,

  deedOf(log, write) {
    const [event, reserve] = log.topics
    if (event === LIQUIDATION && isWallets(log, write)) {
      return {command: 'liquidated', market: onlyOne(loansWith(write, reserve, log.topics[2]))}
    }
    const other = {[BORROW]: SUPPLY, [REPAY]: WITHDRAW, [SUPPLY]: BORROW, [WITHDRAW]: REPAY}[event!]
    if (!(other || event === MODE_SET) || !isWallets(log, write)) return undefined
    if (!other) return {command: 'borrow set-mode'}
    const beside = write.logs.find((each) => each.topics[0] === other && isWallets(each, write))?.topics[1]
    if (event === SUPPLY || event === WITHDRAW) return ofDeposit(log, write, beside)
    return {
      command: event === BORROW ? 'borrow open' : 'borrow repay',
      market: onlyOne(loansWith(write, beside, reserve)),
    }
  },

  nativePaid(write) {
    const gateway = [contractOf(write.chain, 'aaveWethGateway')]
    const withdraws = callsTo(write, gateway).some(
      ({data, value}) => value === 0n && isOneOf(data.slice(138, 202), [write.wallet]),
    )
    const unwraps = write.logs.filter(({topics}) => topics[0] === UNWRAPPED)
    return withdraws ? sum(unwrappings(unwraps, gateway)) : 0n
  },
}
