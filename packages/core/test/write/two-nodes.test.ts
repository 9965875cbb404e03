import {OP_SEPOLIA, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {toHex} from 'viem'
import {rpcError, stranger} from '../helpers.js'

const BLOCK_SECONDS = 12n
const ETH = 10n ** 18n
// Aave rounds a deposit down.
const ROUNDING = 2n
const TAKE_ALL = 'lend close --market aave-eth --max'

/** Whether a request goes to the node that is behind. `count` is of the earlier requests with its method. */
const BALANCERS = {
  'simulations go to the one behind': (method) => method === 'eth_simulateV1',
  'each answers in turn': (_, count) => count % 2 === 1,
  'only the first read goes to the one behind': (_, count) => count === 0,
  'only the second read goes to the one behind': (_, count) => count === 1,
}

describe('steps on two strict nodes that are a block apart', () => {
  const devnet = useDevnet()

  /** As geth simulates: 12 seconds on unless told otherwise, and never at its parent's time or before. */
  async function simulate({blockStateCalls: [block], ...rest}, blockNumber, forward) {
    const parent = await devnet.op.getBlock({blockNumber})
    const time = BigInt(block.blockOverrides?.time ?? parent.timestamp + BLOCK_SECONDS)
    if (time <= parent.timestamp) return rpcError('block timestamps must be in order', -38_021)
    return forward([{...rest, blockStateCalls: [{...block, blockOverrides: {time: toHex(time)}}]}, toHex(blockNumber)])
  }

  /** Both have every block after `head`, so the write's own receipt is read as usual. */
  function twoNodes(head, isBehind) {
    const counts = {eth_call: 0, eth_simulateV1: 0}
    let missed = 0
    return async ({method, params}, forward) => {
      if (!(method in counts)) return undefined
      const [request, tag, ...rest] = params
      const newest = isBehind(method, counts[method]++) ? head - 1n : head
      const blockNumber = tag === 'latest' ? newest : BigInt(tag)
      // A request that is made again reaches the other node.
      if (blockNumber === head && newest < head && missed++ % 2 === 0) return rpcError('header not found')
      if (method === 'eth_simulateV1') return simulate(request, blockNumber, forward)
      return forward([request, toHex(blockNumber), ...rest])
    }
  }

  for (const [name, isBehind] of Object.entries(BALANCERS)) {
    describe(`where ${name}`, () => {
      let env, proxy, to
      const run = (steps) => succeeds(['wallet', 'run', ...steps.flatMap((step) => ['--step', step])], {env})
      const send = (amount) => `transfer --chain op-sepolia --asset ETH ${amount} --to ${to}`
      const received = () => devnet.balanceOf(to, 'ETH', OP_SEPOLIA)

      beforeEach(async () => {
        const wallet = await devnet.newWallet({signer: {ETH: '1'}, wallet: {ETH: '3', USDC: '10'}})
        await succeeds('wallet lend open --market aave-eth --amount 2', wallet)
        const {number, timestamp} = await devnet.op.getBlock()
        await devnet.op.setNextBlockTimestamp({timestamp: timestamp + BLOCK_SECONDS})
        await devnet.op.mine({blocks: 1})
        proxy = await startProxy(devnet.rpcUrl(OP_SEPOLIA), twoNodes(number + 1n, isBehind))
        env = {...wallet.env, OP_SEPOLIA_RPC_URL: proxy.url}
        to = stranger()
      })
      afterEach(() => proxy.close())

      it('pass on all that the first step withdraws, with its interest', async () => {
        await run([TAKE_ALL, send('--amount previous')])
        expect((await received()) >= 2n * ETH - ROUNDING).to.equal(true)
      })

      it('pass on all that a later step withdraws, in a write too large for the first gas probe', async () => {
        const deposits = Array.from({length: 18}, () => 'lend open --market aave-eth --amount 0.05')
        await run([...deposits, TAKE_ALL, send('--max')])
        expect((await received()) > 3n * ETH - 20n * ROUNDING).to.equal(true)
      })

      it('exit', async () => {
        const {left} = await succeeds(`wallet exit --chain op-sepolia --to ${to}`, {env})
        expect([left, (await received()) >= 3n * ETH - ROUNDING]).to.deep.equal([[], true])
      })
    })
  }
})
