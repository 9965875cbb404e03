import {type Address, checksumAddress, decodeAbiParameters, parseAbiParameters, recoverAddress} from 'viem'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {formatAmount} from '../../values/amount.js'
import {assetsByToken, wrappedCoin} from '../../write/report/changes.js'
import type {Parties} from '../../write/result.js'
import type {Act} from './acts.js'
import {type Flow, flowsOf} from './flows.js'
import type {Reader} from './reader.js'

type Movement = Omit<Parties['payments'][number], 'to'>

/** A smart wallet's signature names its signer by a place in the list. One that has left the list is recovered. */
async function actorOf({account, owners}: Reader, {hash, sender, signature}: Act): Promise<Address> {
  if (account || !signature) return sender
  try {
    const [[place, signed]] = decodeAbiParameters(parseAbiParameters('(uint256, bytes)'), signature)
    const owner = owners.find(({index}) => BigInt(index) === place)
    return owner ? (owner.address ?? sender) : await recoverAddress({hash, signature: signed})
  } catch {
    return sender
  }
}

/**
 * Any contract can log a transfer under any name. So a token that we do not know counts only where the wallet itself
 * called it, and then in base units.
 */
function movementOf(
  {chain, context, positions}: Reader,
  {amount, from, to, token}: Flow,
  {calls = []}: Act,
): Movement | undefined {
  const asset = assetsByToken(context, chain).get(token)
  const position = asset ? undefined : positions.find(({contract}) => sameAddress(contract, token))
  const isCalled = calls.some((call) => sameAddress(call.to, token))
  const unit = asset?.metadata ?? position?.asset ?? (isCalled && {decimals: 0, symbol: `base units of ${token}`})
  // Shares and wrapped coins are made and destroyed, and that pays nobody.
  const isMinted = (position || sameAddress(token, wrappedCoin(chain))) && [from, to].includes(ZERO_ADDRESS)
  if (!unit || isMinted) return undefined
  return {
    symbol: unit.symbol,
    address: token === 'native' ? token : checksumAddress(token),
    market: position?.market,
    amountRaw: amount,
    amountFormatted: formatAmount(amount, unit.decimals),
  }
}

/**
 * Whether the wallet had a protocol pay somebody else, as a swap with a recipient does. Such a payee is named in the
 * wallet's calls and only receives, while a pool or a router on the way passes something on.
 */
function isSentOn({to, from}: Flow, {calls = [], isOwn}: Act, flows: Flow[]): boolean {
  if (!isOwn || to === ZERO_ADDRESS) return false
  // Only a protocol's historian reports a payment with no payer, and it has already read the calls.
  if (from === undefined) return true
  const isNamed = calls.some(({data}) => data.toLowerCase().includes(to.slice(2).toLowerCase()))
  return isNamed && !flows.some((flow) => sameAddress(flow.from, to))
}

/** Who acted, who was paid what, and who paid the wallet. */
export async function partiesOf(reader: Reader, act: Act): Promise<Parties> {
  const {address} = reader.context.wallet
  const flows = flowsOf(reader, act)
  const parties: Pick<Parties, 'payments' | 'received'> = {payments: [], received: []}
  for (const flow of flows) {
    const {from, to} = flow
    const isIncoming = sameAddress(to, address)
    if (isIncoming ? sameAddress(from, address) : !sameAddress(from, address) && !isSentOn(flow, act, flows)) continue
    const movement = movementOf(reader, flow, act)
    if (!movement) continue
    if (isIncoming) parties.received.push({from: from && checksumAddress(from), ...movement})
    // A transaction that makes a contract has no recipient.
    else if (to !== '0x') parties.payments.push({to: checksumAddress(to), ...movement})
  }
  return {...parties, actor: checksumAddress(await actorOf(reader, act)), role: act.role}
}
