import {addresses, OP_SEPOLIA, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'
import {velodromeAddresses} from '../../devnet/chain/protocols/velodrome-addresses.js'
import {newUser} from './setup.js'

const {borrowMarketId, OP_DEMO, USDC_DEMO, USDT, usdtVault, vault} = addresses.baseSepolia

describe('a new user, with only the config commands', () => {
  const devnet = useDevnet()
  let user

  async function refusedUnchanged(args, exitCode, reason) {
    const before = user.text()
    const failure = await user.refused(args, exitCode, reason)
    expect(user.text()).to.equal(before)
    return failure
  }

  before(() => {
    const {PRIVATE_KEY} = devnet.env
    user = newUser({BASE_SEPOLIA_RPC_URL: '', MY_RPC: devnet.rpcUrl(), OP_SEPOLIA_RPC_URL: '', PRIVATE_KEY})
  })

  it('is told how to start', async () => {
    const {hint} = await user.refused(`config add asset --address ${USDT}`, 3, 'config_missing')
    expect(hint).to.include('config add chain')
  })

  it('adds a chain by its URL alone, and keeps the URL out of the file', async () => {
    expect(await user.run('config add chain --rpc-url ${MY_RPC}')).to.include({shortname: 'base-sepolia'})
    expect(user.saved().chains).to.deep.equal([{chainId: 84532, rpcUrls: ['${MY_RPC}']}])
    expect((await user.run('assets')).map(({metadata}) => metadata.symbol)).to.deep.equal(['ETH'])
  })

  it('refuses a URL on another chain', async () => {
    await refusedUnchanged(`config add chain --chain base --rpc-url ${devnet.rpcUrl()}`, 3, 'wrong_chain')
  })

  it('adds a token as the chain describes it, once', async () => {
    const {asset} = await user.run(`config add asset --address ${USDT}`)
    expect(asset.metadata).to.include({decimals: 6, symbol: 'USDT'})
    expect((await user.run(`config add asset --address ${USDT}`)).changes).to.deep.equal([])
  })

  it('refuses a token that is not what was said', async () => {
    await refusedUnchanged(`config add asset --address ${OP_DEMO} --decimals 6`, 2, 'decimals_mismatch')
    await refusedUnchanged(`config add asset --address ${OP_DEMO} --symbol USDC`, 2, 'symbol_mismatch')
    await refusedUnchanged(`config add asset --address ${devnet.signer}`, 2, 'not_a_token')
    await refusedUnchanged(`config add asset --address ${OP_DEMO} --as usdt`, 2, 'symbol_taken')
  })

  it('adds a vault, and lends in it', async () => {
    await user.run(`config add lend-market --provider morpho --address ${usdtVault} --name Savings --alias nest-egg`)
    const before = await devnet.balanceOf(devnet.wallet, 'USDT')
    await user.run('wallet lend open --market NestEgg --amount 25')
    expect(before - (await devnet.balanceOf(devnet.wallet, 'USDT'))).to.equal(25_000_000n)
    expect((await devnet.balanceOf(devnet.wallet, usdtVault)) > 0n).to.be.true
  })

  it('refuses a vault that is none, holds another asset or takes a used name', async () => {
    const add = 'config add lend-market --provider morpho'
    await refusedUnchanged(`${add} --address ${USDT}`, 2, 'not_a_vault')
    await refusedUnchanged(`${add} --address ${vault} --asset USDT`, 2, 'asset_mismatch')
    await refusedUnchanged(`${add} --address ${vault} --name savings`, 2, 'name_taken')
    await refusedUnchanged(add, 2, 'missing_flag')
  })

  it('adds a pool with its new token, and swaps on it', async () => {
    await user.run(`config add swap-market --provider uniswap --assets USDT,${USDC_DEMO} --fee 100`)
    const before = await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')
    const {amountOutRaw} = await user.run('wallet swap execute --in USDT --out USDC_DEMO --amount-in 10')
    expect((await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')) - before).to.equal(BigInt(amountOutRaw))
  })

  it('refuses a pool that does not exist', async () => {
    const add = 'config add swap-market --assets USDT,USDC_DEMO --provider'
    await refusedUnchanged(`${add} uniswap --fee 3000`, 2, 'pool_not_found')
    await refusedUnchanged(`${add} velodrome --volatile`, 2, 'pool_not_found')
    await refusedUnchanged(`${add} velodrome --fee 100`, 2, 'conflicting_flags')
    await refusedUnchanged(`${add} velodrome --tick-spacing 100`, 3, 'no_deployment')
  })

  it("adds Velodrome's pools, Slipstream through contract overrides", async () => {
    const overrides = Object.entries(velodromeAddresses).filter(([name]) => name.startsWith('slipstream'))
    await user.run(
      `config add chain --chain base-sepolia ${overrides.map((o) => `--contract ${o.join('=')}`).join(' ')}`,
    )
    await user.run('config add swap-market --provider velodrome --assets USDT,USDC_DEMO --stable')
    await user.run(`config add swap-market --provider velodrome --assets USDC_DEMO,${OP_DEMO} --tick-spacing 100`)
    expect(await user.run('swap quotes --in USDT --out USDC_DEMO --amount-in 1')).to.have.length(2)
    expect(await user.run('swap quote --in USDC_DEMO --out OP_DEMO --amount-in 1')).to.include({provider: 'velodrome'})
  })

  it("reads a Morpho market's parameters, and borrows from it", async () => {
    const add = 'config add borrow-market --provider morpho --market-id'
    await refusedUnchanged(`${add} 0x${'1'.repeat(64)}`, 2, 'market_not_found')
    await refusedUnchanged(`${add} ${borrowMarketId} --borrow-asset USDT`, 2, 'asset_mismatch')
    const {collateralAsset} = await user.run(`${add} ${borrowMarketId} --name Loan`)
    expect(collateralAsset.metadata.symbol).to.equal('USDC_DEMO')
    const {marketParams} = demoConfig.borrow.morpho.marketAllowlist[0]
    expect(user.saved().borrow.morpho.marketAllowlist[0].marketParams).to.deep.equal({
      ...marketParams,
      lltv: String(marketParams.lltv),
    })
    await user.run(`config add lend-market --provider morpho --address ${vault} --name Vault`)
    await user.run('wallet lend open --market vault --amount 101')
    const before = await devnet.balanceOf(devnet.wallet, 'OP_DEMO')
    await user.run('wallet borrow open --market loan --collateral-amount 100 --borrow-amount 5')
    expect((await devnet.balanceOf(devnet.wallet, 'OP_DEMO')) - before).to.equal(5n * 10n ** 18n)
  })

  it('adds Aave on a second chain, where a token joins the asset of its symbol', async () => {
    await user.run(`config add chain --rpc-url ${devnet.rpcUrl(OP_SEPOLIA)}`)
    const {asset} = await user.run(`config add asset --chain op-sepolia --address ${USDT}`)
    expect(asset.address).to.have.keys('84532', '11155420')
    await user.run('config add lend-market --chain op-sepolia --provider aave --asset ETH')
    const {market} = await user.run(
      `config add borrow-market --chain op-sepolia --provider aave --collateral ETH --borrow-asset ${addresses.opSepolia.USDC}`,
    )
    expect(market.id).to.equal(demoConfig.borrow.aave.marketAllowlist[0].marketId)
    await user.run('wallet lend open --market aave-eth --amount 1')
    expect((await user.run('wallet borrow position --market aave-eth-usdc')).collateralShares).not.to.equal('0')
  })

  it('ends with a config that doctor passes, and that allows no raw call', async () => {
    expect(await user.run('doctor')).to.include({ok: true})
    await user.refused(`wallet send --chain base-sepolia --to ${devnet.signer} --value 1`, 6, 'raw_calls_not_allowed')
  })

  it('removes markets, then the assets that they used, then a chain', async () => {
    await refusedUnchanged('config remove asset --asset USDT', 2, 'asset_in_use')
    await refusedUnchanged('config remove swap-market --assets USDT,USDC_DEMO', 2, 'ambiguous_market')
    await user.run('config remove swap-market --assets USDC_DEMO,USDT --provider uniswap')
    await user.run('config remove swap-market --assets USDT,USDC_DEMO')
    await user.run('config remove lend-market --market nest-egg')
    await user.run('config remove borrow-market --market loan')
    await user.run('config remove asset --asset USDT --chain op-sepolia')
    expect(await user.run('config validate')).to.include({assets: 5, borrowMarkets: 1, lendMarkets: 2, swapMarkets: 1})
    await user.run('config remove asset --asset USDT')
    expect((await user.run('config remove chain --chain op-sepolia')).warnings[0]).to.include('(2)')
    expect(await user.run('config validate')).to.include({assets: 3, borrowMarkets: 0, chains: 1, lendMarkets: 1})
  })
})
