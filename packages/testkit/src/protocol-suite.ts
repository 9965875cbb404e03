/// <reference types="mocha" />
import assert from 'node:assert/strict'
import {type Address, formatUnits} from 'viem'
import {fails, type Json, type RunOptions, succeeds, tempFile} from './cli.js'
import type {Devnet} from './devnet.js'

/** One allowlisted market, with its assets written out. */
export interface Subject {
  provider: string
  market: Json
  /** A write that gives a wallet what the market takes, such as a vault's shares. It runs on the demo config. */
  first?: string
  /** Where the protocol is installed, if not in the workspace's binary. */
  installation?: () => RunOptions
}

type Namespace = 'borrow' | 'lend' | 'swap'

/** A new wallet for each test, under a config that has only the market. */
function useUser(devnet: Devnet, namespace: Namespace, {first, installation, market, provider}: Subject) {
  let address: Address, options: (policy?: object) => RunOptions
  beforeEach('fund a wallet', async () => {
    const wallet = await devnet.newWallet()
    if (first) await succeeds(first, {env: wallet.env})
    const {binary, env} = installation?.() ?? {}
    const config = {chains: [{chainId: market.chainId}], [namespace]: {[provider]: {marketAllowlist: [market]}}}
    address = wallet.address
    options = (policy) => ({
      binary,
      env: {...wallet.env, ...env, PRIVATE_KEY: wallet.privateKey, ACTIONS_CONFIG: tempFile({...config, policy})},
    })
  })
  const run = (args: string): Promise<Json> => succeeds(args, options())
  function held(asset: Json): Promise<bigint> {
    const token = asset.address[market.chainId]
    return devnet.balanceOf(address, token === 'native' ? 'ETH' : token, market.chainId)
  }
  return {
    run,
    refused: (args: string, exitCode: number, reason: string, policy?: object) =>
      fails(args, exitCode, reason, options(policy)),
    /** A write's result, and what the chain says that the wallet gained of each asset. */
    async measure(args: string, ...assets: Json[]): Promise<[Json, ...bigint[]]> {
      const before = await Promise.all(assets.map(held))
      const result = await run(args)
      return [result, ...(await Promise.all(assets.map(held))).map((after, index) => after - before[index]!)]
    },
  }
}

const unit = (asset: Json): bigint => 10n ** BigInt(asset.metadata.decimals)
const limitOf = (asset: Json): object => ({maxPerOperation: {[asset.metadata.symbol]: '0.001'}})

function lenderSuite(devnet: Devnet, subject: Subject): void {
  const {measure, refused, run} = useUser(devnet, 'lend', subject)
  const {address, asset} = subject.market
  const open = `wallet lend open --market ${address} --amount 2`

  it('is listed, and passes doctor', async () => {
    const [{apy, provider, supply}] = await run('lend markets')
    assert.equal(provider, subject.provider)
    assert.ok(apy.total >= 0 && BigInt(supply.totalAssets) > 0n)
    await run('doctor')
  })

  it('deposits once for a key, and withdraws a part and then all', async () => {
    const [first, paid] = await measure(`${open} --idempotency-key once`, asset)
    assert.deepEqual([paid, first.amountRaw], [-2n * unit(asset), `${2n * unit(asset)}`])
    const [again, paidAgain] = await measure(`${open} --idempotency-key once`, asset)
    assert.deepEqual([paidAgain, again.amountRaw, again.hash], [0n, first.amountRaw, first.hash])

    const [, part] = await measure(`wallet lend close --market ${address} --amount 1`, asset)
    assert.equal(part, unit(asset))
    await devnet.warp(86_400)
    const [closed, rest] = await measure(`wallet lend close --market ${address} --max`, asset)
    assert.ok(rest! >= unit(asset) - 2n)
    assert.equal(closed.amountRaw, `${rest}`)
    assert.equal((await run(`wallet lend position --market ${address}`)).shares, '0')
  })

  it('is held to the policy, and to the position', async () => {
    await refused(open, 6, 'amount_over_limit', limitOf(asset))
    await refused(`wallet lend close --market ${address} --max`, 5, 'empty_position')
  })
}

function borrowerSuite(devnet: Devnet, subject: Subject): void {
  const {measure, refused, run} = useUser(devnet, 'borrow', subject)
  const {borrowAsset, marketId} = subject.market
  const market = `--market ${marketId}`
  const open = (debt: string): string => `wallet borrow open ${market} --collateral-amount 20 --borrow-amount ${debt}`

  it('is listed, and passes doctor', async () => {
    const [{maxLtv}] = await run('borrow markets')
    assert.ok(maxLtv > 0 && maxLtv < 1)
    await run('doctor')
  })

  it('borrows within the policy, and closes with nothing left after interest', async () => {
    await refused(open('1'), 6, 'debt_over_limit', {maxBorrow: {[borrowAsset.metadata.symbol]: '0.5'}})
    const [, borrowed] = await measure(open('1'), borrowAsset)
    assert.equal(borrowed, unit(borrowAsset))
    await devnet.warp(86_400)
    const owed = await run(`wallet borrow position ${market}`)
    assert.ok(BigInt(owed.borrowAmount) > unit(borrowAsset) && owed.healthFactor > 1)
    const [, repaid] = await measure(`wallet borrow close ${market} --borrow-max --collateral-max`, borrowAsset)
    assert.ok(-repaid! >= BigInt(owed.borrowAmount))
    const left = await run(`wallet borrow position ${market}`)
    assert.deepEqual([left.borrowAmount, left.collateralShares], ['0', '0'])
  })
}

function venueSuite(devnet: Devnet, subject: Subject): void {
  const {measure, refused, run} = useUser(devnet, 'swap', subject)
  const [assetIn, assetOut] = subject.market.assets
  const trade = `--in ${assetIn.metadata.symbol} --out ${assetOut.metadata.symbol} --amount-in 0.01`

  it('is listed, and passes doctor', async () => {
    assert.equal((await run('swap markets'))[0].provider, subject.provider)
    await run('doctor')
  })

  it('pays its quote, and is held to a minimum and to the policy', async () => {
    const quoted = BigInt((await run(`swap quote ${trade}`)).amountOutRaw)
    const more = formatUnits(quoted + 1n, assetOut.metadata.decimals)
    await refused(`wallet swap execute ${trade} --min-out ${more}`, 5, 'slippage_exceeded')
    await refused(`wallet swap execute ${trade}`, 6, 'amount_over_limit', limitOf(assetIn))
    const [result, paid, got] = await measure(`wallet swap execute ${trade}`, assetIn, assetOut)
    assert.deepEqual([paid, got, result.amountOutRaw], [-unit(assetIn) / 100n, quoted, `${quoted}`])
  })
}

/** What every protocol must do in each namespace, through the binary and with balances read from the chain. */
export const protocolSuites: Record<Namespace, (devnet: Devnet, subject: Subject) => void> = {
  lend: lenderSuite,
  borrow: borrowerSuite,
  swap: venueSuite,
}
