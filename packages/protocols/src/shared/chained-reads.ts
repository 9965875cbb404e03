// A route's reads depend on each other: a pool's address and then its price, or one hop's quote and then the next.
//
// `chainedRead` returns a stand-in at once: a number that means "the answer to this read". A later read can take it as
// its address or as an argument. All the reads of one tick go to ChainLens.sol, which fills each stand-in in as it goes.
// Where the RPC refuses the lens, each read waits for those that it depends on, and is then made in the usual way.
import {type Chain, isActionsError} from '@actions-cli/core'
import {
  type Abi,
  type Address,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionParameters,
  type ContractFunctionReturnType,
  decodeFunctionData,
  encodeFunctionData,
} from 'viem'
import {ChainLens} from '../generated/ChainLens.js'
import {type Answer, decoded, look} from './lens.js'

/** The most calldata that one lens gets. A longer list of reads is split over several requests. */
const MAX_BYTES = 120_000
/** A stand-in is this and a read's number. It fits a uint128 and an address, and no real value is like it. */
const MARK = `1${Array.from({length: 21}, () => Math.floor(Math.random() * 16).toString(16)).join('')}`
const STAND_IN = new RegExp(`0{34}${MARK}([\\da-f]{8})`, 'g')

const hexDigits = (value: bigint | number, digits: number): string => value.toString(16).padStart(digits, '0')

type Mutability = 'nonpayable' | 'payable' | 'pure' | 'view'

export interface Chained<T> {
  /** Undefined if the call reverts, or if one that it depends on fails or gives zero. */
  result: Promise<T | undefined>
  /** These stand for the result's first word, as a later read's argument or address. */
  amount: bigint
  address: Address
}

interface Read {
  call: ContractFunctionParameters
  /** In hex digits, the target as a word and then the calldata. */
  body: string
  /** A missing contract is then no error. */
  mayBeMissing: boolean
  chained: Chained<unknown>
  settle(result: unknown): void
  /** Set once it is known: the result's first word, or zero for none. */
  first?: bigint
}

interface Batch {
  all: Read[]
  /** By body, so that routes which share a hop ask once. */
  waiting: Map<string, Read>
}

const batches = new WeakMap<Chain, Batch>()

const sourcesOf = ({all}: Batch, {body}: Read): Read[] =>
  [...body.matchAll(STAND_IN)].map(([, id]) => all[Number(`0x${id}`)]!)

function filledIn({all}: Batch, {body}: Read): string {
  return body.replace(STAND_IN, (standIn, id) => {
    const {first} = all[Number(`0x${id}`)]!
    return first === undefined ? standIn : hexDigits(first, 64)
  })
}

function finish(read: Read, value?: unknown): void {
  read.first = BigInt((Array.isArray(value) ? value[0] : value) ?? 0)
  read.settle(value)
}

/** The way without the lens: a round trip for each step of dependence. */
async function readPlainly(chain: Chain, batch: Batch, read: Read): Promise<void> {
  try {
    const sources = sourcesOf(batch, read)
    await Promise.all(sources.map(({chained}) => chained.result))
    if (sources.some(({first}) => !first)) return finish(read)
    const body = filledIn(batch, read)
    const {args} = decodeFunctionData({abi: read.call.abi, data: `0x${body.slice(64)}`})
    const call = {...read.call, address: `0x${body.slice(24, 64)}` as const, args}
    finish(read, await (read.mayBeMissing ? chain.tryRead(call) : chain.read(call)))
  } catch (error) {
    if (isActionsError(error) && error.reason === 'call_reverted') finish(read)
    else read.settle(Promise.reject(error))
  }
}

function take(chain: Chain, batch: Batch, read: Read, answer: Answer): void {
  if (!answer.success || sourcesOf(batch, read).some(({first}) => !first)) return finish(read)
  const value = decoded(read.call, answer)
  if (value !== undefined || read.mayBeMissing) finish(read, value)
  // A plain read fails with the usual error for a contract that is missing, or is not what it should be.
  else void readPlainly(chain, batch, read)
}

/** The answers to as many reads as one lens can make, in order. It stops at a read whose source it lacks. */
function answersTo(chain: Chain, batch: Batch, reads: Read[]): Promise<Answer[]> {
  const isBlocked = (read: Read): boolean =>
    sourcesOf(batch, read).some((source) => source.first === undefined && !reads.includes(source))
  const calls = []
  let bytes = 0
  for (const read of reads) {
    // The ABI adds up to four words to each call.
    bytes += read.body.length / 2 + 128
    if (bytes > MAX_BYTES || isBlocked(read)) break
    const body = filledIn(batch, read)
    calls.push({question: `0x${body.slice(64)}`, target: BigInt(`0x${body.slice(0, 64)}`)})
  }
  return look(chain, ChainLens, [calls, reads[0]!.chained.amount])
}

async function flush(chain: Chain, batch: Batch): Promise<void> {
  let reads = [...batch.waiting.values()]
  batch.waiting.clear()
  try {
    while (reads.length > 0) {
      const answers = await answersTo(chain, batch, reads)
      if (answers.length === 0) break
      answers.forEach((answer, index) => take(chain, batch, reads[index]!, answer))
      reads = reads.slice(answers.length)
    }
    for (const read of reads) void readPlainly(chain, batch, read)
  } catch (error) {
    for (const read of reads) if (read.first === undefined) read.settle(Promise.reject(error))
  }
}

/** Starts a read whose first output is one word. The reads of one tick share a request with the chain's others. */
export function chainedRead<
  const abi extends Abi,
  name extends ContractFunctionName<abi, Mutability>,
  const args extends ContractFunctionArgs<abi, Mutability, name>,
>(
  chain: Chain,
  typed: ContractFunctionParameters<abi, Mutability, name, args>,
  {mayBeMissing = false}: {mayBeMissing?: boolean} = {},
): Chained<ContractFunctionReturnType<abi, Mutability, name, args>> {
  const call = typed as ContractFunctionParameters
  const batch: Batch = batches.get(chain) ?? {all: [], waiting: new Map()}
  batches.set(chain, batch)
  const body = hexDigits(BigInt(call.address), 64) + encodeFunctionData(call).slice(2)
  if (!batch.waiting.has(body)) {
    if (batch.waiting.size === 0) process.nextTick(flush, chain, batch)
    const amount = BigInt(`0x${MARK}${hexDigits(batch.all.length, 8)}`)
    let settle!: Read['settle']
    const result = new Promise((resolve) => (settle = resolve))
    // A caller stops at the first failure, and never awaits the reads after it.
    result.catch(() => {})
    const chained = {address: `0x${hexDigits(amount, 40)}` as const, amount, result}
    batch.all.push({body, call, chained, mayBeMissing, settle})
    batch.waiting.set(body, batch.all.at(-1)!)
  }
  return batch.waiting.get(body)!.chained as Chained<never>
}
