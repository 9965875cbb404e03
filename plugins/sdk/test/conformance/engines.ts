import {fileURLToPath} from 'node:url'
import {addresses, BASE_SEPOLIA, OP_SEPOLIA, succeeds} from '@actions-cli/testkit'
import {expect} from 'chai'
import {isAddress} from 'viem'

export const SDK_PATH = process.env.ACTIONS_SDK_PATH
const GUARD = fileURLToPath(new URL('loopback-only.cjs', import.meta.url))

const HOLDINGS = [
  ...['ETH', 'USDC', 'USDC_DEMO', 'OP_DEMO', addresses.baseSepolia.vault].map((asset) => [asset, BASE_SEPOLIA]),
  ...['ETH', 'USDC'].map((asset) => [asset, OP_SEPOLIA]),
]

/** Reported as skipped where there is no SDK. */
export const withSdk = SDK_PATH ? it : it.skip

export function sdkOptions(devnet, env = {}) {
  const NODE_OPTIONS = `--require ${JSON.stringify(GUARD)}`
  return {env: {...devnet.env, ACTIONS_ENGINE: 'sdk', ACTIONS_SDK_PATH: SDK_PATH, NODE_OPTIONS, ...env}}
}

function flatten(value, path = '') {
  if (typeof value === 'string' && isAddress(value)) return [[path, value.toLowerCase()]]
  if (typeof value !== 'object' || value === null) return [[path, value]]
  return Object.entries(value).flatMap(([key, child]) => flatten(child, path ? `${path}.${key}` : key))
}

/**
 * Every field must be equal but those named in `differences`, by a pattern for the end of the path.
 * A number there is a relative tolerance; `true` leaves the field out.
 */
export function expectSame(actual, expected, differences = {}) {
  const [ours, theirs] = [expected, actual].map((document) => Object.fromEntries(flatten(document)))
  for (const path of new Set([...Object.keys(ours), ...Object.keys(theirs)])) {
    const rule = Object.entries(differences).find(([end]) => new RegExp(`(^|\\.)(${end})($|\\.)`).test(path))?.[1]
    const [a, b] = [ours[path], theirs[path]]
    if (rule === true || (rule && Math.abs(a - b) <= Math.abs(a) * rule)) theirs[path] = ours[path] = 'excused'
  }
  expect(theirs).to.deep.equal(ours)
}

/**
 * Declares steps that run in order, each on both engines from the same state of the chains. The built-in
 * half checks its own result, and the SDK half must match it: the output, and the wallet's balances.
 */
export function useEngines(devnet) {
  const clients = () => [devnet.base, devnet.op]
  const snapshot = () => Promise.all(clients().map((client) => client.snapshot()))
  const holdings = async (owner) =>
    Object.fromEntries(
      await Promise.all(
        HOLDINGS.map(async ([asset, id]) => [`${asset}@${id}`, await devnet.balanceOf(owner, asset, id)]),
      ),
    )

  // One second a block, so that both engines meet the same interest.
  before(() => Promise.all(clients().map((client) => client.setBlockTimestampInterval({interval: 1}))))

  /** The fixed interval would undo a jump of the clock. */
  async function warp(seconds) {
    for (const client of clients()) {
      await client.setNextBlockTimestamp({timestamp: (await client.getBlock()).timestamp + BigInt(seconds)})
      await client.mine({blocks: 1})
    }
  }

  function step(command, check, differences) {
    describe(command, () => {
      let start
      let expected
      const run = async (options) => ({result: await succeeds(command, options), held: await holdings(devnet.wallet)})

      it('on the built-in engine', async () => {
        start = await snapshot()
        const before = await holdings(devnet.wallet)
        expected = await run({env: devnet.env})
        await check(
          expected.result,
          (asset, id = BASE_SEPOLIA) => expected.held[`${asset}@${id}`] - before[`${asset}@${id}`],
        )
      })

      withSdk('is the same on the SDK', async () => {
        await Promise.all(clients().map((client, index) => client.revert({id: start[index]})))
        expectSame(await run(sdkOptions(devnet)), expected, differences)
      })
    })
  }
  return {step, warp}
}
