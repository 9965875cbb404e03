import {list, log, type Log, toQuantity} from '../../chain/replies.js'
import {word} from '../../keys/smart-address.js'
import {sameAddress} from '../../values/address.js'
import type {Execution, Scope} from '../account.js'
import {TRANSFER} from '../report/changes.js'
import {holdingKey, type Measured} from '../simulate/probe.js'
import {arrived, type Claim, type Evidence, hasNativeLogs, logged} from './claims.js'

type Mined = Pick<Execution, 'logs' | 'receipts'>

function isOfHolder({owner, token}: Claim, {address, topics: [event, ...parties]}: Log): boolean {
  return event === TRANSFER && sameAddress(address, token) && parties.some((party) => party === `0x${word(owner)}`)
}

/** How far a token's balance moved over the write's blocks. Undefined if another write there moved it too. */
async function changeOnChain(
  {chain}: Scope,
  claim: Claim,
  {logs, receipts}: Mined,
  claimed: bigint,
): Promise<bigint | undefined> {
  const [first, last] = [receipts[0]!.blockNumber, receipts.at(-1)!.blockNumber]
  const [before, after] = await Promise.all([
    chain.at(first - 1n).balanceOf(claim.token, claim.owner),
    chain.at(last).balanceOf(claim.token, claim.owner),
  ])
  if (after - before === claimed) return claimed
  const filter = {address: claim.token, fromBlock: toQuantity(first), toBlock: toQuantity(last), topics: [TRANSFER]}
  const all = list(await chain.request({method: 'eth_getLogs', params: [filter]})).map(log)
  const count = (some: Log[]): number => some.filter((entry) => isOfHolder(claim, entry)).length
  return count(all) === count(logs) ? after - before : undefined
}

async function received(scope: Scope, claim: Claim, mined: Mined, simulated?: Evidence): Promise<bigint | undefined> {
  const wallet = scope.context.wallet.address
  const claimed = logged(claim, mined.logs, wallet)
  if (claim.token === 'native') return hasNativeLogs(mined.logs) ? claimed : undefined
  // A plan that expects an amount deals in a token that it does not know, so that token's logs are not enough.
  if (claim.expected === undefined && claimed + claim.spent >= claim.minimum) return claimed
  const change = await changeOnChain(scope, claim, mined, claimed).catch(() => undefined)
  if (change !== undefined) return change
  // A `transfer` of something that has no balances proves nothing either way.
  if (claim.implied && !simulated?.measured?.has(holdingKey(claim))) return undefined
  if (!simulated?.logs) return claimed
  return claimed + arrived(claim, simulated, wallet)! - logged(claim, simulated.logs, wallet)
}

/** What reached each claim's holding in a mined write, where that can be known. Never fails: the funds have moved. */
export async function measureReceipt(
  scope: Scope,
  claims: Claim[],
  mined: Mined,
  simulated?: Evidence,
): Promise<Measured> {
  const amounts = await Promise.all(claims.map((claim) => received(scope, claim, mined, simulated)))
  return new Map(
    claims.flatMap((claim, index) => (amounts[index] === undefined ? [] : [[holdingKey(claim), amounts[index]]])),
  )
}
