import {addresses, BASE_SEPOLIA, fails, OP_SEPOLIA, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {setAavePrice} from '@actions-cli/testkit/aave-admin'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'
import {parseAbi, parseEther} from 'viem'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'
import {USDC_DEMO} from '../../../packages/cli/src/demo/assets.js'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'

const at = addresses.baseSepolia
const steps = (...lines) => ['wallet', 'run', ...lines.flatMap((line) => ['--step', line])]
const second = {address: at.vaultV2, asset: USDC_DEMO, chainId: BASE_SEPOLIA, lendProvider: 'morpho', name: 'Second'}
const config = {
  ...demoConfig,
  lend: {...demoConfig.lend, morpho: {marketAllowlist: [...demoConfig.lend.morpho.marketAllowlist, second]}},
}

describe("a Safe's positions, under a grant", () => {
  const devnet = useDevnet()
  const payee = privateKeyToAddress(generatePrivateKey())
  const runProposed = async (args, agent, {ownerEnv}) =>
    succeeds(`safe execute --file ${tempFile(await succeeds(`${args} --propose`, agent))}`, {env: ownerEnv})

  it('are opened, moved and left on Morpho, and an owner ends what the agent cannot', async () => {
    const owned = await newSafe(devnet, {OP_DEMO: '5000', USDC_DEMO: '1000'}, {env: {ACTIONS_CONFIG: tempFile(config)}})
    const caps = '--cap USDC_DEMO=300/day --cap OP_DEMO=1000/day --market uniswap --max-hops 1'
    const agent = await newAgent(devnet, owned, `--chain base-sepolia --allow lend,swap,repay ${caps}`)
    const {safe} = owned
    const sell = 'swap execute --chain base-sepolia --in OP_DEMO --out USDC_DEMO --amount-in 500'
    await succeeds(steps(sell, 'lend open --market gauntlet-usdc --amount previous'), agent)
    await succeeds('wallet lend move --from gauntlet-usdc --to second --max', agent)
    expect(await devnet.balanceOf(safe, at.vault)).to.equal(0n)
    await runProposed('wallet lend move --from second --to gauntlet-usdc --amount 50', agent, owned)

    const borrow = 'wallet borrow open --market demo-dusdc-op --collateral-amount 40 --borrow-amount 20'
    await fails(borrow, 6, 'not_granted', agent)
    await runProposed(borrow, agent, owned)
    await fails('wallet borrow repay --market demo-dusdc-op --max', 6, 'not_granted', agent)
    // Repaying more than is owed fails with the same panic as a grant that has expired.
    const {calls} = await succeeds('wallet borrow repay --market demo-dusdc-op --amount 10 --dry-run', agent)
    const [ten, thirty] = ['10', '30'].map((text) => parseEther(text).toString(16).padStart(64, '0'))
    const {data, to} = calls.at(-1)
    await fails(`wallet send --chain base-sepolia --to ${to} --data ${data.replace(ten, thirty)}`, 5, 'reverted', agent)

    const {left} = await succeeds('wallet exit --chain base-sepolia', agent)
    expect(left.map(({why}) => why).join()).to.include('--propose')
    expect(await devnet.balanceOf(safe, at.vaultV2)).to.equal(0n)
    await runProposed(`wallet exit --chain base-sepolia --to ${payee}`, agent, owned)
    expect(await succeeds('wallet borrow positions --chain base-sepolia --non-zero-only', agent)).to.deep.equal([])
    expect(Number(await devnet.balanceOf(payee, 'USDC_DEMO'))).to.be.above(1080_000000)
  })

  it('are opened and closed in ETH on Aave, also by proposal', async () => {
    const owned = await newSafe(devnet, {ETH: '3'}, {chain: 'op-sepolia'})
    const agent = await newAgent(devnet, owned, '--chain op-sepolia --allow lend --cap ETH=2/day')
    await succeeds('wallet lend open --market aave-eth --amount 2', agent)
    const part = 'wallet lend close --market aave-eth --amount 0.5'
    for (const result of [await succeeds(part, agent), await runProposed(part, agent, owned)]) {
      expect(result.assetChanges).to.have.length(1)
      expect(result.assetChanges[0]).to.include({amountFormatted: '0.5', symbol: 'ETH'})
    }
    await succeeds('wallet lend close --market aave-eth --max', agent)
    expect((await devnet.balanceOf(owned.safe, 'ETH', OP_SEPOLIA)) > parseEther('3') - 10n).to.be.true
  })

  it('are protected by an agent that can only repay, as far as its cap goes', async () => {
    const owned = await newSafe(devnet, {ETH: '1', USDC: '10'}, {chain: 'op-sepolia'})
    const market = '--market aave-eth-usdc'
    await succeeds(`wallet borrow open ${market} --collateral-amount 1 --borrow-amount 1000`, {env: owned.ownerEnv})
    const agent = await newAgent(devnet, owned, '--chain op-sepolia --allow repay --cap USDC=900/day')
    await setAavePrice(devnet, addresses.opSepolia.WETH, '1400')

    // The module hides why a call failed.
    const usdc = {abi: parseAbi(['function pause()', 'function unpause()']), address: addresses.opSepolia.USDC}
    await devnet.sendAs(addresses.admin, {...usdc, functionName: 'pause'}, OP_SEPOLIA)
    await fails(`wallet borrow repay ${market} --amount 1`, 5, 'paused', agent)
    await devnet.sendAs(addresses.admin, {...usdc, functionName: 'unpause'}, OP_SEPOLIA)

    const {warnings} = await succeeds(`wallet borrow protect ${market} --below 1.5 --target 50`, agent)
    expect(warnings).not.to.be.empty
    expect(await devnet.balanceOf(owned.safe, 'USDC', OP_SEPOLIA)).to.equal(110_000000n)
    await devnet.warp(86_400)
    await succeeds(`wallet borrow repay ${market} --max`, agent)
    expect(await succeeds(`wallet borrow position ${market}`, agent)).to.include({borrowAmount: '0'})
  })
})
