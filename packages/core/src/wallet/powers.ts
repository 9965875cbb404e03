// The two rights that any token can give: an allowance that the token keeps, and one that Permit2 keeps for it.
import {type Address, type Hex, parseAbi} from 'viem'
import type {Chain} from '../chain/client.js'
import {word} from '../keys/smart-address.js'
import type {Power} from '../protocol/accountant.js'
import {addressInTopic, sameAddress} from '../values/address.js'
import {MAX_UINT256} from '../values/amount.js'
import type {Asset} from '../values/asset.js'
import {APPROVAL} from '../write/policy/allowances.js'

const PERMIT2: Address = '0x000000000022D473030F116dDEE9F6B43aC78BA3'
/** Permit2's `Approval`, and its `Permit` for an allowance that was given by a signature. */
const PERMIT2_EVENTS: Hex[] = [
  '0xda9fa7c1b00402c17d0161b249b1ab8bbec047c5a52207b9c112deffd817036b',
  '0xc6a377bfc4eb120024a8ac08eef205be16b817020812c73223e81d1bdb9708ec',
]
/** Has approved nothing, since nobody holds its key. */
const NOBODY: Address = '0x000000000000000000000000000000000000dEaD'

const tokenAbi = parseAbi(['function allowance(address, address) view returns (uint256)'])
const permit2Abi = parseAbi(['function allowance(address, address, address) view returns (uint160, uint48, uint48)'])

export function permit2On({settings}: Chain): Address {
  return settings.contracts?.permit2 ?? PERMIT2
}

export function allowanceOf(token: Address, {decimals, symbol}: Asset['metadata'], owner: Address): Power {
  return {
    ...{contract: token, decimals, kind: 'allowance', symbol, token},
    topics: [APPROVAL, `0x${word(owner)}`],
    spenderIn: ({topics}) => addressInTopic(topics[2]),
    async read(chain, spender) {
      const given = (by: Address): Promise<bigint | undefined> =>
        chain.tryRead({abi: tokenAbi, address: token, args: [by, spender], functionName: 'allowance'})
      const [amount, everyones] = await Promise.all([
        given(owner),
        sameAddress(spender, permit2On(chain)) && given(NOBODY),
      ])
      // Some tokens give Permit2 an allowance for every holder, which is no approval and cannot be revoked.
      return amount === undefined ? undefined : {amount: everyones === MAX_UINT256 ? 0n : amount}
    },
    // Some tokens refuse an `approve` of zero, and take `decreaseAllowance`.
    revocations: (spender, amount) => [
      `0x095ea7b3${word(spender)}${word(0)}`,
      `0xa457c2d7${word(spender)}${word(amount)}`,
    ],
  }
}

export function permit2AllowanceOf(chain: Chain, {decimals, symbol, token}: Power, owner: Address): Power {
  const contract = permit2On(chain)
  return {
    ...{contract, decimals, kind: 'permit2', symbol, token},
    topics: [PERMIT2_EVENTS, `0x${word(owner)}`],
    spenderIn: ({topics}) => (sameAddress(addressInTopic(topics[2]), token) ? addressInTopic(topics[3]) : undefined),
    async read(state, spender) {
      const [kept, now] = await Promise.all([
        state.tryRead({abi: permit2Abi, address: contract, args: [owner, token, spender], functionName: 'allowance'}),
        state.timestamp(),
      ])
      return kept && {amount: kept[1] >= now ? kept[0] : 0n, expiresAt: kept[1]}
    },
    revocations: (spender) => [`0x87517c45${word(token)}${word(spender)}${word(0)}${word(0)}`],
  }
}
