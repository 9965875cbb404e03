// EDR has EIP-8037's reserve in `eth_call`, and mines a transaction that large only with the cap off. So each test
// shows one half: that the calls run within the cap, and that the grant lands and works.
import {addresses, fails, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {useSecondEvm} from '@actions-cli/testkit/second-evm'
import {startSimulating} from '@actions-cli/testkit/simulating'
import {expect} from 'chai'
import {erc20Abi} from 'viem'

const CAP = 2n ** 24n
const CAPS = ['USDC_DEMO=100', 'OP_DEMO=100'].map((cap) => `--cap ${cap}/day`).join(' ')
const TERMS = `--chain base-sepolia --allow lend,swap ${CAPS}`
const abilitiesIn = ({summary}) => summary.filter((line) => line.startsWith('The agent can'))
const isReserveProbe = ({method, params}) => method === 'eth_call' && !params[0].to

describe("a grant under Amsterdam's gas", function () {
  this.timeout(300_000)
  const devnet = useDevnet()
  const [capped, uncapped] = [useSecondEvm('amsterdam'), useSecondEvm('uncapped')]
  const servers = []
  let today
  before(async () => (today = (await newAgent(devnet, await newSafe(devnet, {}), TERMS)).granted))
  after(() => Promise.all(servers.map((server) => server.close())))

  async function setUp(evm, gas, intercept) {
    const simulating = await startSimulating(evm, gas)
    const server = await startProxy(simulating.url, intercept)
    servers.push(simulating, server)
    const [owner, agent] = [await evm.newWallet(), await evm.newWallet()]
    const {safe} = await succeeds('safe create --chain base-sepolia --account eoa', owner)
    await succeeds(`wallet transfer --chain base-sepolia --asset USDC_DEMO --amount 50 --to ${safe}`, owner)
    const as = ({env}) => ({
      env: {...env, ACTIONS_ACCOUNT: 'safe', ACTIONS_SAFE: safe, BASE_SEPOLIA_RPC_URL: server.url},
    })
    return {
      agent: as(agent),
      grant: `safe grant --agent ${agent.address} --expires 7d ${TERMS}`,
      owner: as(owner),
      safe,
    }
  }

  it('keeps every route, and its calls run within the cap', async () => {
    // The stand-in could not mine the whole operation, so it serves only the grant's own trial of several blocks.
    const {grant, owner} = await setUp(capped, CAP, ({method, params}) =>
      method === 'eth_simulateV1' && params[0].blockStateCalls.length === 1
        ? {error: {code: -32_601, message: 'Method not found'}}
        : undefined,
    )
    const granted = await succeeds(`${grant} --idempotency-key grant --dry-run`, owner)
    expect(abilitiesIn(granted)).to.deep.equal(abilitiesIn(today))
  })

  it('lands in a transaction above the cap, and serves the agent', async () => {
    const {agent, grant, owner, safe} = await setUp(uncapped, 3n * CAP, async (call) =>
      isReserveProbe(call) ? {result: await capped.rpc(call.method, ...call.params)} : undefined,
    )
    const granted = await succeeds(grant, owner)
    expect([abilitiesIn(granted), granted.warnings]).to.deep.equal([abilitiesIn(today), today.warnings])
    expect(BigInt(granted.transactions[0].gasUsed) > CAP).to.equal(true)

    const {amountOutRaw} = await succeeds('wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-out 5', agent)
    const held = {abi: erc20Abi, address: addresses.baseSepolia.OP_DEMO, args: [safe], functionName: 'balanceOf'}
    expect(await uncapped.client.readContract(held)).to.equal(BigInt(amountOutRaw))
  })

  it('does not fit whole on a chain that shows no reserve', async () => {
    const {grant, owner} = await setUp(uncapped, 3n * CAP)
    await fails(`${grant} --max-hops 2 --dry-run`, 2, 'grant_too_large', owner)
  })
})
