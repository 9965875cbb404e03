import {type Address, concat, encodeAbiParameters, encodeFunctionData, type Hex, parseAbi, toHex} from 'viem'

const abi = parseAbi(['function execute(bytes commands, bytes[] inputs, uint256 deadline) payable'])

/** A universal router's command, or a Uniswap v4 action: a one-byte code and its encoded input. */
export type Step = [code: number, input: Hex]

/** A step whose input is addresses and amounts. */
export function step(code: number, ...values: (Address | bigint)[]): Step {
  const types = values.map((value) => ({type: typeof value === 'bigint' ? 'uint256' : 'address'}))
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
