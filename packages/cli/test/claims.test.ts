// `revoked`, `left` and a list of approvals are claims about the chain, so each is held to what the contracts say.
import {
  BASE_SEPOLIA,
  failureOf,
  OP_SEPOLIA,
  resultOf,
  runCli,
  startProxy,
  tempFile,
  useDevnet,
} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {spoilToken} from '@actions-cli/testkit/odd-token'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {startServer} from '@actions-cli/testkit/servers'
import {expect} from 'chai'
import {checksumAddress, encodeFunctionData, maxUint256, pad, toEventSelector} from 'viem'
import {isSend, stranger} from '../../core/test/helpers.js'
import {demoConfig} from '../src/demo/config.js'
import {AAVE, aaveAccount, aaveTokens, approve, base, byOtherApp, call, op} from './strangers.js'

const PERMIT2 = '0x000000000022D473030F116dDEE9F6B43aC78BA3'
const REVOKE_ALL = 'wallet revoke --all --chain base-sepolia'
const MORPHO_LOAN = 'wallet borrow open --market demo-dusdc-op --collateral-amount 60 --borrow-amount 50'

describe('claims about what stands', () => {
  const devnet = useDevnet()
  const actions = async (args, options) => resultOf(await runInProcess(args, options))
  const refused = async (args, options) => failureOf(await runInProcess(args, options))
  const using = ({env}, changes) => ({env: {...env, ACTIONS_CONFIG: tempFile({...demoConfig, ...changes})}})
  const allowance = (token, {address}, spender) =>
    devnet.base.readContract(call(token, 'allowance(address, address) view returns (uint256)', address, spender))
  const undoing = []
  afterEach(async () => {
    for (const undo of undoing.splice(0)) await undo()
  })

  /** A smart wallet that is deployed on both chains, so that another app can act for it. */
  async function newWallet() {
    const wallet = await devnet.newWallet({signer: {ETH: '1'}, wallet: {ETH: '20', USDC: '9000', USDC_DEMO: '1000'}})
    for (const chain of ['base-sepolia', 'op-sepolia']) {
      await actions(`wallet transfer --chain ${chain} --asset USDC --amount 1 --to ${stranger()}`, wallet)
    }
    return wallet
  }
  async function through(starting, {env}) {
    const server = await starting
    undoing.push(server.close)
    return {env: {...env, BASE_SEPOLIA_RPC_URL: server.url}}
  }

  describe('approvals', () => {
    it('are found for spenders that nothing names, of every kind, and all are revoked', async () => {
      const [wallet, spender] = [await newWallet(), checksumAddress(stranger())]
      const {debt, deposit} = await aaveTokens(devnet, op.USDT)
      const permit = call(PERMIT2, 'approve(address, address, uint160, uint48)', base.USDC, spender, 5n, 2 ** 40)
      const authorize = call(base.morpho, 'setAuthorization(address, bool)', spender, true)
      await byOtherApp(
        devnet,
        BASE_SEPOLIA,
        wallet,
        approve(base.USDC, spender),
        approve(base.vault, spender),
        permit,
        authorize,
      )
      const delegate = call(debt, 'approveDelegation(address, uint256)', spender, 7_000_000n)
      await byOtherApp(devnet, OP_SEPOLIA, wallet, delegate, approve(deposit, spender), approve(op.USDT, spender))

      const listed = await actions('wallet approvals', wallet)
      expect(listed.map(({kind, token}) => `${kind} ${token.toLowerCase()}`)).to.have.members(
        [
          ...[base.USDC, base.vault, deposit, op.USDT].map((token) => `allowance ${token}`),
          ...[`permit2 ${base.USDC}`, `authorization ${base.morpho}`, `credit ${debt}`],
        ].map((text) => text.toLowerCase()),
      )
      expect(new Set(listed.map((each) => each.spender))).to.deep.equal(new Set([spender]))
      const {stdout} = await runCli('wallet approvals --pretty', wallet)
      expect(stdout).to.include('every Morpho position').and.include('loans of 7 USDT')

      expect((await actions(REVOKE_ALL, wallet)).left).to.deep.equal([])
      expect((await actions('wallet revoke --all --chain op-sepolia', wallet)).revoked).to.have.length(3)
      const asked = [wallet.address, spender]
      expect([
        await allowance(base.USDC, wallet, spender),
        await devnet.base.readContract(
          call(base.morpho, 'isAuthorized(address, address) view returns (bool)', ...asked),
        ),
        await devnet.op.readContract(call(debt, 'borrowAllowance(address, address) view returns (uint256)', ...asked)),
        await actions('wallet approvals', wallet),
      ]).to.deep.equal([0n, false, 0n, []])
    })

    it('are not taken from a contract that only logs one, as the bait of a gas scam does', async () => {
      const [wallet, bait] = [await newWallet(), stranger()]
      const topics = [pad(stranger()), pad(wallet.address), toEventSelector('Approval(address,address,uint256)')]
      // It pushes the topics and logs them, and then answers any question with a word of ones.
      const bytecode = `0x5f195f52${topics.map((topic) => `7f${topic.slice(2)}`).join('')}60205fa360205ff3`
      await devnet.base.setCode({address: bait, bytecode})
      await byOtherApp(devnet, BASE_SEPOLIA, wallet, approve(bait, stranger()))
      expect(await actions('wallet approvals', wallet)).to.deep.equal([])
    })

    it('say what they could not look for, on an RPC with no logs', async () => {
      const wallet = await newWallet()
      const options = await through(startServer('noLogs', devnet.rpcUrl()), wallet)
      const blind = 'does not search the logs of the whole chain'
      const {stdout} = await runCli('wallet approvals --pretty', options)
      expect(stdout.replaceAll(/\s+/g, ' ')).to.include(blind)
      expect(await actions('wallet approvals --strict', wallet)).to.deep.equal([])
      expect(await refused('wallet approvals --strict', options)).to.include({reason: 'approvals_unchecked'})
      expect((await refused(REVOKE_ALL, options)).error).to.include(blind)
      await byOtherApp(devnet, BASE_SEPOLIA, wallet, approve(base.USDC, base.vault))
      expect((await actions('wallet approvals', options))[0].warnings.join()).to.include(blind)
      expect((await actions(`${REVOKE_ALL} --dry-run`, options)).unchecked.join()).to.include(blind)
      const {unchecked} = await actions('wallet exit --chain base-sepolia', options)
      expect(unchecked.join()).to.include(blind).and.include("Only the config's Morpho markets")
    })

    it('are not looked for in a Safe that is set and not selected, and `config remove` says so', async () => {
      const {env} = using(await newWallet(), {})
      const {warnings} = await actions('config remove lend-market --market gauntlet-usdc', {
        env: {...env, ACTIONS_SAFE: stranger()},
      })
      expect(warnings.join()).to.include('ACTIONS_SAFE is set and was not used')
    })

    it('are warned of when their market leaves the config, and are still listed', async () => {
      const options = using(await newWallet(), {borrow: {}})
      await actions('wallet lend open --market gauntlet-usdc --amount 1 --approval-mode max', options)
      await actions('wallet lend close --market gauntlet-usdc --max', options)
      const [warning] = (await actions('config remove lend-market --market gauntlet-usdc', options)).warnings
      expect(warning).to.include('Gauntlet USDC may still take unlimited USDC_DEMO')
      expect(await actions('wallet approvals', options)).to.have.length(1)
      await actions(warning.match(/`actions (.*)`/)[1], options)
      expect(await actions('wallet approvals', options)).to.deep.equal([])
    })
  })

  describe('a revocation', () => {
    const spender = stranger()
    async function approving() {
      const wallet = await newWallet()
      await byOtherApp(devnet, BASE_SEPOLIA, wallet, approve(base.USDC, spender), approve(base.USDC_DEMO, spender))
      return wallet
    }
    const spoil = async (habit) => undoing.push(await spoilToken(devnet.base, base.USDC_DEMO, habit))
    async function expectOneLeft(wallet, {left, revoked, warnings}) {
      expect(revoked.map(({symbol}) => symbol)).to.deep.equal(['USDC'])
      expect(left.map(({what}) => what.toLowerCase())).to.deep.equal([
        `the usdc_demo allowance of ${spender.toLowerCase()}`,
      ])
      expect(warnings.join()).to.include('Not revoked: the USDC_DEMO allowance')
      const stands = [await allowance(base.USDC, wallet, spender), await allowance(base.USDC_DEMO, wallet, spender)]
      expect(stands).to.deep.equal([0n, maxUint256])
    }

    for (const habit of ['refuses approvals', 'ignores approvals', 'is paused']) {
      it(`of a token that ${habit} is left, and the rest go on`, async () => {
        const wallet = await approving()
        await spoil(habit)
        expect((await actions(`${REVOKE_ALL} --dry-run`, wallet)).left).to.have.length(1)
        await expectOneLeft(wallet, await actions(REVOKE_ALL, wallet))
        for (const [command, reason] of [
          [REVOKE_ALL, 'cannot_revoke'],
          ['wallet exit --chain base-sepolia', 'nothing_to_exit'],
        ]) {
          const failure = await refused(command, wallet)
          expect(failure).to.include({exitCode: 5, reason})
          expect(failure.error).to.include('USDC_DEMO')
        }
      })

      it(`of a token that ${habit} is left, on an RPC that cannot simulate`, async () => {
        const wallet = await approving()
        await spoil(habit)
        const options = await through(startServer('noSimulation', devnet.rpcUrl()), wallet)
        await expectOneLeft(wallet, await actions(REVOKE_ALL, options))
      })
    }

    it('of a token that refuses an approval of zero goes by decreaseAllowance', async () => {
      const wallet = await approving()
      await spoil('refuses zero')
      const {left, revoked} = await actions(REVOKE_ALL, wallet)
      expect([left, revoked.length, await allowance(base.USDC_DEMO, wallet, spender)]).to.deep.equal([[], 2, 0n])
    })

    it('that passed its simulation and not its block is left by an exit', async () => {
      const wallet = await approving()
      const late = startProxy(
        devnet.rpcUrl(),
        async (request) => void (isSend(request) && (await spoil('ignores approvals'))),
      )
      const {left} = await actions('wallet exit --chain base-sepolia', await through(late, wallet))
      expect(left.map(({what}) => what).join()).to.match(/^the USDC_DEMO allowance of 0x\w+$/)
    })
  })

  describe('what an exit leaves', () => {
    it('has a debt and a token that only Aave knows of', async () => {
      const wallet = await newWallet()
      await actions('wallet lend open --market aave-eth --amount 10', wallet)
      const signature = 'borrow(address, uint256, uint256, uint16, address)'
      await byOtherApp(
        devnet,
        OP_SEPOLIA,
        wallet,
        call(AAVE, signature, op.USDT, 12_000_000_000n, 2n, 0, wallet.address),
      )
      const {left} = await actions(`wallet exit --chain op-sepolia --to ${stranger()}`, wallet)
      const [collateral, debt, held, ...others] = left.map(({what}) => what)
      expect([collateral, others]).to.satisfy(([what, rest]) => /^[\d.]+ ETH /.test(what) && rest.length === 0)
      expect(debt).to.match(/^12000(\.\d+)? USDT of debt in Aave USDT$/)
      expect(held).to.match(/^12000 USDT \(0x\w+\) in the wallet$/)
    })

    it('has a loan in a Morpho market that the config lacks', async () => {
      const wallet = await newWallet()
      await actions('wallet lend open --market gauntlet-usdc --amount 100', wallet)
      await actions(MORPHO_LOAN, wallet)
      const {left} = await actions('wallet exit --chain base-sepolia', using(wallet, {borrow: {}}))
      expect(left.map(({what}) => what).join()).to.match(
        /USDC_DEMO deposited in Morpho market .*OP_DEMO of debt in Morpho/,
      )
    })

    it('lacks WETH that the config does not list, which leaves as ETH unless it is blocked', async () => {
      const [wallet, to] = [await newWallet(), stranger()]
      await actions('wallet wrap --chain base-sepolia --amount 10', wallet)
      const exit = `wallet exit --chain base-sepolia --to ${to}`
      const weth = {
        address: {[BASE_SEPOLIA]: base.WETH},
        metadata: {decimals: 18, name: 'WETH', symbol: 'WETH'},
        type: 'erc20',
      }
      const blocking = using(wallet, {assets: {...demoConfig.assets, block: [weth]}})
      expect((await actions(`${exit} --dry-run`, blocking)).left.map(({what}) => what)).to.eql([
        '10 WETH in the wallet',
      ])
      expect((await actions(exit, wallet)).left).to.deep.equal([])
      expect(await devnet.balanceOf(to, 'ETH')).to.equal(20n * 10n ** 18n)
    })

    it('has what arrived between its plan and its block', async () => {
      const [wallet, giver] = [await newWallet(), await newWallet()]
      await actions('wallet lend open --market gauntlet-usdc --amount 100', wallet)
      const gift = [
        approve(base.USDC_DEMO, base.vault),
        call(base.vault, 'deposit(uint256, address)', 3_000_000n, wallet.address),
      ]
      const late = startProxy(devnet.rpcUrl(), async (request) => {
        if (isSend(request)) await byOtherApp(devnet, BASE_SEPOLIA, giver, ...gift)
      })
      const {left} = await actions('wallet exit --chain base-sepolia', await through(late, wallet))
      expect(left.map(({what}) => what).join()).to.match(/^(2\.99\d+|3) USDC_DEMO deposited in Gauntlet USDC$/)
    })

    it("has a Safe's live grant and other modules, and not a revoked grant", async () => {
      const owned = await newSafe(devnet, {ETH: '1', USDC_DEMO: '100'})
      const owner = {env: owned.ownerEnv}
      const agent = await newAgent(devnet, owned, '--chain base-sepolia --allow lend --cap USDC_DEMO=10/day')
      const exit = `wallet exit --chain base-sepolia --to ${stranger()} --dry-run`
      const [grant, ...others] = (await actions(exit, owner)).left
      expect([grant.what, others]).to.deep.equal([`the grant of ${agent.address}`, []])

      await actions(grant.why.match(/`actions (.*)`/)[1], owner)
      expect((await actions(exit, owner)).left).to.deep.equal([])
      const module = checksumAddress(stranger())
      await devnet.sendAs(owned.safe, call(owned.safe, 'enableModule(address)', module))
      expect((await actions(exit, owner)).left.map(({what}) => what)).to.deep.equal([`the module ${module}`])
    })
  })

  describe('health', () => {
    const USDC = demoConfig.borrow.aave.marketAllowlist[0].borrowAsset
    const [ethMarket] = demoConfig.lend.aave.marketAllowlist
    const usdcMarket = {...ethMarket, address: op.USDC, asset: USDC, name: 'Aave USDC'}
    const healthOf = async ({address}) => Number((await devnet.op.readContract(aaveAccount(address)))[5]) / 1e18
    let wallet, options
    beforeEach(async () => {
      wallet = await newWallet()
      options = using(wallet, {lend: {aave: {marketAllowlist: [ethMarket, usdcMarket]}}})
      const opened = await actions('wallet lend open --market aave-usdc --amount 5000', options)
      expect(opened).not.to.have.property('healthChanges')
      await actions('wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 1200', options)
    })

    async function expectShown(command) {
      const before = await healthOf(wallet)
      const words = Array.isArray(command) ? command : command.split(' ')
      const results = [await actions([...words, '--dry-run', '--brief'], options), await actions(words, options)]
      const after = await healthOf(wallet)
      expect(before - after).to.be.above(1)
      for (const {healthChanges} of results) {
        expect(healthChanges.map(({market}) => market)).to.deep.equal(['Aave'])
        expect(healthChanges[0].before).to.be.closeTo(before, 1e-4)
        expect(healthChanges[0].after).to.be.closeTo(after, 1e-4)
      }
    }

    it('is shown before and after a withdrawal of a deposit that backs a loan', async () => {
      const {stdout} = await runCli('wallet lend close --market aave-usdc --max --dry-run --pretty', options)
      expect(stdout).to.match(/^Health goes +from 4\.\d\d to 1\.3\d in Aave$/m)
      await expectShown('wallet lend close --market aave-usdc --max')
    })

    it('is shown for steps, and for a raw call that gives the deposit away', async () => {
      await expectShown(['wallet', 'run', '--step', 'lend close --market aave-usdc --amount 2000'])
      const {deposit} = await aaveTokens(devnet, op.USDC)
      const data = encodeFunctionData(call(deposit, 'transfer(address, uint256)', stranger(), 2_000_000_000n))
      await expectShown(`wallet send --chain op-sepolia --to ${deposit} --data ${data}`)
    })

    it('is shown for a new loan on Morpho, with its liquidation price in a brief dry run', async () => {
      await actions('wallet lend open --market gauntlet-usdc --amount 100', wallet)
      const {healthChanges, healthFactor, liquidationPriceFormatted} = await actions(
        `${MORPHO_LOAN} --dry-run --brief`,
        wallet,
      )
      expect(Number(liquidationPriceFormatted)).to.be.above(0)
      expect(healthChanges).to.have.length(1)
      expect(healthChanges[0]).to.include({before: null, market: 'Demo dUSDC / OP'})
      expect(healthChanges[0].after).to.be.closeTo(healthFactor, 1e-3)
    })
  })
})
