import {addresses, DEAD_URL, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'
import {newUser} from './setup.js'

describe('an operator', () => {
  const devnet = useDevnet()
  async function withDemo(env = devnet.env) {
    const user = newUser(env)
    await user.run('config init --preset demo')
    return user
  }

  describe('who removes something', () => {
    let wallet
    before(async () => {
      wallet = await devnet.newWallet()
      await succeeds('wallet lend open --market gauntlet-usdc --amount 25', wallet)
      await succeeds('wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 50', wallet)
    })

    it('is told of the funds that it puts out of reach, whichever command did it', async () => {
      const user = await withDemo(wallet.env)
      const warned = async (args) => (await user.run(args)).warnings?.join(' ')
      expect(await warned('config remove borrow-market --market demo-dusdc-op')).to.equal(undefined)
      expect(await warned('config remove lend-market --market gauntlet-usdc')).to.match(/deposit of 2[45].* USDC_DEMO/)
      expect(await warned('config set borrow.aave --unset')).to.match(/collateral of [\d.]+ ETH and a debt of 50/)
      expect(await warned('config remove chain --chain op-sepolia')).to.match(/Aave ETH: .*USDC on chain|USDC on.*Aave/)
    })

    it('can still do it with the chain down, and is told that nothing was checked', async () => {
      const user = await withDemo({...wallet.env, BASE_SEPOLIA_RPC_URL: DEAD_URL})
      const {changes, warnings} = await user.run('config remove lend-market --market gauntlet-usdc')
      expect([changes.length, warnings]).to.deep.equal([
        1,
        ['Whether the wallet has funds or approvals in these is not known: Gauntlet USDC.'],
      ])
    })
  })

  it('is warned by doctor where spending is limited and debt is not', async () => {
    const unlimited = async (policy) => {
      const env = {...devnet.env, ACTIONS_CONFIG: tempFile({...demoConfig, policy})}
      const {checks} = await succeeds('doctor --chain op-sepolia', {env})
      return checks.filter(({reason}) => reason === 'debt_unlimited').map(({fix}) => fix)
    }
    expect(await unlimited({maxBorrow: {usdc: '9'}, maxPerOperation: {USDC: '250'}})).to.deep.equal([
      'Set policy.maxBorrow.OP_DEMO.',
    ])
    expect(await unlimited({})).to.deep.equal([])
  })

  it('is warned by doctor where ETH is limited and WETH is not', async () => {
    const user = await withDemo()
    await user.run(`config add asset --chain base-sepolia --address ${addresses.baseSepolia.WETH}`)
    const gaps = async () =>
      (await user.run('doctor --chain base-sepolia')).checks.filter(({reason}) => reason === 'wrapped_unlimited')
    await user.run('config set policy.maxPerOperation.eth 0.5')
    expect((await gaps()).map(({fix}) => fix)).to.deep.equal(['Set policy.maxPerOperation.WETH.'])
    await user.run('config set policy.maxPerOperation.WETH 0.5')
    expect(await gaps()).to.deep.equal([])
  })

  it('sets a limit in another case, and a list whose quotes a shell took', async () => {
    const user = await withDemo()
    await user.run('config set policy.maxPerOperation.usdc 250')
    await user.run('config set policy.maxPerOperation.USDC 500')
    await user.run(`config set policy.recipients [${devnet.signer},${devnet.wallet}]`)
    expect(user.saved().policy).to.deep.include({
      maxPerOperation: {usdc: 500},
      recipients: [devnet.signer, devnet.wallet],
    })
  })

  it("is not failed by a preset's pool that does not exist", async () => {
    const user = await withDemo()
    const place = `swap.uniswap.marketAllowlist.${demoConfig.swap.uniswap.marketAllowlist.length}`
    await user.run(['config', 'set', place, '{"assets":["ETH","USDC"],"chainId":84532,"fee":7,"tickSpacing":7}'])
    await user.refused('doctor --chain base-sepolia', 3, 'checks_failed')
    await user.run(`config set ${place}.optional true`)
    await user.run('doctor --chain base-sepolia')
    expect(await user.run('swap quote --in ETH --out USDC --amount-in 1')).not.to.have.property('warnings')
  })

  it("never sees a paymaster's context printed", async () => {
    const user = await withDemo()
    await user.run('config set chains.0.paymasterContext.policyId SECRET')
    const {config} = await user.run('config show')
    expect(config.chains[0].paymasterContext).to.deep.equal({policyId: '…'})
  })

  describe('who discovers markets', () => {
    const onBase = 'config discover --chain base-sepolia'

    it('on the built-in config is told what comes before a line that adds one', async () => {
      const user = newUser(devnet.env)
      const {add, first} = (await user.run(`${onBase} --asset USDC`)).find(({allowed}) => !allowed)
      for (const line of [first, add]) await user.run(line.replace(/^actions |'/g, ''))
      const again = (await user.run(`${onBase} --asset USDC`)).find((market) => market.add === add)
      expect([again.allowed, again.first]).to.deep.equal([true, undefined])
    })

    it('saves nothing, and gets a command that allows each', async () => {
      const user = await withDemo()
      const before = user.text()
      const found = await user.run(`${onBase} --asset USDC`)
      expect(user.text()).to.equal(before)
      expect(found.filter(({allowed}) => allowed).map(({name}) => name)).to.have.length(1)
      const {add, name} = found.find(({allowed, liquidity}) => !allowed && BigInt(liquidity) > 0n)
      await user.run(add.replace(/^actions |'/g, ''))
      expect(
        (await user.run(`${onBase} --asset USDC`)).find((market) => market.add === add),
        name,
      ).to.include({
        allowed: true,
      })
    })

    it('adds them all but the blocked, and they pass doctor', async () => {
      const user = await withDemo()
      await user.run(`config add asset --chain op-sepolia --address ${addresses.opSepolia.USDT}`)
      const blocked = {name: 'No', address: addresses.opSepolia.USDT, chainId: 11155420, asset: 'USDT'}
      await user.run(['config', 'set', 'lend.aave.marketBlocklist', JSON.stringify([blocked])])
      const found = await user.run('config discover --chain op-sepolia --add')
      expect(found.filter(({allowed}) => !allowed).map(({symbol}) => symbol)).to.deep.equal(['USDT'])
      expect(found[0].warnings.join()).to.include('blocked')
      expect(
        (await user.run('lend markets --chain op-sepolia')).map(({asset}) => asset.metadata.symbol),
      ).to.have.members(['ETH', 'USDC'])
      await user.run(`${onBase} --add`)
      await user.run('doctor')
    })

    it('is told of an unknown protocol, and of a chain that is down', async () => {
      const user = await withDemo()
      await user.refused(`${onBase} --provider curve`, 2, 'unknown_provider')
      await newUser({BASE_SEPOLIA_RPC_URL: DEAD_URL}).refused(onBase, 4, 'rpc_unreachable')
    })
  })
})
