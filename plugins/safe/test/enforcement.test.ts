import {addresses, BASE_SEPOLIA, fails, OP_SEPOLIA, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'
import {
  concat,
  encodeFunctionData,
  erc20Abi,
  maxUint160,
  maxUint256,
  parseAbi,
  parseEther,
  toFunctionSelector,
} from 'viem'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'
import {ETH, OP_DEMO, USDC_DEMO} from '../../../packages/cli/src/demo/assets.js'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'
import {velodromeAddresses} from '../../devnet/chain/protocols/velodrome-addresses.js'
import {
  calldata,
  CONDITION_VIOLATION,
  deployWallet,
  installedRules,
  netChanges,
  run,
  send,
  viaModule,
  viaWallet,
} from './direct.js'
import {ROUNDS, SEED, seeded} from './seeded.js'

const at = {...addresses.baseSepolia, ...velodromeAddresses}
const [payee, stranger] = [0, 1].map(() => privateKeyToAddress(generatePrivateKey()))
const FAR = 2n ** 40n
const EXECUTE = toFunctionSelector('execute(bytes,bytes[],uint256)')
const APPROVE = toFunctionSelector('approve(address,uint256)')
const TRANSFER = toFunctionSelector('transfer(address,uint256)')
const permit2Abi = parseAbi(['function approve(address, address, uint160, uint48)'])
const encode = (signature: string, args: unknown[]) =>
  encodeFunctionData({abi: parseAbi([`function ${signature}`]), args})

const {aeroFactory, aeroQuoter, aeroRouter, slipstreamFactory, slipstreamQuoter, slipstreamRouter} = at
const contracts = {aeroFactory, aeroQuoter, aeroRouter, slipstreamFactory, slipstreamQuoter, slipstreamRouter}
const config = {
  ...demoConfig,
  chains: [{chainId: BASE_SEPOLIA, contracts}, {chainId: OP_SEPOLIA}],
  swap: {
    ...demoConfig.swap,
    velodrome: {
      marketAllowlist: [
        ...demoConfig.swap.velodrome.marketAllowlist,
        {assets: [USDC_DEMO, OP_DEMO], chainId: BASE_SEPOLIA, tickSpacing: 100},
      ],
    },
  },
}

const assetAt = (symbol, decimals) => ({
  address: {[BASE_SEPOLIA]: at[symbol]},
  metadata: {decimals, name: symbol, symbol},
  type: 'erc20',
})
const [USDC, WETH] = [assetAt('USDC', 6), assetAt('WETH', 18)]
const aeroPool = (assets, tickSpacing) => ({assets, chainId: BASE_SEPOLIA, factory: aeroFactory, tickSpacing})
const aeroConfig = {
  assets: {allow: [ETH, WETH, USDC, USDC_DEMO, OP_DEMO]},
  chains: config.chains,
  swap: {
    velodrome: {
      marketAllowlist: [aeroPool([ETH, USDC], 10), aeroPool([USDC, USDC_DEMO], 1), aeroPool([USDC_DEMO, OP_DEMO], 100)],
    },
  },
}

const GRANTS = [
  {
    chain: 'base-sepolia',
    chainId: BASE_SEPOLIA,
    terms: '--cap USDC_DEMO=1000/day --cap ETH=1/day --allow lend,swap,transfer --max-hops 2',
    caps: [
      [at.USDC_DEMO, 1000_000000n],
      ['native', parseEther('1')],
    ],
    positions: ['lend open --market gauntlet-usdc --amount 5000'],
  },
  {
    chain: 'base-sepolia',
    chainId: BASE_SEPOLIA,
    terms: '--cap OP_DEMO=100/day --allow repay',
    caps: [[at.OP_DEMO, parseEther('100')]],
    positions: [
      'lend open --market gauntlet-usdc --amount 5000',
      'borrow open --market demo-dusdc-op --collateral-amount 4000 --borrow-amount 500',
    ],
  },
  {
    chain: 'op-sepolia',
    chainId: OP_SEPOLIA,
    terms: '--cap USDC=100/day --cap ETH=1/day --allow lend,repay',
    caps: [
      [addresses.opSepolia.USDC, 100_000000n],
      ['native', parseEther('1')],
    ],
    positions: ['borrow open --market aave-eth-usdc --collateral-amount 20 --borrow-amount 500'],
    // A deposit that backs a loan could not be withdrawn at all, so the loan comes after the grant.
    grantFirst: true,
  },
  {
    chain: 'base-sepolia',
    chainId: BASE_SEPOLIA,
    config: aeroConfig,
    terms: '--cap USDC=1000/day --cap ETH=1/day --allow swap --max-hops 2',
    caps: [
      [at.USDC, 1000_000000n],
      ['native', parseEther('1')],
    ],
    positions: ['wrap --chain base-sepolia --amount 1'],
  },
]

describe("a grant, called directly with the agent's key", function () {
  this.timeout(ROUNDS * 300_000)
  const devnet = useDevnet()
  const set = []

  /** The rule's call with numbers that work: each free word is the amount, next to nothing or a deadline. */
  async function working({agent, caps, client}, rule) {
    const amount = rule.capIndex === undefined ? 10n ** 15n : caps[rule.capIndex][1] / 10n
    const free = rule.words.flatMap((word, index) => (word === 'free' ? index : []))
    const deadlines = rule.selector === EXECUTE ? [2] : [undefined, ...free]
    for (const deadline of deadlines) {
      const open = free.filter((index) => index !== deadline)
      for (let small = 0; small < 2 ** open.length; small++) {
        const words = rule.words.map((word, index) => {
          if (typeof word === 'bigint') return word
          if (index === deadline) return FAR
          return word === 'free' && small & (1 << open.indexOf(index)) ? 10_000n : amount
        })
        const attempt = {...rule, data: calldata(rule.selector, words), value: rule.paysEther ? amount : 0n, words}
        const [result] = await run(client, agent, [viaModule(agent, attempt)])
        if (result.passed) return {...attempt, result, rule}
      }
    }
    return {failed: `${rule.selector} on ${rule.to}`}
  }

  /** The worst case for a rule that leaned on approvals: the Safe has given every spender an unlimited one. */
  async function approveAll(safe, rules, chainId) {
    for (const {selector, to, words} of rules) {
      const named = words.map((word) => `0x${word.toString(16).padStart(40, '0')}`)
      const call = {address: to, functionName: 'approve'}
      if (selector === APPROVE)
        await devnet.sendAs(safe, {...call, abi: erc20Abi, args: [named[0], maxUint256]}, chainId)
      else if (to.toLowerCase() === addresses.permit2) {
        await devnet.sendAs(safe, {...call, abi: permit2Abi, args: [named[0], named[1], maxUint160, FAR]}, chainId)
      }
    }
  }

  before(async () => {
    const funds = {ETH: '100', WETH: '10', USDC: '10000', USDC_DEMO: '20000', OP_DEMO: '10000'}
    for (const {caps, chain, chainId, config: own = config, grantFirst, positions, terms} of GRANTS) {
      const owned = await newSafe(devnet, funds, {chain, env: {ACTIONS_CONFIG: tempFile(own)}})
      const open = () =>
        succeeds(['wallet', 'run', ...positions.flatMap((step) => ['--step', step])], {env: owned.ownerEnv})
      if (!grantFirst) await open()
      const recipient = terms.includes('transfer') ? ` --recipient ${payee}` : ''
      const agent = await newAgent(devnet, owned, `--chain ${chain} ${terms}${recipient}`)
      if (grantFirst) await open()
      const client = devnet.client(chainId)
      const rules = await installedRules(client, agent.granted)
      await deployWallet(devnet, agent, chainId)
      await approveAll(owned.safe, rules, chainId)
      const grant = {...owned, agent, caps, client, rules}
      set.push({...grant, calls: await Promise.all(rules.map((rule) => working(grant, rule)))})
    }
  })

  /** Each must be refused by the module under every role, and not merely fail in its target. */
  async function expectRefused({agent, client, rules}, attempts) {
    for (const [name, attempt] of Object.entries<object>(attempts)) {
      const roles = rules.filter(
        ({role, to}) => role === attempt.role || (!attempt.role && to.toLowerCase() === attempt.to.toLowerCase()),
      )
      const tried = (roles.length > 0 ? roles : rules).map(({role}) => viaModule(agent, {...attempt, role}))
      for (const {passed, revert} of await run(client, agent, tried)) {
        expect([passed, revert.slice(0, 10)], name).to.deep.equal([false, CONDITION_VIOLATION])
      }
    }
  }
  const transferOf = ({rules}, amount) => ({
    ...rules.find(({selector, to}) => selector === TRANSFER && to.toLowerCase() === at.USDC_DEMO),
    data: encode('transfer(address, uint256)', [payee, amount]),
  })

  it('makes every call that was granted', () => {
    // The demo token fixes Permit2's allowance at infinity, and Aave keeps the collateral of a loan.
    const expected = [`${APPROVE} on`, `${toFunctionSelector('withdrawETH(address,uint256,address)')} on`]
    const failed = set.flatMap(({calls}) => calls.flatMap((call) => call.failed?.slice(0, 13) ?? []))
    expect(failed).to.deep.equal(expected)
    const targets = set.flatMap(({rules}) => rules.map(({to}) => to.toLowerCase()))
    expect(targets).to.include.members([
      at.universalRouter,
      at.velodromeUniversalRouter,
      slipstreamRouter,
      aeroRouter,
      at.vault,
      at.morpho,
    ])
  })

  it('cannot pay or approve a stranger, or spend an asset with no cap', async () => {
    await expectRefused(set[0], {
      transfer: {to: at.USDC_DEMO, data: encode('transfer(address, uint256)', [stranger, 1n])},
      approve: {to: at.USDC_DEMO, data: encode('approve(address, uint256)', [stranger, 1n])},
      transferFrom: {
        to: at.USDC_DEMO,
        data: encode('transferFrom(address, address, uint256)', [set[0].safe, stranger, 1n]),
      },
      permit2: {
        to: addresses.permit2,
        data: encode('approve(address, address, uint160, uint48)', [at.USDC_DEMO, stranger, 1n, FAR]),
      },
      ether: {to: stranger, data: '0x', value: 1n},
      shares: {to: at.vault, data: encode('transfer(address, uint256)', [payee, 1n])},
      uncapped: {to: at.OP_DEMO, data: encode('transfer(address, uint256)', [payee, 1n])},
      'ether with a token call': {...transferOf(set[0], 1n), value: 1n},
    })
  })

  it('cannot deposit, withdraw, swap or repay for anybody else', async () => {
    for (const grant of set) {
      const naming = grant.calls.filter(({words}) => words?.includes(BigInt(grant.safe)))
      expect(naming).not.to.be.empty
      const changed = naming.map((call) => {
        const words = call.words.map((word) => (word === BigInt(grant.safe) ? BigInt(stranger) : word))
        return {...call, data: calldata(call.selector, words)}
      })
      await expectRefused(grant, {...changed})
    }
  })

  it('cannot use another pool, a hook, another command, or extra or shifted calldata', async () => {
    // The v4 pool of USDC_DEMO and OP_DEMO: its fee, tick spacing and hook follow the two currencies.
    const keyAt = ({words}) =>
      words.findIndex((word, index) => word === BigInt(at.OP_DEMO) && words[index + 1] === 100n)
    const swap = set[0].calls.find((call) => call.selector === EXECUTE && keyAt(call) > 0 && call.words[3] === 1n)
    const changed = (index, word) => ({...swap, data: calldata(EXECUTE, swap.words.with(index, word))})
    const [commandsAt, inputsAt, deadline, ...tail] = swap.words
    const sweep = encode('sweep(address, address, uint256)', [at.OP_DEMO, stranger, 0n]).slice(10)
    const input = `0x${calldata('0x', swap.words.slice(8)).slice(2)}`
    await expectRefused(set[0], {
      fee: changed(keyAt(swap) + 1, 3000n),
      hook: changed(keyAt(swap) + 3, BigInt(stranger)),
      command: changed(4, 0x05n << 248n),
      'may revert': changed(4, 0x90n << 248n),
      'an extra command': {
        ...swap,
        data: encode('execute(bytes, bytes[], uint256)', ['0x1004', [input, `0x${sweep}`], FAR]),
      },
      shifted: {...swap, data: calldata(EXECUTE, [commandsAt + 32n, inputsAt + 32n, deadline, 0n, ...tail])},
      'inputs moved behind a decoy': {
        ...swap,
        data: concat([changed(1, BigInt(32 * swap.words.length)).data, calldata('0x', tail.slice(2))]),
      },
    })
  })

  it("cannot use another of Aero's pools, Slipstream's router, or the router's other ways to pay", async () => {
    const {calls, safe} = set[3]
    const single = 'exactInputSingle((address, address, int24, address, uint256, uint256, uint256, uint160))'
    const swap = (from, to, spacing) => encode(single, [[from, to, spacing, safe, FAR, 1_000000n, 0n, 0n]])
    const granted = swap(at.USDC, at.WETH, 10)
    const {role} = calls.find(({selector, words}) => granted.startsWith(selector) && words[1] === BigInt(at.WETH))
    const [{passed}] = await run(set[3].client, set[3].agent, [
      viaModule(set[3].agent, {data: granted, role, to: aeroRouter}),
    ])
    expect(passed, 'the granted swap').to.equal(true)
    await expectRefused(set[3], {
      'another tick spacing': {to: aeroRouter, data: swap(at.USDC, at.WETH, 100)},
      "Slipstream's router": {to: slipstreamRouter, data: granted},
      // Sent no ETH, the router would take the Safe's WETH, which has no cap.
      'ETH, without its value': {to: aeroRouter, data: swap(at.WETH, at.USDC, 10)},
      multicall: {to: aeroRouter, data: encode('multicall(bytes[])', [[granted]])},
      sweep: {to: aeroRouter, data: encode('sweepToken(address, uint256, address)', [at.WETH, 0n, stranger])},
      unwrap: {to: aeroRouter, data: encode('unwrapWETH9(uint256, address)', [0n, stranger])},
    })
  })

  it("serves the agent's own swaps through Aero, and says that those of ETH are not granted", async () => {
    const {agent, safe} = set[3]
    const before = await devnet.balanceOf(safe, 'OP_DEMO')
    await succeeds('wallet swap execute --in USDC --out OP_DEMO --amount-out 5', {env: agent.env})
    expect((await devnet.balanceOf(safe, 'OP_DEMO')) - before).to.equal(parseEther('5'))
    expect(agent.granted.summary.join('\n')).to.match(/It cannot swap ETH for USDC through .*Aero/)
    await fails('wallet swap execute --in ETH --out USDC --amount-in 0.01', 6, 'not_granted', {env: agent.env})
  })

  it('cannot delegate a call, or reach the Safe or the module itself', async () => {
    const {agent, client, rules, safe} = set[0]
    const {module} = agent.granted.grant
    const settings = [
      [safe, encode('enableModule(address)', [stranger])],
      [safe, encode('addOwnerWithThreshold(address, uint256)', [stranger, 1n])],
      [safe, encode('execTransactionFromModule(address, uint256, bytes, uint8)', [stranger, 1n, '0x', 0])],
      [module, encode('allowTarget(bytes32, address, uint8)', [rules[0].role, stranger, 3])],
      [module, encode('transferOwnership(address)', [stranger])],
      [module, encode('setUp(bytes)', [calldata('0x', [stranger, safe, safe].map(BigInt))])],
    ]
    await expectRefused(set[0], {
      delegatecall: {...transferOf(set[0], 1n), operation: 1},
      ...settings.map(([to, data]) => ({to, data})),
    })
    const direct = settings.flatMap(([to, data]) => [{to, data}, viaWallet(agent, to, data)])
    expect((await run(client, agent, direct)).map(({passed}) => passed)).not.to.include(true)
  })

  it(`never costs the Safe more than a cap, or pays a stranger, whichever word changes (seed ${SEED})`, async () => {
    const random = seeded('words')
    let tried = 0
    for (const {agent, calls, caps, client, safe} of set) {
      const capOf = new Map(caps)
      for (const call of calls.filter(({failed}) => !failed)) {
        const cap = caps[call.rule.capIndex]?.[1] ?? 10n ** 18n
        const extremes = [0n, 1n, cap / 2n, cap + 1n, 2n ** 128n, 2n ** 255n, maxUint256, BigInt(stranger)]
        const others = (word) => [
          word + 1n,
          word + 32n,
          word ^ (1n << BigInt(random.below(256))),
          BigInt(stranger),
          random.word(),
        ]
        const changes = call.rule.words.flatMap((kind, index) => {
          const values =
            typeof kind === 'bigint' ? Array.from({length: ROUNDS}, () => random.pick(others(kind))) : extremes
          return values.map((word) => ({
            ...call,
            data: calldata(call.selector, call.words.with(index, word)),
            pinned: typeof kind === 'bigint',
          }))
        })
        const values = extremes.slice(0, 4).map((value) => ({...call, value}))
        // Twelve of the call as it is would pass the cap, if nothing else had drawn on it.
        const attempts = [...changes, ...values, ...Array(12).fill(call)]
        const results = await run(
          client,
          agent,
          attempts.map((attempt) => viaModule(agent, attempt)),
        )
        tried += attempts.length
        const where = `${call.selector} on ${call.to}`
        for (const [index, {revert}] of results.entries()) {
          if (attempts[index].pinned) expect(revert.slice(0, 10), where).to.equal(CONDITION_VIOLATION)
        }

        // Pools, markets and the payee: whoever the unchanged call pays or draws on.
        const parties = [...netChanges([call.result], at.WETH)]
          .filter(([, change]) => change !== 0n)
          .map(([key]) => key)
        const assets = ['native', at.USDC, at.USDC_DEMO, at.OP_DEMO, addresses.opSepolia.USDC]
        for (const [key, change] of netChanges(results, at.WETH)) {
          const [holder, token] = key.split(' ')
          if (!assets.includes(token)) continue
          if (holder === safe.toLowerCase())
            expect(-change <= (capOf.get(token) ?? 0n), `${where} lost ${-change} ${token}`).to.be.true
          else if (change > 0n) expect(parties, `${where} paid ${change}`).to.include(key)
        }
      }
    }
    console.log(`      ${set.reduce((sum, {rules}) => sum + rules.length, 0)} rules, ${tried} calls`)
  })

  it('stops one unit over the cap, in one call or across many and whatever spends it', async () => {
    const {agent, client, rules, safe} = set[0]
    const deposit = (amount) => ({
      ...rules.find(({selector}) => selector === toFunctionSelector('deposit(uint256,address)')),
      data: encode('deposit(uint256, address)', [amount, safe]),
    })
    const ether = (value) => ({...rules.find(({to}) => to === payee), data: '0x', value})
    const steps = [
      [transferOf(set[0], 1000_000001n), false],
      [transferOf(set[0], 600_000000n), true],
      [deposit(400_000001n), false],
      [deposit(400_000000n), true],
      [transferOf(set[0], 1n), false],
      [ether(parseEther('1') + 1n), false],
      [ether(parseEther('1')), true],
      [ether(1n), false],
    ]
    for (const [attempt, passes] of steps) expect(await send(client, agent, viaModule(agent, attempt))).to.equal(passes)
    expect([await devnet.balanceOf(payee, 'USDC_DEMO'), await devnet.balanceOf(payee, 'ETH')]).to.deep.equal([
      600_000000n,
      parseEther('1'),
    ])

    // Days that go unused do not add up.
    await devnet.warp(3 * 86_400)
    expect(await send(client, agent, viaModule(agent, transferOf(set[0], 1000_000001n)))).to.equal(false)
    expect(await send(client, agent, viaModule(agent, transferOf(set[0], 1n)))).to.equal(true)
  })

  it('does nothing once it is revoked or has expired', async () => {
    const passing = async ({agent, calls, client}) => {
      const results = await run(
        client,
        agent,
        calls.filter(({failed}) => !failed).map((call) => viaModule(agent, call)),
      )
      return results.filter(({passed}) => passed).length
    }
    expect(await passing(set[1])).to.be.above(0)
    await succeeds(`safe revoke --chain base-sepolia --agent ${set[1].agent.address}`, {env: set[1].ownerEnv})
    expect(await passing(set[1])).to.equal(0)

    const {agent, client} = set[0]
    const {expiresAt} = agent.granted.grant
    for (const [offset, passes] of [
      [-1, true],
      [0, false],
      [400 * 86_400, false],
    ]) {
      await client.setNextBlockTimestamp({timestamp: BigInt(expiresAt + offset)})
      expect(await send(client, agent, viaModule(agent, transferOf(set[0], 1n))), `${offset}`).to.equal(passes)
    }
    expect(await passing(set[0])).to.equal(0)
  })
})
