import {failureOf, fails, runCli, startProxy, succeeds, tempFolder, useDevnet} from '@actions-cli/testkit'
import {createPool} from '@actions-cli/testkit/pool'
import {expect} from 'chai'
import {formatEther, parseGwei, parseTransaction, toHex} from 'viem'
import {configWith, isSend, pay, rpcError, stranger, withoutSimulation} from '../helpers.js'

const word = (gas) => gas.toString(16).padStart(8, '0')
/** Reverts unless it has this much gas left, and otherwise writes one slot. */
const needing = (gas) => `0x63${word(gas)}5a106010576001600055005b600080fd`
/** Loops until it has used this much, and then writes one slot. */
const burning = (gas) => `0x5a5b63${word(gas)}5a820310600157600160005500`

describe('gas and fees', () => {
  const devnet = useDevnet()
  let wallet, proxy, env, to
  const received = () => devnet.balanceOf(to, 'USDC_DEMO')
  const sent = () => proxy.calls.filter(isSend).map(({params}) => parseTransaction(params[0]))
  const hasRun = async () => BigInt((await devnet.base.getStorageAt({address: to, slot: '0x0'}))!) === 1n
  const callTo = async (bytecode) => {
    to = stranger()
    await devnet.base.setCode({address: to, bytecode})
    return `wallet send --chain base-sepolia --to ${to} --data 0x01020304`
  }
  const setBaseFee = async (baseFeePerGas) => {
    await devnet.base.setNextBlockBaseFeePerGas({baseFeePerGas})
    await devnet.base.mine({blocks: 1})
  }

  beforeEach(async () => {
    wallet = await devnet.newWallet({signer: {ETH: '10', USDC_DEMO: '100'}, wallet: {USDC_DEMO: '100'}})
    proxy = await startProxy(devnet.rpcUrl())
    env = {...wallet.env, BASE_SEPOLIA_RPC_URL: proxy.url}
    to = stranger()
  })
  afterEach(() => proxy.close())

  for (const account of ['smart', 'eoa']) {
    describe(`from ${account === 'eoa' ? 'a plain account' : 'a smart wallet'}`, () => {
      beforeEach(() => (env.ACTIONS_ACCOUNT = account))

      for (const [how, intercept] of [
        ['with', undefined],
        ['without', withoutSimulation],
      ] as const) {
        it(`gives a call the gas that it needs, not what it uses, ${how} eth_simulateV1`, async () => {
          proxy.intercept = intercept
          // The first deploys a smart wallet.
          for (const gas of [400_000, 3_000_000]) {
            await succeeds(await callTo(needing(gas)), {env})
            expect(await hasRun()).to.equal(true)
          }
        })
      }

      it("refuses what is over the chain's gas limit, and sends what only its padding would put over", async () => {
        for (const code of [burning(17_000_000), needing(17_000_000), burning(200_000_000)]) {
          await fails(await callTo(code), 5, 'gas_limit_exceeded', {env})
        }
        expect(sent()).to.deep.equal([])
        await succeeds(await callTo(burning(14_000_000)), {env})
        expect(await hasRun()).to.equal(true)
        expect(Number(sent()[0].gas)).to.be.at.most(2 ** 24)
      })

      it("pays the node's tip when recent blocks show none", async () => {
        proxy.intercept = async ({method}, forward) => {
          if (method === 'eth_maxPriorityFeePerGas') return {result: toHex(parseGwei('3'))}
          if (method === 'eth_feeHistory') return {result: {...(await forward()).result, reward: [['0x0'], ['0x0']]}}
        }
        await succeeds(pay(to), {env})
        expect(sent()[0].maxPriorityFeePerGas).to.equal(parseGwei('3'))
      })

      it('says that nothing was sent, and why, when a pool or a gateway refuses', async () => {
        const filtered = {code: -32_100, message: 'transaction rejected'}
        for (const [reply, text] of [
          [rpcError('transaction gas price below minimum: gas tip cap 1, minimum needed 2'), 'below minimum'],
          [{body: JSON.stringify({error: filtered, id: 1, jsonrpc: '2.0'}), status: 400}, filtered.message],
        ]) {
          proxy.intercept = (call) => (isSend(call) ? reply : undefined)
          expect((await fails(pay(to), 4, 'rpc_error', {env})).error).to.include(text)
        }
      })
    })
  }

  it('stays in doubt after an answer that it does not know, and quotes it', async () => {
    proxy.intercept = (call) => (isSend(call) ? rpcError('the moon is in the wrong phase') : undefined)
    const {details} = await fails(`${pay(to)} --timeout 8`, 7, 'outcome_unknown', {env})
    expect(details.answer).to.include('the moon is in the wrong phase')
  })

  for (const [what, bytecode] of [
    ['ETH', '0x36600857600080fd5b631626ba7e60e01b60005260206000f3'],
    ['every call', '0x600080fd'],
  ] as const) {
    it(`works for a signer whose delegated code refuses ${what}`, async () => {
      await devnet.base.setCode({address: to, bytecode})
      await devnet.base.setCode({address: wallet.signer, bytecode: `0xef0100${to.slice(2)}`})
      await succeeds(pay((to = stranger())), {env})
      expect(await received()).to.equal(1_000_000n)
    })
  }

  it('deposits in four round trips and ten requests, deployed or not', async () => {
    for (const deployed of [false, true]) {
      proxy.reset()
      proxy.latencyMs = 250
      await succeeds('wallet lend open --market gauntlet-usdc --amount 1', {env})
      const seen = proxy.calls.map(({method, roundTrip}) => `${roundTrip} ${method}`).join(', ')
      expect([proxy.roundTrips(), proxy.calls.length], `deployed: ${deployed}; ${seen}`).to.deep.equal([4, 10])
    }
  })

  describe('through a pool that keeps what pays too little', () => {
    let pool
    const keyed = () => `${pay(to)} --idempotency-key rent`
    const nonces = () => pool.taken.map(({nonce}) => nonce)
    const elsewhere = () => ({env: {...env, ACTIONS_DATA_DIR: tempFolder()}})
    const sign = (fields) =>
      wallet.account.signTransaction({chainId: 84_532, gas: 21_000n, nonce: 0, to: stranger(), value: 1n, ...fields})

    /** Leaves a transaction waiting, and raises the base fee to three times its cap. */
    async function strand(send) {
      pool.paused = true
      await send()
      await setBaseFee(pool.waiting[0].maxFeePerGas * 3n)
      pool.paused = false
      await pool.drain()
      expect(pool.waiting).to.have.length(1)
    }
    const strandWrite = (args) => strand(() => succeeds(`${args} --no-wait`, {env}))

    async function nonceCheck(options = {env}) {
      const run = await runCli('doctor --chain base-sepolia', options)
      const {checks} = run.exitCode === 0 ? JSON.parse(run.stdout) : failureOf(run).details
      return checks.find(({name}) => name === 'nonce')
    }

    beforeEach(async () => {
      pool = createPool(devnet.base)
      proxy.intercept = pool.intercept
      await setBaseFee(parseGwei('1'))
    })

    for (const shows of ['hashes', 'nothing', 'senders']) {
      it(`replaces a stuck write with its repeat, where the pool shows ${shows}`, async () => {
        pool.shows = shows
        await strandWrite(keyed())
        const {warnings} = await succeeds(keyed(), shows === 'senders' ? elsewhere() : {env})
        expect(warnings.join()).to.include(pool.taken[0].hash)
        expect([nonces(), pool.waiting, await received()]).to.deep.equal([[0, 0], [], 1_000_000n])
      })
    }

    it('replaces it only within maxFee', async () => {
      await strandWrite(keyed())
      const {gas, maxFeePerGas} = parseTransaction(pool.taken[0].bytes)
      const config = configWith({policy: {maxFee: formatEther(gas! * maxFeePerGas! * 2n)}})
      expect(failureOf(await runCli(`${keyed()} --config ${config}`, {env}))).to.include({exitCode: 6})
      expect(nonces()).to.deep.equal([0])
    })

    it('frees a stuck write of its own before a later one, as doctor says', async () => {
      await strandWrite(pay(to, '1'))
      const check = await nonceCheck()
      expect(check).to.include({reason: 'stuck_transaction', status: 'warn'})
      expect(check.message).to.include('Nonce 0')
      expect(await nonceCheck(elsewhere())).to.include({reason: 'waiting_transaction'})

      await succeeds(pay(to, '2'), {env})
      expect(await received()).to.equal(3_000_000n)
      expect(parseTransaction(pool.taken[1].bytes).data).to.equal(parseTransaction(pool.taken[0].bytes).data)
      expect(await nonceCheck()).to.equal(undefined)
    })

    it("replaces a plain account's stuck transaction with the same call, and with no other", async () => {
      env.ACTIONS_ACCOUNT = 'eoa'
      await strandWrite(pay(to))
      expect((await fails(pay(to, '2'), 4, 'stuck_transaction', {env})).details.nonce).to.equal(0)
      await succeeds(pay(to), {env})
      expect([nonces(), await received()]).to.deep.equal([[0, 0], 1_000_000n])
    })

    it("never replaces another program's transaction", async () => {
      await strand(async () => pool.add(await sign({maxFeePerGas: parseGwei('2'), maxPriorityFeePerGas: 1n})))
      pool.shows = 'senders'
      for (const account of ['smart', 'eoa']) {
        const {hint} = await fails(`${pay(to)} --account ${account}`, 4, 'stuck_transaction', {env})
        expect(hint).to.include('nonce 0')
      }
      expect(await nonceCheck()).to.include({reason: 'stuck_transaction', status: 'fail'})

      pool.shows = 'hashes'
      await succeeds(`${keyed()} --no-wait`, {env})
      expect(nonces()).to.deep.equal([0, 1])
    })

    describe("when a better paying transaction takes a plain account's nonce in the pool", () => {
      const outbidWith = (fields) => {
        pool.paused = true
        proxy.intercept = async (call) => {
          const reply = await pool.intercept(call)
          if (!isSend(call) || !pool.paused) return reply
          pool.paused = false
          const price = {maxFeePerGas: parseGwei('100'), maxPriorityFeePerGas: parseGwei('10')}
          await pool.add(await sign({...fields(parseTransaction(call.params[0])), ...price}))
          return reply
        }
      }
      beforeEach(() => (env.ACTIONS_ACCOUNT = 'eoa'))

      it('sends its own again, if that was a parallel write', async () => {
        outbidWith(({data, gas, to}) => ({data, gas: gas + 1n, to, value: 0n}))
        await succeeds(`${pay(to)} --timeout 30`, {env})
        expect([nonces(), await received()]).to.deep.equal([[0, 0, 1], 2_000_000n])
      })

      it('reports that one, if it was its own sped up', async () => {
        outbidWith(({data, gas, to}) => ({data, gas, to, value: 0n}))
        const {hash} = await succeeds(`${pay(to)} --timeout 30`, {env})
        expect([hash, await received()]).to.deep.equal([pool.taken[1].hash, 1_000_000n])
      })

      it('stops, if it was cancelled', async () => {
        outbidWith(() => ({to: wallet.signer, value: 0n}))
        await fails(`${pay(to)} --timeout 30`, 5, 'cancelled', {env})
        expect([nonces(), await received()]).to.deep.equal([[0, 0], 0n])
      })
    })
  })
})
