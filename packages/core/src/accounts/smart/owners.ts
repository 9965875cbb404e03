import {type Address, checksumAddress, type Hex} from 'viem'
import type {Chain} from '../../chain/client.js'
import {ActionsError} from '../../values/errors.js'
import {walletAbi} from './abi.js'
import {word} from '../../keys/smart-address.js'
import type {Wallet} from '../../keys/wallet.js'

// Read before the count is known, which saves a round trip for nearly every wallet.
const FIRST_SLOTS = 6
const MAX_SLOTS = 2000

export interface Owner {
  index: number
  /** An address padded to 32 bytes, or a passkey's 64. */
  bytes: Hex
  address?: Address
}

export interface Ownership {
  deployed: boolean
  owners: Owner[]
}

export function ownerBytes(address: Address): Hex {
  return `0x${word(address)}`
}

function toOwners(slots: (Hex | undefined)[]): Owner[] {
  return slots.flatMap((bytes, index) => {
    if (!bytes || bytes === '0x') return []
    return [{address: bytes.length === 66 ? checksumAddress(`0x${bytes.slice(-40)}`) : undefined, bytes, index}]
  })
}

export function requireSmart({account}: Wallet): void {
  if (account === 'smart') return
  throw new ActionsError('validation', 'needs_smart_wallet', 'A plain account has one key and no list of signers.', {
    hint: 'Pass --account smart.',
  })
}

/** Who can sign for the wallet on a chain: before deployment, those it will be deployed with. */
export async function readOwnership(chain: Chain, {address, creation}: Wallet): Promise<Ownership> {
  const slots = (from: number, to: number): Promise<(Hex | undefined)[]> =>
    Promise.all(
      Array.from({length: to - from}, (_, offset) =>
        chain.tryRead({abi: walletAbi, address, args: [BigInt(from + offset)], functionName: 'ownerAtIndex'}),
      ),
    )
  const [count, first] = await Promise.all([
    chain.tryRead({abi: walletAbi, address, functionName: 'nextOwnerIndex'}),
    slots(0, FIRST_SLOTS),
  ])
  if (count !== undefined) {
    return {
      deployed: true,
      owners: toOwners([...first, ...(await slots(FIRST_SLOTS, Math.min(Number(count), MAX_SLOTS)))]),
    }
  }
  if (creation) return {deployed: false, owners: toOwners(creation.owners.map(ownerBytes))}
  const message = `There is no smart wallet at ${address} on ${chain.settings.shortname}.`
  throw new ActionsError('config', 'wallet_not_deployed', message, {
    hint: 'Check ACTIONS_WALLET_ADDRESS. The key that created the wallet deploys it with its first write on a chain.',
  })
}
