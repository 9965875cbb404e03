// Random stories of a wallet's own writes and of others' acts. Every figure to expect is read from the contracts here.
import {BASE_SEPOLIA, OP_SEPOLIA, resultOf, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {startServer} from '@actions-cli/testkit/servers'
import {expect} from 'chai'
import fc from 'fast-check'
import {encodeFunctionData, formatUnits} from 'viem'
import {stranger as somebody} from '../../core/test/helpers.js'
import {
  AAVE,
  aaveAccount,
  aaveTokens,
  approve,
  balanceOf,
  base,
  byOtherApp,
  call,
  morphoDebt,
  morphoPosition,
  newStranger,
  op,
} from './strangers.js'

const STORIES = Number(process.env.ACTIONS_STORIES ?? 200)
const SEED = Number(process.env.ACTIONS_STORY_SEED ?? 20)
const [VAULT, MORPHO_LOAN, AAVE_LOAN] = ['gauntlet-usdc', 'demo-dusdc-op', 'aave-eth-usdc'].map(
  (name) => `--market ${name}`,
)

// A scene gets `n`, from 1 to 10 million, and uses it as base units: up to 10 USDC, or with `wei`, up to 0.1 ETH.
const usd = (n) => formatUnits(n, 6)
const wei = (n) => n * 10n ** 10n + n
const eth = (n) => formatUnits(wei(n), 18)
const transfer = (token, to, amount) => call(token, 'transfer(address, uint256)', to, amount)
const take = (token, from, to, amount) => call(token, 'transferFrom(address, address, uint256)', from, to, amount)

const anywhere = {
  payToken: (s, n) => s.own(`transfer --asset USDC --amount ${usd(n)} --to ${somebody()}`),
  payEth: (s, n) => s.own(`transfer --asset ETH --amount ${eth(n)} --to ${somebody()}`),
  payTwo: (s, n) =>
    s.own(
      'run',
      ...[`USDC --amount ${usd(n)}`, `ETH --amount ${eth(n)}`].flatMap((what) => [
        '--step',
        `transfer --asset ${what} --to ${somebody()}`,
      ]),
    ),
  wrap: (s, n) => s.own(`wrap --amount ${eth(n)}`),
  giftOfToken: (s, n) => s.theirs(transfer(s.at.USDC, s.wallet.address, n)),
  giftOfEth: (s, n) => s.did(s.stranger.payEth(s.chainId, s.wallet.address, wei(n))),
  giftByContract: (s, n) => s.did(s.stranger.payEthByContract(s.chainId, s.wallet.address, wei(n))),
  async tokenTaken(s, n) {
    await s.raw(approve(s.at.USDC, s.stranger.address))
    await s.theirs(take(s.at.USDC, s.wallet.address, somebody(), n))
  },
  async unwrapInOtherApp(s, n) {
    await s.own(`wrap --amount ${eth(n + 1n)}`)
    await s.otherApp(call(s.at.WETH, 'withdraw(uint256)', wei(n)))
  },
}

async function borrowOnMorpho(s, n) {
  await s.own(`lend open ${VAULT} --amount 200`)
  await s.own(`borrow open ${MORPHO_LOAN} --collateral-amount 100 --borrow-amount ${usd(n + 100_000_000n)}`)
}

const onBase = {
  ...anywhere,
  swap: (s, n) => s.own(`swap execute --in USDC_DEMO --out OP_DEMO --amount-in ${usd(n + 10_000n)}`),
  buyWithEth: (s, n) => s.own(`swap execute --in ETH --out USDC_DEMO --amount-out ${usd(n + 10_000n)}`),
  sellForEth: (s, n) => s.own(`swap execute --in USDC --out ETH --amount-in ${usd(n + 10_000n)}`),
  async lend(s, n) {
    await s.own(`lend open ${VAULT} --amount 50`)
    await s.own(`lend close ${VAULT} --amount ${usd(n)}`)
  },
  async loan(s, n) {
    await borrowOnMorpho(s, n)
    await s.own(`borrow repay ${MORPHO_LOAN} --amount ${usd(n)}`)
  },
  giftOfShares: (s, n) => s.theirs(call(base.vault, 'deposit(uint256, address)', n, s.wallet.address)),
  async sharesTaken(s, n) {
    await s.own(`lend open ${VAULT} --amount 50`)
    await s.raw(approve(base.vault, s.stranger.address))
    const redeem = call(base.vault, 'redeem(uint256, address, address)', n * 10n ** 12n, somebody(), s.wallet.address)
    await s.theirs(n % 2n ? redeem : take(base.vault, s.wallet.address, somebody(), wei(n)))
  },
  async loanRepaidByStranger(s, n) {
    await borrowOnMorpho(s, n)
    await s.did(s.stranger.repayOnMorpho(s.wallet.address, wei(n)))
  },
  async liquidation(s, n) {
    await borrowOnMorpho(s, n)
    await s.did(s.stranger.liquidateOnMorpho(s.wallet.address, n % 2n ? 100n : 30n))
  },
  async depositInOtherApp(s, n) {
    await s.raw(approve(base.USDC_DEMO, base.vault))
    await s.otherApp(call(base.vault, 'deposit(uint256, address)', n, s.wallet.address))
  },
}

const borrowOnAave = (s, n) =>
  s.own(`borrow open ${AAVE_LOAN} --collateral-amount 1 --borrow-amount ${usd(n + 700_000_000n)}`)

const onOp = {
  ...anywhere,
  async lend(s, n) {
    await s.own('lend open --market aave-eth --amount 0.5')
    await s.own(`lend close --market aave-eth --amount ${eth(n)}`)
  },
  async loan(s, n) {
    await borrowOnAave(s, n)
    await s.own(`borrow repay ${AAVE_LOAN} --amount ${usd(n + 10n)}`)
  },
  giftOfDeposit: (s, n) =>
    s.theirs(call(AAVE, 'supply(address, uint256, address, uint16)', op.USDC, n + 10n, s.wallet.address, 0)),
  async depositTaken(s, n) {
    await s.own('lend open --market aave-eth --amount 0.5')
    await s.raw(approve(s.aave.WETH.deposit, s.stranger.address))
    await s.theirs(take(s.aave.WETH.deposit, s.wallet.address, somebody(), wei(n)))
  },
  async loanRepaidByStranger(s, n) {
    await borrowOnAave(s, n)
    await s.theirs(call(AAVE, 'repay(address, uint256, uint256, address)', op.USDC, n + 10n, 2n, s.wallet.address))
  },
  async liquidation(s, n) {
    await borrowOnAave(s, n)
    await s.did(s.stranger.liquidateOnAave(s.wallet.address, n % 2n === 0n))
  },
  async loanOutsideConfig(s, n) {
    await s.own('lend open --market aave-eth --amount 0.5')
    await s.otherApp(
      call(AAVE, 'borrow(address, uint256, uint256, uint16, address)', op.USDT, n + 10n, 2n, 0, s.wallet.address),
    )
  },
}

const CHAINS = [
  {at: base, chainId: BASE_SEPOLIA, name: 'base-sepolia', scenes: onBase, variable: 'BASE_SEPOLIA_RPC_URL'},
  {at: op, chainId: OP_SEPOLIA, name: 'op-sepolia', scenes: onOp, variable: 'OP_SEPOLIA_RPC_URL'},
]

const storyOn = (chain) =>
  fc.record({
    chain: fc.constant(chain),
    hasLogs: fc.boolean(),
    scenes: fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(chain.scenes)), fc.bigInt(1n, 10_000_000n)), {
      maxLength: 4,
      minLength: 2,
      selector: ([name]) => name,
    }),
  })
const stories = fc.sample(fc.oneof(...CHAINS.map(storyOn)), {numRuns: STORIES, seed: SEED, unbiased: true})

/** `USDC` for an asset, and `debt USDC` for a position. A vault's shares and Morpho's collateral go by their kind alone. */
const keyOf = ({kind = 'asset', symbol}) =>
  kind === 'asset'
    ? symbol
    : symbol.endsWith('shares')
      ? kind
      : `${kind === 'debt' ? kind : 'deposit'} ${symbol.replace('WETH', 'ETH')}`
const bearsInterest = (key) => /^(debt|deposit) /.test(key)

describe(`${STORIES} random stories`, () => {
  const devnet = useDevnet()
  let stranger, aave, noLogs
  before(async () => {
    stranger = await newStranger(devnet)
    aave = {
      USDC: await aaveTokens(devnet, op.USDC),
      USDT: await aaveTokens(devnet, op.USDT),
      WETH: await aaveTokens(devnet, op.WETH),
    }
    noLogs = await Promise.all(CHAINS.map(({chainId}) => startServer('noLogs', devnet.rpcUrl(chainId))))
  })
  after(() => Promise.all(noLogs.map((server) => server.close())))

  async function holdings({at, chainId}, owner) {
    const client = devnet.client(chainId)
    const held = (token) => client.readContract(balanceOf(token, owner))
    const assets = {
      ETH: await client.getBalance({address: owner}),
      USDC: await held(at.USDC),
      WETH: await held(at.WETH),
    }
    if (chainId === OP_SEPOLIA) {
      return {
        ...assets,
        USDT: await held(at.USDT),
        'debt USDC': await held(aave.USDC.debt),
        'debt USDT': await held(aave.USDT.debt),
        'deposit ETH': await held(aave.WETH.deposit),
        'deposit USDC': await held(aave.USDC.deposit),
      }
    }
    return {
      ...assets,
      OP_DEMO: await held(at.OP_DEMO),
      USDC_DEMO: await held(at.USDC_DEMO),
      collateral: (await client.readContract(morphoPosition(owner)))[2],
      'debt OP_DEMO': await morphoDebt(devnet, owner),
      shares: await held(at.vault),
    }
  }

  /** Plays the scenes, and gives the hash of each act, newest first. */
  async function play({chain, scenes}, wallet) {
    const {at, chainId, name} = chain
    const hashes = []
    const did = async (acting) => void hashes.unshift(await acting)
    const write = async (args) => resultOf(await runInProcess(['wallet', ...args, '--chain', name], wallet)).hash
    const own = (command, ...rest) => did(write([...command.split(' '), ...rest]))
    const stage = {
      ...{aave, at, chainId, did, own, stranger, wallet},
      otherApp: (what) => did(byOtherApp(devnet, chainId, wallet, what)),
      raw: (what) => own(`send --to ${what.address} --data ${encodeFunctionData(what)}`),
      theirs: (what) => did(stranger.send(chainId, what)),
    }
    for (const [scene, n] of scenes) {
      await chain.scenes[scene](stage, n)
      await devnet.client(chainId).increaseTime({seconds: 60})
      await devnet.client(chainId).mine({blocks: 1})
    }
    return hashes
  }

  function expectReconciled({balances, entries}, opening, closing) {
    const changes = entries.flatMap(({assetChanges, positionChanges}) => [...assetChanges, ...positionChanges])
    expect(Object.keys(closing)).to.include.members(changes.map(keyOf))
    for (const key of Object.keys(closing)) {
      const moved = changes.filter((change) => keyOf(change) === key).map(({amountRaw}) => BigInt(amountRaw))
      const rest = moved.reduce((left, amount) => left - amount, closing[key] - opening[key])
      const {closingRaw = '0', interestRaw = '0', openingRaw = '0'} = balances.find((each) => keyOf(each) === key) ?? {}
      expect([openingRaw, closingRaw, interestRaw].map(BigInt), key).to.eql([opening[key], closing[key], rest])
      if (!bearsInterest(key)) expect(rest, key).to.equal(0n)
      // A story lasts minutes, in which no rate here earns a 50,000th. Each act may round by a unit or two.
      const most = moved.reduce((sum, amount) => sum + (amount > 0n ? amount : 0n), 0n) / 50_000n
      const rounding = 2n * BigInt(moved.length)
      expect(rest >= -rounding && rest <= most + rounding, `${rest} of interest on ${key}`).to.be.true
    }
  }

  async function expectPortfolio(portfolio, chain, owner, held) {
    const total = (list, symbol) =>
      list.filter((each) => each.symbol === symbol).reduce((sum, {amountRaw}) => sum + BigInt(amountRaw), 0n)
    for (const symbol of Object.keys(held).filter((key) => /^[A-Z_]+$/.test(key))) {
      expect(total(portfolio.holdings, symbol), symbol).to.equal(held[symbol])
    }
    if (chain.chainId === BASE_SEPOLIA) {
      const worth = (shares) =>
        devnet.base.readContract(call(base.vault, 'convertToAssets(uint256) view returns (uint256)', shares))
      expect(total(portfolio.deposits, 'USDC_DEMO')).to.equal(
        (await worth(held.shares)) + (await worth(held.collateral)),
      )
      expect(total(portfolio.loans, 'OP_DEMO')).to.equal(held['debt OP_DEMO'])
      return
    }
    const [, debt] = await devnet.op.readContract(aaveAccount(owner))
    const priceOfEth = Number(portfolio.prices.find(({symbol}) => symbol === 'ETH').usd)
    const deposits = (Number(held['deposit ETH']) / 1e18) * priceOfEth + Number(held['deposit USDC']) / 1e6
    expect(Number(portfolio.debtUsd)).to.be.closeTo(Number(debt) / 1e8, 0.02)
    expect(Number(portfolio.depositsUsd)).to.be.closeTo(deposits, 0.02)
    expect(total(portfolio.loans, 'USDT')).to.equal(held['debt USDT'])
  }

  for (const [index, story] of stories.entries()) {
    const {chain, hasLogs, scenes} = story
    it(`${index}: ${scenes.map(([scene]) => scene).join(', ')}, on ${chain.name} with ${hasLogs ? '' : 'no '}logs`, async () => {
      const client = devnet.client(chain.chainId)
      const wallet = await devnet.newWallet({signer: {ETH: '10'}, wallet: {ETH: '10', USDC: '1000', USDC_DEMO: '2000'}})
      await client.mine({blocks: 1})
      const since = (await client.getBlockNumber()) + 1n
      const opening = await holdings(chain, wallet.address)
      const hashes = await play(story, wallet)
      const closing = await holdings(chain, wallet.address)

      const env = {...wallet.env, ...(!hasLogs && {[chain.variable]: noLogs[CHAINS.indexOf(chain)].url})}
      const read = async (command) => resultOf(await runInProcess(`wallet ${command} --chain ${chain.name}`, {env}))
      const history = await read(`history --since ${since}`)
      expect(history).to.deep.include({complete: true, unexplained: []})
      expect(history.entries.map(({hash}) => hash)).to.eql(hashes)
      expectReconciled(history, opening, closing)
      await expectPortfolio(await read('portfolio'), chain, wallet.address, closing)
    })
  }
})
