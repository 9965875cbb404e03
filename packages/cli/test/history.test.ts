import {setTimeout as sleep} from 'node:timers/promises'
import {BASE_SEPOLIA, failureOf, resultOf, runCli, startProxy, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {useSecondEvm} from '@actions-cli/testkit/second-evm'
import {startServer} from '@actions-cli/testkit/servers'
import {expect} from 'chai'
import {encodeFunctionData, erc20Abi, parseEventLogs} from 'viem'
import {entryPointAbi} from '../../core/src/accounts/smart/abi.js'
import {draftOperation, nonceKey, signOperation} from '../../core/src/accounts/smart/operation.js'
import {pay, rpcError, stranger} from '../../core/test/helpers.js'
import {at, configFile, ETH, SLIPSTREAM_POOLS, UNISWAP_POOLS, VOLATILE_POOLS} from '../../../plugins/swap/test/setup.js'

const WRITES = Number(process.env.ACTIONS_HISTORY_WRITES ?? 24)

describe('wallet history', () => {
  const devnet = useDevnet()
  const run = async (args, env) => resultOf(await runInProcess(args, {env}))
  const history = (env, flags = '', chain = 'base-sepolia') => run(`wallet history --chain ${chain} ${flags}`, env)
  const erc20 = (address, functionName, ...args) => ({abi: erc20Abi, address, args, functionName})
  const amounts = ({assetChanges}) =>
    Object.fromEntries(assetChanges.map((change) => [change.symbol, BigInt(change.amountRaw)]))

  /** Test wallets are funded by a cheat, which no transaction explains. History from this block on leaves that out. */
  async function nextBlock() {
    await devnet.base.mine({blocks: 1})
    return (await devnet.base.getBlockNumber()) + 1n
  }

  async function everyPage(env, flags) {
    const entries = []
    for (let page = await history(env, flags); ; page = await history(env, `${flags} --cursor ${page.cursor}`)) {
      entries.push(...page.entries)
      if (!page.cursor) return {...page, entries}
    }
  }

  /** Runs the commands, and expects each under its name, with the balances as they really changed. */
  async function expectNamed({address, env}, chain, commands, symbols = ['ETH', 'USDC']) {
    const chainId = devnet.chains.find(({shortname}) => shortname === chain).chainId
    const held = () => Promise.all(symbols.map((symbol) => devnet.balanceOf(address, symbol, chainId)))
    for (const [action, flags] of commands) {
      const before = await held()
      const command = Array.isArray(flags) ? flags : `wallet ${action} ${flags}`.split(' ').filter(Boolean)
      const {fee, hash} = await run([...command, '--chain', chain], env)
      const moved = (await held()).map((now, index) => [symbols[index], now - before[index]])
      const {
        entries: [entry],
        unexplained,
      } = await history(env, '--limit 1', chain)
      expect(unexplained, command.join(' ')).to.eql([])
      expect(entry, command.join(' ')).to.deep.include({action, fee, hash, status: 'confirmed'})
      expect(amounts(entry), command.join(' ')).to.eql(Object.fromEntries(moved.filter(([, change]) => change !== 0n)))
    }
  }

  it("names the wallet's own commands and Morpho's", async () => {
    const other = stranger()
    const [vault, loan] = ['--market gauntlet-usdc', '--market demo-dusdc-op']
    const steps = ['swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1', `lend open ${vault} --amount 1`]
    const commands = [
      ['create', ''],
      ['transfer', `--asset ETH --amount 0.5 --to ${other}`],
      ['add-signer', `--signer ${other}`],
      ['remove-signer', `--signer ${other}`],
      ['lend open', `${vault} --amount 500`],
      ['borrow open', `${loan} --borrow-amount 10 --collateral-amount 100`],
      ['borrow deposit-collateral', `${loan} --amount 10`],
      ['borrow repay', `${loan} --amount 1`],
      ['borrow withdraw-collateral', `${loan} --amount 1`],
      ['borrow close', `${loan} --borrow-max --collateral-max`],
      ['lend close', `${vault} --max`],
      ['run', ['wallet', 'run', ...steps.flatMap((step) => ['--step', step])]],
    ]
    await expectNamed(await devnet.newWallet(), 'base-sepolia', commands, ['ETH', 'USDC_DEMO', 'OP_DEMO'])
  })

  it("names Aave's, with the ETH that no log shows", async () => {
    const loan = '--market aave-eth-usdc'
    await expectNamed(await devnet.newWallet(), 'op-sepolia', [
      ['borrow open', `${loan} --borrow-amount 10 --collateral-amount 1`],
      ['borrow close', `${loan} --borrow-max --collateral-max`],
      ['lend open', '--market aave-eth --amount 2'],
      ['lend close', '--market aave-eth --amount 1'],
      ['lend close', '--market aave-eth --max'],
    ])
  })

  it('counts the ETH of a swap through each router: its output, its refund, and what a recipient gets', async () => {
    const wallet = await devnet.newWallet()
    const venues = [
      {uniswap: UNISWAP_POOLS},
      {uniswap: [{assets: ETH, fee: 3000, version: 3}]},
      {velodrome: SLIPSTREAM_POOLS},
      {velodrome: VOLATILE_POOLS},
      {contracts: {velodromeRouter: at.velodromeRouter}, velodrome: VOLATILE_POOLS},
    ]
    for (const [index, venue] of venues.entries()) {
      const to = stranger()
      const trades = [
        `--in ETH --out USDC ${index < 3 ? '--amount-out 10' : '--amount-in 0.01'}`,
        '--in USDC --out ETH --amount-in 10',
        `--in USDC --out ETH --amount-in 10 --recipient ${to}`,
      ]
      const env = {...wallet.env, ACTIONS_CONFIG: configFile(venue)}
      await expectNamed(
        {...wallet, env},
        'base-sepolia',
        trades.map((trade) => ['swap execute', trade]),
      )
      const [{payments}] = (await history(env, '--limit 1')).entries
      const amountRaw = `${await devnet.balanceOf(to, 'ETH')}`
      expect(payments.filter((payment) => payment.to === to)).to.containSubset([{amountRaw, symbol: 'ETH'}])
    }
  })

  it('shows what others sent or took, and nothing that a stranger can plant', async () => {
    const [wallet, other] = [await devnet.newWallet(), await devnet.newWallet()]
    const since = await nextBlock()
    const approval = encodeFunctionData(erc20(at.USDC_DEMO, 'approve', other.signer, 9n))
    await run(`wallet send --chain base-sepolia --to ${at.USDC_DEMO} --data ${approval}`, wallet.env)
    for (const call of [
      erc20(at.USDC_DEMO, 'transfer', wallet.address, 7n),
      erc20(at.USDC_DEMO, 'transferFrom', wallet.address, other.signer, 5n),
      erc20(at.USDC_DEMO, 'transferFrom', wallet.address, stranger(), 0n),
      erc20(at.USDC_DEMO, 'transfer', wallet.address, 0n),
      erc20(at.USDT, 'transfer', wallet.address, 3n),
    ]) {
      await devnet.sendAs(other.signer, call)
    }
    const {complete, entries} = await history(
      {...wallet.env, PRIVATE_KEY: ''},
      `--address ${wallet.address} --since ${since}`,
    )
    expect(entries.map((entry) => [entry.action, amounts(entry), entry.counterparty])).to.eql([
      ['taken', {USDC_DEMO: -5n}, other.signer],
      ['receive', {USDC_DEMO: 7n}, other.signer],
      ['approve', {}, undefined],
    ])
    expect(complete).to.be.true
  })

  it("shows a plain account's transactions that leave no log, with no key too", async () => {
    const wallet = await devnet.newWallet()
    const since = await nextBlock()
    const env = {...wallet.env, ACTIONS_ACCOUNT: 'eoa'}
    const {hash} = await run(pay(stranger(), '1', 'ETH'), env)
    await run(pay(stranger()), env)
    await run('wallet lend open --market gauntlet-usdc --amount 5', env)
    for (const whole of [
      await everyPage(env, `--since ${since} --limit 2`),
      await history({...wallet.env, PRIVATE_KEY: ''}, `--address ${wallet.signer} --since ${since}`),
    ]) {
      expect(whole.entries.map(({action}) => action)).to.eql(['lend open', 'approve', 'transfer', 'transfer'])
      expect([whole.entries[3].hash, whole.complete]).to.eql([hash, true])
    }
  })

  it("shows a Safe's writes by its owner and by its agent, with no key too", async () => {
    const [owner, agent] = [await devnet.newWallet(), await devnet.newWallet()]
    const {safe} = await run('safe create --chain base-sepolia', owner.env)
    await devnet.fund(safe, {ETH: '5', USDC_DEMO: '100'}, BASE_SEPOLIA)
    const asSafe = ({env}) => ({...env, ACTIONS_ACCOUNT: 'safe', ACTIONS_SAFE: safe})
    const terms = `--agent ${agent.address} --allow lend --cap USDC_DEMO=100/day --expires 7d`
    await run(`safe grant --chain base-sepolia --safe ${safe} ${terms}`, owner.env)
    const paid = await run(pay(stranger(), '1', 'ETH'), asSafe(owner))
    const lent = await run('wallet lend open --market gauntlet-usdc --amount 5', asSafe(agent))
    await run(pay(stranger()), agent.env)
    for (const env of [asSafe(agent), {...asSafe(agent), PRIVATE_KEY: ''}]) {
      const {entries} = await history(env, '--limit 2')
      expect(entries.map((entry) => [entry.action, entry.hash, amounts(entry)])).to.eql([
        ['lend open', lent.hash, {USDC_DEMO: -5_000_000n}],
        ['transfer', paid.hash, {ETH: -(10n ** 18n)}],
      ])
    }
    const status = await run(`wallet status --chain base-sepolia --hash ${paid.hash}`, asSafe(owner))
    expect([status.wallet, amounts(status)]).to.eql([safe, {ETH: -(10n ** 18n)}])
  })

  describe('where payments of ETH are logged (EIP-7708)', () => {
    const evm = useSecondEvm('amsterdam')

    it('shows ETH that others send, and counts what the wallet sends once', async () => {
      const {address, env} = await evm.newWallet()
      await run(`${pay(address, '2', 'ETH')} --account eoa`, env)
      await run(pay(stranger(), '0.5', 'ETH'), env)
      expect((await history(env)).entries.map((entry) => [entry.action, amounts(entry)])).to.eql([
        ['transfer', {ETH: -(5n * 10n ** 17n)}],
        ['receive', {ETH: 2n * 10n ** 18n}],
        ['receive', {USDC_DEMO: 10_000_000_000n}],
      ])
    })
  })

  describe(`over ${WRITES} writes`, function () {
    this.timeout(Math.max(this.timeout(), WRITES * 1000))
    let wallet, expected, firstBlock
    const facts = (entry) => [
      entry.hash,
      entry.status,
      entry.time,
      entry.transactionHash,
      amounts(entry).USDC_DEMO ?? 0n,
    ]

    /** Bundles of one to three payments, of which every seventh reverts. What to expect comes from the receipts. */
    before(async () => {
      wallet = await devnet.newWallet()
      firstBlock = Number((await run('wallet create --chain base-sepolia', wallet.env)).transactions[0].blockNumber) + 1
      const job = {chain: {id: BASE_SEPOLIA}, context: {config: {}, wallet}, signer: wallet}
      let nonce = await devnet.base.getTransactionCount({address: wallet.signer})
      expected = []
      for (let made = 0; made < WRITES;) {
        const ops = []
        for (const size = Math.min(1 + ((made % 5) % 3), WRITES - made); ops.length < size; made++) {
          const data = encodeFunctionData(
            erc20(at.USDC_DEMO, 'transfer', stranger(), made % 7 === 6 ? 2n ** 99n : BigInt(made + 1)),
          )
          const draft = draftOperation(job, [{data, to: at.USDC_DEMO, value: 0n}], nonceKey(undefined), {
            deployed: true,
            ownerIndex: 0,
          })
          ops.push((await signOperation(job, {...draft, callGasLimit: 200_000n, verificationGasLimit: 200_000n}, 0)).op)
        }
        const call = {
          abi: entryPointAbi,
          address: devnet.addresses.entryPoint,
          args: [ops, wallet.signer],
          functionName: 'handleOps',
        }
        const hash = await devnet.base.writeContract({
          ...call,
          account: wallet.account,
          gas: 3_000_000n,
          nonce: nonce++,
        })
        let receipt
        while (!receipt) receipt = await devnet.base.getTransactionReceipt({hash}).catch(() => sleep(5))
        const {blockNumber, logs} = receipt
        const time = Number((await devnet.base.getBlock({blockNumber})).timestamp)
        let paid = 0n
        for (const {args, eventName} of parseEventLogs({abi: [...entryPointAbi, ...erc20Abi], logs})) {
          if (eventName === 'Transfer') paid = args.value
          if (eventName !== 'UserOperationEvent') continue
          expected.unshift([
            args.userOpHash,
            args.success ? 'confirmed' : 'reverted',
            time,
            hash,
            args.success ? -paid : 0n,
          ])
        }
        if (made === 13) await devnet.warp(3 * 86_400)
      }
    })

    it('matches the receipts, on one page and on many', async () => {
      expect(expected.filter(([, status]) => status === 'reverted')).to.have.length(Math.floor(WRITES / 7))
      for (const limit of [10_000, Math.ceil(WRITES / 5)]) {
        const {complete, entries} = await everyPage(wallet.env, `--since ${firstBlock} --limit ${limit}`)
        expect([entries.map(facts), complete]).to.eql([expected, true])
      }
    })

    it('matches them through a free tier with 10 blocks of logs', async () => {
      const server = await startServer('freeTier', devnet.rpcUrl())
      const {complete, entries} = await everyPage(
        {...wallet.env, BASE_SEPOLIA_RPC_URL: server.url},
        `--since ${firstBlock} --limit 500`,
      )
      await server.close()
      expect([entries.map(facts), complete]).to.eql([expected, true])
    })

    it('goes back to an age or a date, and a cursor remembers it', async () => {
      const recent = expected.slice(0, -13)
      for (const since of ['1d', new Date(recent.at(-1)[2] * 1000).toISOString()]) {
        const first = await history(wallet.env, `--since ${since} --limit 1`)
        const rest = await history(wallet.env, `--cursor ${first.cursor} --limit 10000 --timeout 3000`)
        expect([...first.entries, ...rest.entries].map(facts)).to.eql(recent)
      }
    })

    it('says that it is incomplete where the RPC stops, and goes on from there', async () => {
      const edge = Number(await devnet.base.getBlockNumber()) - 4
      const proxy = await startProxy(devnet.rpcUrl(), ({method, params}) =>
        (method === 'eth_getLogs' && params[0].fromBlock < edge) || (method === 'eth_call' && params[1] < edge - 1)
          ? rpcError('pruned history unavailable', 4444)
          : undefined,
      )
      const env = {...wallet.env, BASE_SEPOLIA_RPC_URL: proxy.url}
      const partial = await history(env, `--since ${firstBlock}`)
      expect(partial.complete).to.be.false
      expect(partial.warnings[0]).to.include(`Block ${edge - 1} and older`)
      expect(await history(env, `--cursor ${partial.cursor}`))
        .to.deep.include({complete: false, entries: []})
        .and.not.have.property('cursor')
      const rest = await history(wallet.env, `--cursor ${partial.cursor} --limit 10000 --timeout 3000`)
      expect([...partial.entries, ...rest.entries].map(facts)).to.eql(expected)
      proxy.intercept = ({method, params}) =>
        method === 'eth_getLogs' || (method === 'eth_call' && params[1] !== 'latest') ? {status: 503} : undefined
      expect(failureOf(await runInProcess('wallet history --chain base-sepolia', {env}))).to.include({exitCode: 4})
      await proxy.close()
    })

    it('prints CSV', async () => {
      const {stdout} = await runCli('wallet history --chain base-sepolia --limit 3 --csv', wallet)
      const [header, ...rows] = stdout
        .trimEnd()
        .split('\r\n')
        .map((line) => line.split(','))
      expect(rows.map((row) => row[header.indexOf('hash')])).to.eql(expected.slice(0, 3).map(([hash]) => hash))
    })
  })
})
