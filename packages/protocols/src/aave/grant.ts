import {
  type AllowedLendMarket,
  approvalRule,
  type Asset,
  type Call,
  CAPPED,
  FREE,
  type Granter,
  type Rule,
  type RuleScope,
  tokenOn,
} from '@actions-cli/core'
import type {Address} from 'viem'
import {aaveGatewayAbi, aavePoolAbi} from './abi.js'
import {type Leg, repayCall, supplyCall, withdrawCalls, wrapCall} from './calls.js'
import {aaveOn, readReserve} from './reserve.js'
import {sidesOf} from './sides.js'

function legOf({chain, holder}: Omit<RuleScope, 'note'>, asset: Asset, token: Address, amount: bigint): Leg {
  return {amount, label: '', native: tokenOn(asset, chain.id) === 'native', owner: holder, token}
}

const spending = (asset: Asset, {data, to, value}: Call): Rule => ({asset, data, to, value})

/** The approval of a token that stands for the asset, such as its wrapped form. */
function approvalOf({chain}: RuleScope, token: Address, asset: Asset, spender: Address): Rule[] {
  return approvalRule(chain, {...asset, address: {[chain.id]: token}}, spender)
}

/** Aave lets a deposit that backs a loan be withdrawn up to the brink of liquidation, and no rule can read health. */
async function hasLoan({chain, holder}: Omit<RuleScope, 'note'>): Promise<boolean> {
  const aave = aaveOn(chain)
  const pool = {abi: aavePoolAbi, address: aave.contract('aavePool')}
  return (await aave.read({...pool, functionName: 'getUserAccountData', args: [holder]})).debt > 0n
}

async function withdrawalRules(scope: RuleScope, {address, asset, name}: AllowedLendMarket): Promise<Rule[]> {
  const aave = aaveOn(scope.chain)
  const [{aToken}, owes] = await Promise.all([readReserve(aave, address), hasLoan(scope)])
  if (owes) {
    scope.note(`It cannot withdraw from ${name}, since the Safe has a loan on Aave that the deposit may back.`)
    return []
  }
  scope.note(`If the Safe later borrows on Aave, revoke this first: withdrawing from ${name} could get it liquidated.`)
  const leg = legOf(scope, asset, address, FREE)
  const calls = [...withdrawCalls(aave, leg), ...(leg.native ? withdrawCalls(aave, {...leg, amount: 'max'}) : [])]
  const approvals = leg.native ? approvalOf(scope, aToken, asset, aave.contract('aaveWethGateway')) : []
  return [...approvals, ...calls].map(({data, to}) => ({data, to}))
}

export const granter: Granter = {
  abi: [...aavePoolAbi, ...aaveGatewayAbi],

  async lend(scope, market) {
    const {address, asset} = market
    const aave = aaveOn(scope.chain)
    return [
      ...approvalRule(scope.chain, asset, aave.contract('aavePool')),
      spending(asset, supplyCall(aave, legOf(scope, asset, address, CAPPED))),
      ...(await withdrawalRules(scope, market)),
    ]
  },

  async hazard(scope, {address, asset, name}) {
    if (!(await hasLoan(scope))) return undefined
    // Every grant that can withdraw has this call. What follows it, for ETH, only unwraps.
    const rules = withdrawCalls(aaveOn(scope.chain), legOf(scope, asset, address, FREE)).slice(0, 1)
    return {
      risk: `withdraw from ${name}, which may back the Safe's loan on Aave, up to the brink of liquidation`,
      rules,
    }
  },

  repay(scope, market) {
    const aave = aaveOn(scope.chain)
    const {asset, native, token} = sidesOf(market).debt
    const {symbol} = asset.metadata
    if (native) scope.note(`Repaying ${symbol} on Aave counts twice against its cap: once wrapped, and once repaid.`)
    return [
      ...approvalOf(scope, token, asset, aave.contract('aavePool')).map((rule) => ({...rule, asset})),
      ...(native ? [spending(asset, wrapCall(token, CAPPED, ''))] : []),
      spending(asset, repayCall(aave, legOf(scope, asset, token, CAPPED))),
    ]
  },
}
