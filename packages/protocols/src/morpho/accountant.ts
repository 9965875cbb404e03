import {
  type Accountant,
  addressInTopic,
  ActionsError,
  type Chain,
  healthOf,
  MAX_UINT256,
  type Power,
  sameAddress,
} from '@actions-cli/core'
import {
  type Address,
  encodeFunctionData,
  type Hex,
  type Log,
  pad,
  parseAbi,
  parseEventLogs,
  toEventSelector,
} from 'viem'
import {morphoAbi} from './abi.js'
import {blueOn, hasMorpho, readPosition} from './loan.js'
import type {MarketParams} from './math.js'
import {namedMarkets} from './places.js'
import {statement} from './statement.js'

const abi = /* @__PURE__ */ parseAbi([
  'function isAuthorized(address owner, address spender) view returns (bool)',
  'function setAuthorization(address spender, bool isAuthorized)',
])
const AUTHORIZED = 'SetAuthorization(address,address,address,bool)'

/** Whoever is authorized may withdraw and borrow for itself, in every market and with no limit. */
function authorizationOf(morpho: Address, owner: Address): Power {
  return {
    kind: 'authorization',
    token: morpho,
    symbol: 'Morpho',
    decimals: 0,
    contract: morpho,
    topics: [toEventSelector(AUTHORIZED), null, pad(owner)],
    spenderIn: ({topics}) => addressInTopic(topics[3]),
    async read(chain, spender) {
      const isAuthorized = await chain.tryRead({
        abi,
        address: morpho,
        args: [owner, spender],
        functionName: 'isAuthorized',
      })
      return isAuthorized === undefined ? undefined : {amount: isAuthorized ? MAX_UINT256 : 0n}
    },
    revocations: (spender) => [encodeFunctionData({abi, args: [spender, false], functionName: 'setAuthorization'})],
  }
}

async function healthIn(chain: Chain, marketId: Hex, owner: Address, known?: MarketParams): Promise<null | number> {
  const marketParams =
    known ?? (await chain.read({...blueOn(chain), args: [marketId], functionName: 'idToMarketParams'}))
  const {debt, exposure} = await readPosition(chain, {marketId, marketParams, name: marketId}, owner)
  if (exposure) return healthOf(exposure).healthFactor
  if (debt === 0n) return null
  throw new ActionsError('onchain', 'oracle_unavailable', "The market's oracle gives no price.")
}

export const accountant: Accountant = {
  statement,

  approvable: (_, chain, owner) =>
    Promise.resolve({tokens: [], powers: hasMorpho(chain) ? [authorizationOf(blueOn(chain).address, owner)] : []}),

  loansTouched({chain, context, logs, owner}) {
    if (!hasMorpho(chain)) return []
    const own = logs.filter(({address}) => sameAddress(address, blueOn(chain).address)) as Log[]
    const events = parseEventLogs({abi: morphoAbi, logs: own}).filter(({args}) => sameAddress(args.onBehalf, owner))
    return [...new Set(events.map(({args}) => args.id))].map((id) => {
      const market = namedMarkets(context, chain).find(({marketId}) => sameAddress(marketId, id))
      return {
        market: market?.name ?? `Morpho market ${id}`,
        healthFactor: (state) => healthIn(state, id, owner, market?.marketParams),
      }
    })
  },
}
