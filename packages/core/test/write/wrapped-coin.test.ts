import {resultOf, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {expect} from 'chai'
import {onRoute} from '../helpers.js'

describe('the wrapped coin, on a config that lacks it', () => {
  const devnet = useDevnet()
  const actions = async (args, env) =>
    resultOf(await runInProcess(`wallet ${args} --chain base-sepolia`.split(' '), {env}))
  const newWallet = (wallet) => devnet.newWallet({signer: {ETH: '1'}, wallet})

  it("is among a write's asset changes", async () => {
    const {assetChanges} = await actions('wrap --amount 10', onRoute('direct', await newWallet({ETH: '10'})))
    expect(assetChanges.map(({amountFormatted, symbol}) => `${amountFormatted} ${symbol}`)).to.deep.equal([
      '-10 ETH',
      '10 WETH',
    ])
  })
})
