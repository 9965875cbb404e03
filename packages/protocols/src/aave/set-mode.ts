import {
  ActionsError,
  type AllowedBorrowMarket,
  type Chain,
  inertText,
  type ModeChange,
  sameAddress,
} from '@actions-cli/core'
import {type Address, encodeFunctionData} from 'viem'
import {aavePoolAbi} from './abi.js'
import {type Account, BPS, exposureOf, readAccount, readHolding, readStake, type Stake} from './account.js'
import {lendingRefusal, type Mode, readMode, termsOf} from './mode.js'
import {type Aave, aaveOn} from './reserve.js'
import {sidesOf} from './sides.js'
import {standingOf} from './standing.js'

const LAST_MODE = 255

const nameOf = ({id, label}: Mode): string => `${id}${label && ` (${inertText(label, 40)})`}`

/** The modes that lend the market's debt, and give its collateral their own terms. */
async function modesFor(aave: Aave, {held, owed}: Account): Promise<Mode[]> {
  const ids = Array.from({length: LAST_MODE}, (_, index) => index + 1)
  const pool = {abi: aavePoolAbi, address: aave.contract('aavePool'), functionName: 'getEModeCategoryData'} as const
  const modes = await Promise.all(
    ids.map(async (id) => ((await aave.read({...pool, args: [id]})).ltv > 0 ? readMode(aave, id) : undefined)),
  )
  return modes.filter(
    (mode): mode is Mode =>
      !!mode && termsOf(held.reserve, mode).ltv === mode.ltv && !lendingRefusal(owed!.reserve, mode),
  )
}

async function unknownMode(aave: Aave, account: Account, id: number): Promise<ActionsError> {
  const modes = await modesFor(aave, account)
  const choices = modes.map((mode) => `${nameOf(mode)}, which lends ${Number(mode.ltv) / 100}%`).join('; ')
  return new ActionsError('validation', 'unknown_category', `Aave has no efficiency mode ${id} on this chain.`, {
    details: {choices: modes.map((mode) => mode.id)},
    hint: choices ? `The modes for this market's assets: ${choices}.` : "No mode has both of this market's assets.",
  })
}

async function otherCollateral(aave: Aave, owner: Address, own: Address): Promise<Stake[]> {
  const tokens = await aave.read({
    abi: aavePoolAbi,
    address: aave.contract('aavePool'),
    functionName: 'getReservesList',
  })
  const stakes = tokens
    .filter((token) => !sameAddress(token, own))
    .map(async (token) =>
      (await readHolding(aave, token, owner)).isCollateral ? [await readStake(aave, token, owner)] : [],
    )
  return (await Promise.all(stakes)).flat()
}

/** A mode changes the terms of all the account's collateral, so each is valued again. */
export async function setMode(
  chain: Chain,
  market: AllowedBorrowMarket,
  owner: Address,
  id: number,
): Promise<ModeChange> {
  const aave = aaveOn(chain)
  const {collateral, debt} = sidesOf(market)
  const [account, mode, stakes] = await Promise.all([
    readAccount(aave, owner, collateral.token, debt.token),
    id > LAST_MODE ? undefined : readMode(aave, id),
    otherCollateral(aave, owner, collateral.token),
  ])
  if (id > 0 && !mode?.liquidationThreshold) throw await unknownMode(aave, account, id)

  const limit = (ratio: 'liquidationThreshold' | 'ltv'): bigint =>
    stakes.reduce(
      (sum, {price, reserve, supplied}) => sum + (supplied * price * termsOf(reserve, mode)[ratio]) / BPS,
      0n,
    )
  const others = {
    ...account.exposure.others,
    borrowLimit: limit('ltv'),
    liquidationLimit: limit('liquidationThreshold'),
  }
  const changed = {...account, mode}
  const data = encodeFunctionData({abi: aavePoolAbi, args: [id], functionName: 'setUserEMode'})
  const description = mode ? `Enter Aave's efficiency mode ${nameOf(mode)}` : "Leave Aave's efficiency mode"
  return {
    calls: [{to: aave.contract('aavePool'), data, value: 0n, description}],
    after: standingOf(aave, market, {...changed, exposure: exposureOf(changed, others)}),
  }
}
