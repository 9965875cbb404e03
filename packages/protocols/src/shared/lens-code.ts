import {type Abi, type AbiFunction, getAbiItem, type Hex, toFunctionSelector} from 'viem'

/** EVM code, as hexadecimal digits. A `Word` leaves one value on the stack, and a `Step` leaves none. */
export type Word = string
export type Step = string

/** What a lens is written with. Every argument and every part of an answer is one 32-byte word. */
export interface Tools<Name> {
  input(index: number): Word
  /** Records a call. If it answers, `then` runs, and can use the words of the answer. */
  call(target: Word, name: Name, args?: Word[], then?: (word: (index: number) => Word) => Step[]): Step
  /** Runs `body` for each index below `count`. */
  each(count: Word, body: (index: Word) => Step[]): Step
}

export type Script<Name> = (tools: Tools<Name>) => Step[]

// prettier-ignore
const OPCODES = {
  add: '01', mul: '02', lt: '10', iszero: '15', and: '16', or: '17', shl: '1b', shr: '1c', calldataload: '35',
  returndatasize: '3d', returndatacopy: '3e', mload: '51', mstore: '52', jump: '56', jumpi: '57', pc: '58',
  gas: '5a', jumpdest: '5b', call: 'f1', return: 'f3', revert: 'fd', sub: '03',
}
/** Bounds a lens's gas. A longer list is read the slow way. */
const MAX_ITEMS = 64
// Memory starts with the variables: where the record ends, the last answer's size, the gas at the start,
// and then one for each call and loop. The record follows them.
const [END, SIZE, START_GAS, FIRST_FREE] = [0, 32, 64, 96]
/** Past the selector, and the offset and length of the array of inputs. */
const INPUTS = 68

function push(value: number, bytes = Math.ceil(value.toString(16).length / 2)): Word {
  return (0x5f + bytes).toString(16) + value.toString(16).padStart(bytes * 2, '0')
}

function op(name: keyof typeof OPCODES, ...args: (number | Word)[]): string {
  return args.reduce<string>((code, arg) => (typeof arg === 'number' ? push(arg) : arg) + code, OPCODES[name])
}

const bytesIn = (code: string): number => code.length / 2
const load = (variable: number): Word => op('mload', variable)
const pastEnd = (offset: number): Word => op('add', load(END), offset)

// Jumps are relative, so that pieces of code can be joined in any order. The constants count the jump's own bytes.

function when(condition: Word, body: Step): Step {
  const target = op('add', op('pc'), push(bytesIn(body) + 3, 2))
  return op('jumpi', target, op('iszero', condition)) + body + op('jumpdest')
}

function whileTrue(condition: Word, body: Step): Step {
  const back = op('jump', op('sub', op('pc'), push(bytesIn(condition + body) + 11, 2)))
  return op('jumpdest') + when(condition, body + back)
}

/** Appends a header (20 bytes of target, 4 of calldata length, 8 of answer length), the calldata and the answer. */
function record(target: Word, selector: Hex, args: Word[], answer: number): Step {
  const length = 4 + 32 * args.length
  const succeeded = op('call', op('gas'), target, 0, pastEnd(32), length, 0, 0)
  return [
    op('mstore', pastEnd(32), op('shl', 224, Number(selector))),
    ...args.map((arg, index) => op('mstore', pastEnd(36 + 32 * index), arg)),
    // Operands run from the last to the first, so the call comes before the size of its answer.
    op('mstore', SIZE, op('mul', op('returndatasize'), succeeded)),
    op('mstore', load(END), op('or', op('shl', 96, target), op('or', op('shl', 64, length), load(SIZE)))),
    op('mstore', answer, pastEnd(32 + length)),
    op('returndatacopy', load(answer), 0, load(SIZE)),
    op('mstore', END, op('add', load(answer), load(SIZE))),
  ].join('')
}

/** The runtime code of a contract that runs `script`, and returns the record of its calls as `bytes`. */
export function compileLens<Name extends string>(abi: Abi, script: Script<Name>): Hex {
  let free = FIRST_FREE
  const variable = (): number => (free += 32) - 32
  const steps = script({
    input: (index) => op('calldataload', INPUTS + 32 * index),
    call(target, name, args = [], then) {
      const answer = variable()
      const selector = toFunctionSelector(getAbiItem({abi, name: name as string}) as AbiFunction)
      const next = then?.((index) => op('mload', op('add', load(answer), 32 * index)))
      return record(target, selector, args, answer) + (next ? when(load(SIZE), next.join('')) : '')
    },
    each(count, body) {
      const index = variable()
      const inRange = op('and', op('lt', load(index), count), op('lt', load(index), MAX_ITEMS))
      const advance = op('mstore', index, op('add', load(index), 1))
      return op('mstore', index, 0) + whileTrue(inRange, body(load(index)).join('') + advance)
    },
  })
  const start = free + 64
  const size = op('sub', load(END), start)
  return `0x${[
    op('mstore', START_GAS, op('gas')),
    op('mstore', END, start),
    ...steps,
    // A call that ran out of gas was recorded as one that reverted, and left almost none.
    when(op('lt', op('gas'), op('shr', 3, load(START_GAS))), op('revert', 0, 0)),
    op('mstore', free, 32),
    op('mstore', free + 32, size),
    op('return', free, op('add', size, 96)),
  ].join('')}`
}
