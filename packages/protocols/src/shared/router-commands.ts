import {type Address, concat, encodeAbiParameters, encodeFunctionData, type Hex, parseAbi, toHex} from 'viem'

const abi = parseAbi(['function execute(bytes commands, bytes[] inputs, uint256 deadline) payable'])

/** A universal router's command, or a Uniswap v4 action: a one-byte code and its encoded input. */
export type Step = [code: number, input: Hex]

/** As an amount: all that the router holds. */
export const ROUTER_BALANCE: bigint = 2n ** 255n

const TYPES: Record<string, string> = {bigint: 'uint256', boolean: 'bool', string: 'address'}

/** A step whose input is addresses, amounts and flags. */
export function step(code: number, ...values: (Address | bigint | boolean)[]): Step {
  const types = values.map((value) => ({type: TYPES[typeof value]!}))
  return [code, encodeAbiParameters(types, values)]
}

/** The codes as bytes, and the inputs as a list. */
export function unzip(steps: Step[]): [Hex, Hex[]] {
  return [concat(steps.map(([code]) => toHex(code, {size: 1}))), steps.map(([, input]) => input)]
}

/** The call that both Uniswap's and Velodrome's universal routers take. */
export function encodeExecute(commands: Step[], deadline: number): Hex {
  return encodeFunctionData({abi, args: [...unzip(commands), BigInt(deadline)]})
}
