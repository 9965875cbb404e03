import {type Address, parseAbi} from 'viem'
import type {Chain} from '../../chain/client.js'
import {MULTICALL3} from '../../chain/multicall.js'
import {hex} from '../../chain/replies.js'
import {ENTRY_POINT, WALLET_FACTORY} from '../../keys/smart-address.js'
import {sleep} from '../../session.js'
import {isContractCode, sameAddress} from '../../values/address.js'
import {ActionsError} from '../../values/errors.js'
import type {Scope} from '../account.js'
import {paymentIn} from '../evidence/claims.js'
import type {Plan} from '../intent.js'

/** How long after asking the other chains their answers are still waited for, once the write itself is done. */
const ELSEWHERE_MS = 750

const tokenAbi = parseAbi(['function decimals() view returns (uint8)'])

const OWN_CONTRACTS: [Address, string][] = [
  [ENTRY_POINT, 'the ERC-4337 EntryPoint'],
  [WALLET_FACTORY, "the smart wallet's factory"],
  [MULTICALL3, 'Multicall3'],
]

async function contractAt({chain, context}: Scope, address: Address): Promise<string | undefined> {
  const own = OWN_CONTRACTS.find(([known]) => sameAddress(known, address))
  return own?.[1] ?? (await import('../../protocol/contracts.js')).knownContract(context, chain, address)
}

/** Refuses to pay a contract that would keep the payment. Raw calls may mean to, so they only get a warning. */
export async function checkPayees(scope: Scope, {calls, raw, recipients = []}: Plan): Promise<void> {
  const payees = raw ? calls.flatMap((call) => paymentIn(call)?.owner ?? []) : recipients
  const [names, decimals] = await Promise.all([
    Promise.all(payees.map((payee) => contractAt(scope, payee))),
    Promise.all(payees.map((address) => scope.chain.tryRead({abi: tokenAbi, address, functionName: 'decimals'}))),
  ])
  for (const [index, name] of names.entries()) {
    if (!name && decimals[index] !== undefined)
      scope.context.warn(`${payees[index]} looks like a token or a vault, which would keep what it is sent.`)
    if (!name) continue
    const message = `${payees[index]} is ${name}, which keeps what it is sent.`
    if (raw) scope.context.warn(message)
    else {
      throw new ActionsError('validation', 'invalid_recipient', message, {
        details: {recipient: payees[index]},
        hint: 'Pass an address that somebody controls. To deposit use `wallet lend open`, and for WETH `wallet wrap`.',
      })
    }
  }
}

async function codeAt(chain: Chain, address: Address): Promise<string> {
  const {rpc} = await chain.connection()
  return rpc.read({method: 'eth_getCode', params: [address, 'latest'], parse: hex})
}

async function warnIfElsewhere({chain, context}: Scope, other: Chain, payee: Address): Promise<void> {
  const {rpc} = await other.connection()
  const there = await rpc.once({method: 'eth_getCode', params: [payee, 'latest'], parse: hex})
  // A delegated account has a key, which works on every chain.
  if (!isContractCode(there) || (await codeAt(chain, payee)) !== '0x') return
  const [here, elsewhere] = [chain, other].map(({settings}) => settings.shortname)
  context.warn(
    `${payee} is a contract on ${elsewhere}, and has no code on ${here}. Unless its owner can deploy it there, what it is sent is lost.`,
  )
}

/** Warns of a payee that is a contract on another chain only. It never fails, and sending does not wait for it. */
export async function lookElsewhere(scope: Scope, {raw, recipients = []}: Plan): Promise<void> {
  const {chains} = scope.context.config
  const others = chains
    .filter(({chainId}) => chainId !== scope.chain.id)
    .map(({chainId}) => scope.context.chain(chainId))
  const asked = others.flatMap((other) =>
    [...new Set(raw ? [] : recipients)].map((payee) => warnIfElsewhere(scope, other, payee)),
  )
  if (asked.length > 0)
    await Promise.race([Promise.allSettled(asked), sleep(ELSEWHERE_MS, scope.context.signal).catch(() => {})])
}
