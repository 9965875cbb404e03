// History and status say who was paid what, and who acted, where a net change would hide it.
import {BASE_SEPOLIA, OP_SEPOLIA, resultOf, runCli, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {startServer} from '@actions-cli/testkit/servers'
import {expect} from 'chai'
import {checksumAddress, concat, encodeFunctionData, maxUint256, pad, parseEther, zeroAddress} from 'viem'
import {stranger} from '../../core/test/helpers.js'
import {
  AAVE,
  aaveTokens,
  approve,
  balanceOf,
  base,
  byOtherApp,
  call,
  morphoPosition,
  newStranger,
  op,
  supplyOnMorpho,
} from './strangers.js'

const HISTORY = 'wallet history --chain base-sepolia'
const somebody = () => checksumAddress(stranger())
const paid = ({payments}) => payments.map(({amountFormatted, symbol, to}) => `${amountFormatted} ${symbol} to ${to}`)
const moved = ({positionChanges}) =>
  Object.fromEntries(positionChanges.map(({amountRaw, kind}) => [kind, BigInt(amountRaw)]))

describe('who was paid, and who acted', () => {
  const devnet = useDevnet()
  const actions = async (args, options) => resultOf(await runInProcess(args, options))
  const steps = (list, options) => actions(['wallet', 'run', ...list.flatMap((step) => ['--step', step])], options)
  const newWallet = () => devnet.newWallet({signer: {ETH: '1'}, wallet: {ETH: '5', USDC_DEMO: '1000'}})
  const raw = (what, options, chain = 'base-sepolia') =>
    actions(`wallet send --chain ${chain} --to ${what.address} --data ${encodeFunctionData(what)}`, options)
  let other
  before(async () => (other = await newStranger(devnet)))

  async function newest(options, chain = 'base-sepolia') {
    const {entries, unexplained} = await actions(`wallet history --chain ${chain} --limit 1`, options)
    expect(unexplained).to.deep.equal([])
    return entries[0]
  }

  /** Each of `payments` is an amount, a symbol and a payee. */
  async function expectEverywhere(options, {hash}, payments) {
    const sentences = payments.map(([amount, symbol, to]) => `${amount} ${symbol} to ${to}`)
    const status = `wallet status --chain base-sepolia --hash ${hash}`
    const [brief] = (await actions(`${HISTORY} --limit 1 --brief`, options)).entries
    for (const result of [
      await newest(options),
      brief,
      await actions(status, options),
      await actions(`${status} --brief`, options),
    ]) {
      expect(paid(result)).to.include.members(sentences)
    }
    expect(brief.fee.amountFormatted).to.match(/^0\.0/)

    for (const command of [`${HISTORY} --limit 1 --pretty`, `${status} --pretty`]) {
      const text = (await runCli(command, options)).stdout.replaceAll(/\s+/g, ' ').replaceAll(',', '')
      for (const sentence of sentences) expect(text).to.include(sentence)
    }
    const [header, ...rows] = (await runCli(`${HISTORY} --limit 1 --csv`, options)).stdout
      .split('\r\n')
      .map((line) => line.split(','))
    const cells = rows.map((row) => ['paid', 'asset', 'payee'].map((column) => row[header.indexOf(column)]))
    expect(cells).to.include.deep.members(payments)
  }

  it('shows a payment that a withdrawal nets out', async () => {
    const [wallet, to] = [await newWallet(), somebody()]
    await actions('wallet lend open --market gauntlet-usdc --amount 500', wallet)
    const write = await steps(
      ['lend close --market gauntlet-usdc --amount 400', `transfer --asset USDC_DEMO --amount 400 --to ${to}`],
      wallet,
    )
    expect(write.assetChanges).to.deep.equal([])
    await expectEverywhere(wallet, write, [['400', 'USDC_DEMO', to]])
    expect(await newest(wallet)).to.include({actor: wallet.signer, role: 'signer'})
  })

  it('shows five transfers in one, two of them alike', async () => {
    const [wallet, twice] = [await newWallet(), somebody()]
    const payments = [
      ['1', 'USDC_DEMO', twice],
      ['1', 'USDC_DEMO', twice],
      ['2.5', 'USDC_DEMO', somebody()],
      ['0.1', 'ETH', somebody()],
      ['0.2', 'ETH', twice],
    ]
    const write = await steps(
      payments.map(([amount, asset, to]) => `transfer --asset ${asset} --amount ${amount} --to ${to}`),
      wallet,
    )
    await expectEverywhere(wallet, write, payments)
    expect((await newest(wallet)).payments).to.have.length(5)
  })

  it('shows where an exit sent everything', async () => {
    const [wallet, to] = [await newWallet(), somebody()]
    const write = await actions(`wallet exit --chain base-sepolia --to ${to}`, wallet)
    await expectEverywhere(wallet, write, [
      ['1000', 'USDC_DEMO', to],
      ['5', 'ETH', to],
    ])
  })

  it('shows a liquidation on Aave, with what it took and what it repaid', async () => {
    const wallet = await newWallet()
    await actions('wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 700', wallet)
    const tokens = [(await aaveTokens(devnet, op.WETH)).deposit, (await aaveTokens(devnet, op.USDC)).debt]
    const held = () => Promise.all(tokens.map((token) => devnet.op.readContract(balanceOf(token, wallet.address))))
    const before = await held()
    const hash = await other.liquidateOnAave(wallet.address, false)
    const [deposit, debt] = (await held()).map((now, index) => Number(now - before[index]))
    const entry = await newest(wallet, 'op-sepolia')
    expect(entry).to.include({
      action: 'liquidated',
      actor: other.address,
      hash,
      market: 'Aave ETH / USDC',
      role: 'other',
    })
    // A few seconds of interest lie between the two readings.
    expect(Number(moved(entry).shares) / deposit).to.be.closeTo(1, 1e-6)
    expect(Number(moved(entry).debt) / debt).to.be.closeTo(1, 1e-6)
    expect((await actions(`wallet status --chain-id ${OP_SEPOLIA} --hash ${hash}`, wallet)).status).to.equal(
      'confirmed',
    )
  })

  it('shows a liquidation on Morpho', async () => {
    const wallet = await newWallet()
    await steps(
      [
        'lend open --market gauntlet-usdc --amount 200',
        'borrow open --market demo-dusdc-op --collateral-amount 100 --borrow-amount 100',
      ],
      wallet,
    )
    const collateral = async () => (await devnet.base.readContract(morphoPosition(wallet.address)))[2]
    const before = await collateral()
    const hash = await other.liquidateOnMorpho(wallet.address, 30n)
    const entry = await newest(wallet)
    expect(entry).to.include({action: 'liquidated', hash, market: 'Demo dUSDC / OP'})
    expect([moved(entry).collateral, moved(entry).debt < 0n]).to.deep.equal([(await collateral()) - before, true])
  })

  it('shows vault shares that an allowance took, with logs or without', async () => {
    const [wallet, to] = [await newWallet(), somebody()]
    await actions('wallet lend open --market gauntlet-usdc --amount 50', wallet)
    await byOtherApp(devnet, BASE_SEPOLIA, wallet, approve(base.vault, other.address))
    const take = call(base.vault, 'transferFrom(address, address, uint256)', wallet.address, to, parseEther('7'))
    const hash = await other.send(BASE_SEPOLIA, take)
    const server = await startServer('noLogs', devnet.rpcUrl())
    const blind = {env: {...wallet.env, BASE_SEPOLIA_RPC_URL: server.url}}
    for (const entry of await Promise.all([newest(wallet), newest(blind)]).finally(server.close)) {
      expect(entry).to.include({action: 'taken', actor: other.address, hash})
      expect([moved(entry), paid(entry)]).to.eql([{shares: -parseEther('7')}, [`7 USDC_DEMO vault shares to ${to}`]])
    }
  })

  it('shows a token that only Aave lists, also once its position is closed', async () => {
    const [wallet, to] = [await devnet.newWallet({signer: {ETH: '1'}, wallet: {USDT: '100'}}), somebody()]
    for (const each of [
      approve(op.USDT, AAVE),
      call(AAVE, 'supply(address, uint256, address, uint16)', op.USDT, 60_000_000n, wallet.address, 0),
      call(op.USDT, 'transfer(address, uint256)', to, 40_000_000n),
      call(AAVE, 'withdraw(address, uint256, address)', op.USDT, maxUint256, to),
    ]) {
      await raw(each, wallet, 'op-sepolia')
    }
    const {complete, entries} = await actions('wallet history --chain op-sepolia --limit 4', wallet)
    const [withdrawn, sent, supplied, approved] = entries
    expect([complete, paid(sent), moved(supplied).shares >= 59_999_998n, approved.spenders]).to.eql([
      true,
      [`40 USDT to ${to}`],
      true,
      [AAVE],
    ])
    expect(paid(withdrawn).join()).to.match(new RegExp(`^(60|59\\.9)[\\d.]* USDT to ${to}$`))
  })

  it("shows the wallet's own payment of an unknown token, a direct supply to Morpho and an authorization", async () => {
    const [wallet, to] = [await devnet.newWallet({signer: {ETH: '1'}, wallet: {OP_DEMO: '9', USDT: '1'}}), somebody()]
    await raw(call(base.USDT, 'transfer(address, uint256)', to, 7n), wallet)
    expect(paid(await newest(wallet))).to.deep.equal([`7 base units of ${base.USDT.toLowerCase()} to ${to}`])
    await raw(call(base.morpho, 'setAuthorization(address, bool)', to, true), wallet)
    expect(await newest(wallet)).to.deep.include({action: 'approve', spenders: [to]})
    await raw(approve(base.OP_DEMO, base.morpho), wallet)
    await raw(supplyOnMorpho(wallet.address, parseEther('9')), wallet)
    expect(moved(await newest(wallet))).to.deep.equal({shares: parseEther('9')})
    const {left} = await actions('wallet exit --chain base-sepolia --dry-run', wallet)
    expect(left.map(({why}) => why).join()).to.include('lent to the market directly')
  })

  it('calls a change with no transaction unexplained, and the page incomplete', async () => {
    const wallet = await newWallet()
    await devnet.base.mine({blocks: 1})
    const since = (await devnet.base.getBlockNumber()) + 1n
    await actions(`wallet transfer --chain base-sepolia --asset ETH --amount 1 --to ${somebody()}`, wallet)
    await devnet.base.mine({blocks: 1})
    await devnet.base.setBalance({address: wallet.address, value: parseEther('1')})
    await devnet.base.mine({blocks: 1})
    const {complete, entries, unexplained} = await actions(`${HISTORY} --since ${since} --brief`, wallet)
    expect([complete, entries.length, unexplained]).to.eql([
      false,
      1,
      [{amountFormatted: '-3', kind: 'asset', symbol: 'ETH'}],
    ])
  })

  describe('for a Safe', () => {
    let owned, owner
    beforeEach(async () => {
      owned = await newSafe(devnet, {ETH: '1', USDC_DEMO: '100'})
      owner = {env: owned.ownerEnv}
      await devnet.base.mine({blocks: 1})
    })

    it('shows ETH that was paid to it, by a key or by a contract', async () => {
      for (const pay of [other.payEth, other.payEthByContract]) {
        const hash = await pay(BASE_SEPOLIA, owned.safe, 12n)
        const entry = await newest(owner)
        expect(entry).to.include({action: 'receive', actor: other.address, hash})
        expect(entry.assetChanges.map(({amountRaw}) => amountRaw)).to.deep.equal(['12'])
      }
    })

    it('is incomplete, and says why, when it is watched as a smart wallet', async () => {
      const {complete, warnings} = await actions(`${HISTORY} --limit 1 --address ${owned.safe}`, owned.owner)
      expect([complete, warnings.some((warning) => warning.includes('pass --account safe'))]).to.eql([false, true])
    })

    it('shows a transaction that failed, and still refunded its gas', async () => {
      const [{signer}, refunded] = [owned.owner, somebody()]
      const signature =
        'execTransaction(address, uint256, bytes, uint8, uint256, uint256, uint256, address, address, bytes)'
      const byOwner = concat([pad(signer), pad('0x00'), '0x01'])
      const tooMuch = [somebody(), parseEther('2'), '0x', 0, 100_000n, 0n, 10n ** 9n, zeroAddress, refunded, byOwner]
      const {transactionHash} = await devnet.sendAs(signer, call(owned.safe, signature, ...tooMuch))
      const refund = await devnet.balanceOf(refunded, 'ETH')
      const entry = await newest(owner)
      expect(entry).to.include({hash: transactionHash, role: 'owner', status: 'reverted'})
      expect(entry.payments.map(({amountRaw, to}) => [BigInt(amountRaw), to])).to.deep.equal([[refund, refunded]])
      expect(refund > 0n).to.equal(true)
    })

    it("names a grant, an agent's write and a revocation, with who made each", async () => {
      const agent = await newAgent(devnet, owned, '--chain base-sepolia --allow lend --cap USDC_DEMO=10/day')
      await actions('wallet lend open --market gauntlet-usdc --amount 5', agent)
      await actions('safe revoke --chain base-sepolia --all', owner)
      const {entries} = await actions(`${HISTORY} --limit 3 --brief`, owner)
      expect(entries.map(({action, actor, agents, role}) => [action, role, actor, agents])).to.deep.equal([
        ['safe revoke', 'owner', owned.owner.signer, [agent.address]],
        ['lend open', 'agent', agent.address, undefined],
        ['safe grant', 'owner', owned.owner.signer, [agent.address]],
      ])
      expect((await runCli(`${HISTORY} --limit 3 --pretty`, owner)).stdout).to.include('paid by the agent')
    })
  })
})
