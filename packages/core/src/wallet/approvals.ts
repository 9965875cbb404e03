import {type Address, checksumAddress, parseAbi} from 'viem'
import type {Call} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import type {WalletContext} from '../context.js'
import {word} from '../keys/smart-address.js'
import {readListing} from '../protocol/markets.js'
import {sameAddress} from '../values/address.js'
import {formatAmount, MAX_UINT256} from '../values/amount.js'
import * as shape from '../values/shape.js'
import {UNLIMITED} from '../write/plan/approval.js'
import {type Exposed, knownExposure, permit2On, type Spender} from './spenders.js'

/** Has approved nothing, since nobody holds its key. */
const NOBODY: Address = '0x000000000000000000000000000000000000dEaD'

const abi = parseAbi(['function allowance(address, address) view returns (uint256)'])
const permit2Abi = parseAbi(['function allowance(address, address, address) view returns (uint160, uint48, uint48)'])

export const approvalShape = shape.object({
  chainId: shape.integer(),
  symbol: shape.text(),
  token: shape.address(),
  spender: shape.address(),
  spenderName: shape.text(),
  amountRaw: shape.raw(),
  amountFormatted: shape.text(),
  unlimited: shape.boolean(),
  expiresAt: shape.optional(shape.integer('Unix seconds. Only an allowance that Permit2 keeps has it.')),
})

export type Approval = shape.Infer<typeof approvalShape>

async function approvalsOf(chain: Chain, owner: Address, exposed: Exposed): Promise<Approval[]> {
  const {decimals, permitted, spenders, symbol, token} = exposed
  const permit2 = permit2On(chain)
  const allowance = (from: Address, to: Address): Promise<bigint | undefined> =>
    chain.tryRead({abi, address: token, args: [from, to], functionName: 'allowance'})
  const [now, everyones, direct, kept] = await Promise.all([
    chain.timestamp(),
    allowance(NOBODY, permit2),
    Promise.all(spenders.map(({address}) => allowance(owner, address))),
    Promise.all(
      permitted.map(({address}) =>
        chain.tryRead({abi: permit2Abi, address: permit2, args: [owner, token, address], functionName: 'allowance'}),
      ),
    ),
  ])
  const entry = ({address, name}: Spender, amountRaw = 0n, expiresAt?: number): Approval => ({
    chainId: chain.id,
    symbol,
    token,
    spender: checksumAddress(address),
    spenderName: name,
    amountRaw,
    amountFormatted: formatAmount(amountRaw, decimals),
    unlimited: amountRaw >= UNLIMITED,
    expiresAt,
  })
  // Some tokens give Permit2 an allowance for every holder, which is no approval and cannot be revoked.
  const isFixed = ({expiresAt, spender}: Approval): boolean =>
    everyones === MAX_UINT256 && expiresAt === undefined && sameAddress(spender, permit2)
  return [
    ...spenders.map((spender, index) => entry(spender, direct[index])),
    ...permitted.map((spender, index) => entry(spender, kept[index]?.[0], kept[index]?.[1])),
  ].filter((approval) => approval.amountRaw > 0n && (approval.expiresAt ?? now) >= now && !isFixed(approval))
}

/** The wallet's live allowances among some tokens and spenders. */
export async function readApprovals(chain: Chain, owner: Address, exposure: Exposed[]): Promise<Approval[]> {
  return (await Promise.all(exposure.map((exposed) => approvalsOf(chain, owner, exposed)))).flat()
}

/** A chain that does not answer is a warning, unless nothing else is listed: an empty list must mean none. */
export async function listApprovals(context: WalletContext, chainIds: number[]): Promise<Approval[]> {
  const chains = chainIds.map((chainId) => ({chainId, name: context.chain(chainId).settings.shortname}))
  const lists = await readListing(context, chains, async ({chainId}) => {
    const chain = context.chain(chainId)
    const found = await readApprovals(chain, context.wallet.address, await knownExposure(context, chain))
    return found.length > 0 ? found : undefined
  })
  return lists.flat()
}

export function revocation(chain: Chain, {expiresAt, spender, spenderName, symbol, token}: Approval): Call {
  const description = `Revoke the ${symbol} allowance of ${spenderName}`
  if (expiresAt === undefined) return {to: token, data: `0x095ea7b3${word(spender)}${word(0)}`, value: 0n, description}
  const data = `0x87517c45${word(token)}${word(spender)}${word(0)}${word(0)}` as const
  return {to: permit2On(chain), data, value: 0n, description: `${description} in Permit2`}
}
