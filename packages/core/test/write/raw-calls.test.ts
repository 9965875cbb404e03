import {fails, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {encodeFunctionData, erc20Abi, parseAbi} from 'viem'
import {stranger} from '../helpers.js'

describe('wallet send and send-batch', () => {
  const devnet = useDevnet()
  const batch = (source, ...flags) => ['wallet', 'send-batch', '--chain', 'base-sepolia', '--calls', source, ...flags]
  const transfer = (to, amount) => ({
    data: encodeFunctionData({abi: erc20Abi, args: [to, amount], functionName: 'transfer'}),
    to: devnet.addresses.baseSepolia.USDC_DEMO,
  })

  it('wraps and unwraps ETH, with the same changes as the dry run', async () => {
    const withdraw = encodeFunctionData({abi: parseAbi(['function withdraw(uint256)']), args: [10n ** 17n]})
    for (const [flags, changes] of [
      ['--data 0xd0e30db0 --value 0.5', '-0.5 ETH,0.5 WETH'],
      [`--data ${withdraw}`, '-0.1 WETH,0.1 ETH'],
    ]) {
      const args = `wallet send --chain base-sepolia --to ${devnet.addresses.baseSepolia.WETH} ${flags}`
      const preview = await succeeds(`${args} --dry-run`, {env: devnet.env})
      const {assetChanges} = await succeeds(args, {env: devnet.env})
      expect(assetChanges).to.deep.equal(preview.assetChanges)
      expect(assetChanges.map(({amountFormatted, symbol}) => `${amountFormatted} ${symbol}`).join()).to.equal(changes)
    }
  })

  it('runs a batch whole or not at all', async () => {
    const to = stranger()
    await fails(batch(tempFile([transfer(to, 1n), transfer(to, 10n ** 30n)])), 5, 'insufficient_balance', {
      env: devnet.env,
    })
    const calls = Array.from({length: 200}, () => transfer(to, 1n))
    const result = await succeeds(batch('-'), {env: devnet.env, stdin: JSON.stringify(calls)})
    expect(result.transactions).to.have.length(1)
    expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(200n)
  })

  it("takes a dry run's calls as they are", async () => {
    const to = stranger()
    const {calls} = await succeeds(
      `wallet transfer --chain base-sepolia --asset ETH --amount 0.25 --to ${to} --dry-run`,
      {env: devnet.env},
    )
    await succeeds(batch(JSON.stringify(calls)), {env: devnet.env})
    expect(await devnet.balanceOf(to, 'ETH')).to.equal(25n * 10n ** 16n)
  })

  it('reads a file as people save it', async () => {
    const to = stranger()
    const messy = `\uFEFF// rent\r\n[\r\n {"to": "${to.toLowerCase()}", "value": 1234567890123456789, /* wei */},\r\n]\r\n`
    for (const content of [messy, Buffer.from(messy, 'utf16le')]) {
      const {calls} = await succeeds(batch(tempFile(content, 'calls.json'), '--dry-run'), {env: devnet.env})
      expect(calls[0]).to.include({data: '0x', to, value: '1234567890123456789'})
    }
  })

  const to = stranger()
  const faults = [
    ['a fractional value', [{to, value: '0.5'}], 'invalid_amount', 'value'],
    ['a misspelt field', [{to}, {calldata: '0x', to}], 'invalid_input', 'calldata'],
    ['a missing address', [{data: '0x'}], 'invalid_address', 'to'],
    ['the zero address', [{to: `0x${'0'.repeat(40)}`}], 'invalid_recipient', 'to'],
    ['half a byte', [{data: '0x123', to}], 'invalid_calldata', 'data'],
    ['no calls', [], 'invalid_input', 'list of calls'],
    ['201 calls', Array.from({length: 201}, () => ({to})), 'too_many_calls', '200'],
    ['deep nesting', '['.repeat(100_000), 'nesting_too_deep', '64'],
  ]
  for (const [what, content, reason, named] of faults) {
    it(`refuses ${what}, naming the file, the place and the fix`, async () => {
      const file = tempFile(content, 'calls.json')
      const {error, hint} = await fails(batch(file), 2, reason, {env: devnet.env})
      expect(error).to.include(file).and.include(named)
      expect(hint).to.be.a('string')
    })
  }
})
