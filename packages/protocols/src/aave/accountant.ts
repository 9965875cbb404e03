import {type Accountant, addressInTopic, type Asset, type LoggedWrite, type Power, sameAddress} from '@actions-cli/core'
import {type Address, encodeFunctionData, pad, parseAbi, toEventSelector} from 'viem'
import {aavePoolAbi} from './abi.js'
import {readListed, reserveTokens} from './listing.js'
import {aaveOn, hasAave} from './reserve.js'
import {healthFactorOf, statement} from './statement.js'

const debtTokenAbi = /* @__PURE__ */ parseAbi([
  'function borrowAllowance(address owner, address spender) view returns (uint256)',
  'function approveDelegation(address spender, uint256 amount)',
])
const DELEGATED = 'BorrowAllowanceDelegated(address,address,address,uint256)'
/** An aToken logs this when it changes hands, which the pool itself need not log. */
const BALANCE_TRANSFER = 'BalanceTransfer(address,address,uint256,uint256)'

/** Credit delegation: a spender may borrow an asset for itself, and the owner owes it. */
function creditOf({metadata}: Asset, debtToken: Address, owner: Address): Power {
  const symbol = metadata.symbol
  const abi = debtTokenAbi
  return {
    kind: 'credit',
    token: debtToken,
    symbol,
    decimals: metadata.decimals,
    contract: debtToken,
    topics: [toEventSelector(DELEGATED), pad(owner)],
    spenderIn: ({topics}) => addressInTopic(topics[2]),
    async read(chain, spender) {
      const amount = await chain.tryRead({
        abi,
        address: debtToken,
        args: [owner, spender],
        functionName: 'borrowAllowance',
      })
      return amount === undefined ? undefined : {amount}
    },
    revocations: (spender) => [encodeFunctionData({abi, args: [spender, 0n], functionName: 'approveDelegation'})],
  }
}

function touchesAave({chain, logs}: LoggedWrite): boolean {
  if (!hasAave(chain)) return false
  const [pool, transfer] = [aaveOn(chain).contract('aavePool'), toEventSelector(BALANCE_TRANSFER)]
  return logs.some(({address, topics}) => sameAddress(address, pool) || topics[0] === transfer)
}

export const accountant: Accountant = {
  statement,

  async approvable(context, chain, owner) {
    const listed = await Promise.all((await reserveTokens(chain)).map((token) => readListed(context, chain, token)))
    return {
      tokens: listed.flatMap(({asset, reserve}) => [
        asset,
        {
          ...asset,
          address: {[chain.id]: reserve.aToken},
          metadata: {...asset.metadata, symbol: `a${asset.metadata.symbol}`},
        },
      ]),
      powers: listed.map(({asset, reserve}) => creditOf(asset, reserve.debtToken, owner)),
    }
  },

  loansTouched(write) {
    if (!touchesAave(write)) return []
    const pool = {abi: aavePoolAbi, address: aaveOn(write.chain).contract('aavePool')}
    const totals = {...pool, args: [write.owner], functionName: 'getUserAccountData'} as const
    return [{market: 'Aave', healthFactor: async (chain) => healthFactorOf(await chain.read(totals))}]
  },
}
