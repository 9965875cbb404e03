import {failureOf, OP_SEPOLIA, resultOf, succeeds, useDevnet} from '@actions-cli/testkit'
import {configureAave} from '@actions-cli/testkit/aave-admin'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'
import {erc20Abi, parseAbi} from 'viem'
import {demoConfig} from '../../../cli/src/demo/config.js'
import {aaveDeployments} from '../../../protocols/src/aave/deployments.js'
import {configWith, onRoute, stranger} from '../helpers.js'

const VAULT = demoConfig.lend.morpho.marketAllowlist[0].address
const AAVE_POOL = aaveDeployments[OP_SEPOLIA].aavePool
const MONTH = 30 * 86_400
const MORPHO_LOAN = [
  'lend open --market gauntlet-usdc --amount 100',
  'borrow open --market demo-dusdc-op --collateral-amount 60 --borrow-amount 50',
]
const AAVE_LOAN = ['borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 500']
const abi = parseAbi([
  'function position(bytes32, address) view returns (uint256, uint128, uint128)',
  'function getUserAccountData(address) view returns (uint256, uint256, uint256, uint256, uint256, uint256)',
])

describe('the way out', () => {
  const devnet = useDevnet({bundler: true})
  const {baseSepolia, opSepolia} = devnet.addresses
  const words = (args) => ['wallet', ...(typeof args === 'string' ? args.split(' ') : args)]
  const actions = async (args, env) => resultOf(await runInProcess(words(args), {env}))
  const refused = async (args, env) => failureOf(await runInProcess(words(args), {env}))
  const run = (steps, env, ...flags) => actions(['run', ...steps.flatMap((step) => ['--step', step]), ...flags], env)
  const newWallet = (wallet) => devnet.newWallet({signer: {ETH: '1'}, wallet})

  /** The vault's shares, and Morpho's borrow shares and collateral. */
  async function onMorpho(owner) {
    const args = [demoConfig.borrow.morpho.marketAllowlist[0].marketId, owner]
    const position = await devnet.base.readContract({abi, address: baseSepolia.morpho, args, functionName: 'position'})
    return [await devnet.balanceOf(owner, VAULT), ...position.slice(1)]
  }

  /** Collateral and debt, in the oracle's currency. */
  async function onAave(owner) {
    const call = {abi, address: AAVE_POOL, args: [owner], functionName: 'getUserAccountData'}
    return (await devnet.op.readContract(call)).slice(0, 2)
  }

  describe('approvals', () => {
    it('are listed, and revoked one at a time or all', async () => {
      const wallet = await newWallet({USDC: '100', USDC_DEMO: '100'})
      const env = onRoute('direct', wallet)
      await run(
        ['lend open --market gauntlet-usdc --amount 1', 'swap execute --in USDC --out ETH --amount-in 1'].map(
          (step) => `${step} --approval-mode max`,
        ),
        env,
      )
      const listed = await actions('approvals', env)
      const kinds = listed.map(({expiresAt, symbol, unlimited}) => [symbol, unlimited, expiresAt !== undefined])
      expect(kinds).to.have.deep.members([
        ['USDC_DEMO', true, false],
        ['USDC', true, false],
        ['USDC', true, true],
      ])

      const allowance = ({spender, token}) =>
        devnet.base.readContract({
          abi: erc20Abi,
          address: token,
          args: [wallet.address, spender],
          functionName: 'allowance',
        })
      const permitted = listed.find(({expiresAt}) => expiresAt)
      await actions(`revoke --asset usdc --spender ${permitted.spender} --chain base-sepolia`, env)
      const rest = await actions('approvals', env)
      expect(rest).to.deep.equal(listed.filter((approval) => approval !== permitted))
      await actions('revoke --all --chain base-sepolia', env)
      expect(await Promise.all(rest.map(allowance))).to.deep.equal([0n, 0n])
      expect(await refused('revoke --all --chain base-sepolia', env)).to.include({reason: 'nothing_to_revoke'})
    })
  })

  describe('wallet exit', () => {
    it('leaves nothing on Morpho or Aave after 30 days of interest, and sends the rest', async () => {
      const wallet = await newWallet({ETH: '2', OP_DEMO: '5', USDC: '20', USDC_DEMO: '100'})
      const env = {...onRoute('bundler', wallet), OP_SEPOLIA_PAYMASTER_URL: ''}
      await run(MORPHO_LOAN, env)
      await run(AAVE_LOAN, env)
      await devnet.warp(MONTH)
      const to = stranger()

      for (const chain of ['base-sepolia', 'op-sepolia']) {
        const args = `exit --chain ${chain} --to ${to} --idempotency-key out`
        const {dust, hash, left, steps, transactions} = await actions(args, env)
        expect([left, transactions.length]).to.deep.equal([[], 1])
        const {address, amountRaw} = dust.find(({symbol}) => symbol === (chain === 'op-sepolia' ? 'USDC' : 'OP_DEMO'))
        expect(
          await devnet.balanceOf(wallet.address, address, chain === 'op-sepolia' ? OP_SEPOLIA : undefined),
        ).to.equal(BigInt(amountRaw))
        const again = await actions(args, env)
        expect([again.hash, again.steps.length]).to.deep.equal([hash, steps.length])
      }
      expect([...(await onMorpho(wallet.address)), ...(await onAave(wallet.address))]).to.deep.equal([
        0n,
        0n,
        0n,
        0n,
        0n,
      ])
      expect(await actions('approvals', env)).to.deep.equal([])
      expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.satisfy((amount) => amount >= 99_999_000n)
      expect(Number(await devnet.balanceOf(to, 'ETH', OP_SEPOLIA)) / 1e18).to.be.closeTo(2, 0.03)
    })

    it('repays what it can, takes out the rest, and says what is left', async () => {
      const wallet = await newWallet({USDC_DEMO: '100'})
      const env = onRoute('direct', wallet)
      await run([...MORPHO_LOAN, `transfer --asset OP_DEMO --amount 10 --to ${stranger()}`], env)
      const {left} = await actions('exit --chain base-sepolia', env)
      expect(left.map(({what}) => what).join()).to.match(/^10\.\d+ OP_DEMO of debt.*collateral/)
      expect(left[0].why).to.include('Send the wallet more OP_DEMO')
      expect(await devnet.balanceOf(wallet.address, 'OP_DEMO')).to.equal(0n)
      expect(Number(await devnet.balanceOf(wallet.address, 'USDC_DEMO'))).to.be.closeTo(40e6, 100)
      expect(await refused('exit --chain base-sepolia', env)).to.include({exitCode: 5, reason: 'nothing_to_exit'})
    })

    it('goes on past a paused reserve, and stops at the policy', async () => {
      const wallet = await newWallet({ETH: '2', USDC: '20'})
      const env = {...wallet.env, OP_SEPOLIA_BUNDLER_URL: '', OP_SEPOLIA_PAYMASTER_URL: ''}
      await actions('lend open --market aave-eth --amount 1', env)
      const args = `exit --chain op-sepolia --to ${stranger()}`
      const ACTIONS_CONFIG = configWith({policy: {maxPerOperation: {USDC: '19'}}})
      const {hint, reason} = await refused(args, {...env, ACTIONS_CONFIG})
      expect([reason, hint.includes('several writes')]).to.deep.equal(['amount_over_limit', true])
      await configureAave(devnet, 'setReservePause', [opSepolia.WETH, true])
      const {left} = await actions(args, env).finally(() =>
        configureAave(devnet, 'setReservePause', [opSepolia.WETH, false]),
      )
      expect(left).to.have.length(1)
      expect(left[0].why).to.match(/paused/i)
      expect(await devnet.balanceOf(wallet.address, 'USDC', OP_SEPOLIA)).to.equal(0n)
    })
  })

  describe('from a Safe', () => {
    const buy = [
      'swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10',
      'swap execute --in OP_DEMO --out USDC_DEMO --amount-in previous',
      'lend open --market gauntlet-usdc --amount previous',
    ]
    let owned, agent

    before(async () => {
      owned = await newSafe(devnet, {OP_DEMO: '5', USDC_DEMO: '200'})
      agent = await newAgent(
        devnet,
        owned,
        '--chain base-sepolia --allow lend,swap,repay --cap USDC_DEMO=30/day --cap OP_DEMO=200/day',
      )
      await run(MORPHO_LOAN, owned.ownerEnv)
    })

    it("runs steps under a grant, and holds their sum to the grant's cap", async () => {
      expect((await run(buy, agent.env)).status).to.equal('confirmed')
      const deposit = ['--step', 'lend open --market gauntlet-usdc --amount 6']
      expect(await refused(['run', ...deposit, ...deposit], agent.env)).to.include({
        exitCode: 6,
        reason: 'cap_exceeded',
      })
    })

    it('exits as far as the grant allows, and proposes the rest', async () => {
      const [, owed] = await onMorpho(owned.safe)
      const {left} = await actions('exit --chain base-sepolia', agent.env)
      expect(left.map(({why}) => why).join()).to.include('--propose')
      // A grant can cap a repayment on Morpho only by amount, which leaves the interest until the block.
      const [shares, borrowShares] = await onMorpho(owned.safe)
      expect([shares, borrowShares < owed / 100_000n]).to.deep.equal([0n, true])

      const proposed = await actions('exit --chain base-sepolia --propose', {...agent.env, PRIVATE_KEY: ''})
      expect([proposed.status, proposed.left.map(({what}) => what)]).to.eql([
        'proposed',
        [`the grant of ${agent.address}`],
      ])
      await devnet.warp(86_400)
      await succeeds('safe execute --chain base-sepolia --file -', {
        env: owned.ownerEnv,
        stdin: JSON.stringify(proposed),
      })
      expect(await onMorpho(owned.safe)).to.deep.equal([0n, 0n, 0n])
    })
  })
})
