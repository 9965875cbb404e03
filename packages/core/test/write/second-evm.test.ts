import {addresses, fails, succeeds} from '@actions-cli/testkit'
import {L1_BLOCK, useSecondEvm} from '@actions-cli/testkit/second-evm'
import {expect} from 'chai'
import {erc20Abi, pad, toHex} from 'viem'
import {pay, stranger} from '../helpers.js'

const {OP_DEMO, USDC_DEMO} = addresses.baseSepolia

for (const rules of ['amsterdam', 'op'] as const) {
  describe(`on a second EVM, under the ${rules} rules`, () => {
    const evm = useSecondEvm(rules)
    const tokens = (address, owner) =>
      evm.client.readContract({abi: erc20Abi, address, args: [owner], functionName: 'balanceOf'})
    const ether = (address) => evm.client.getBalance({address})

    it('prices new storage as those rules do', async () => {
      const cost = async (data) => Number(await evm.rpc('eth_estimateGas', {data}))
      const slot = (await cost('0x6001600055')) - (await cost('0x6001600050'))
      expect(slot).to.be.within(...(rules === 'op' ? [20_000, 30_000] : [95_000, 130_000]))
    })

    for (const account of ['smart', 'eoa']) {
      it(`runs the demo's swap, deposit and withdrawal from a new ${account} wallet`, async () => {
        const wallet = await evm.newWallet()
        const holder = account === 'eoa' ? wallet.signer : wallet.address
        const write = async (args) => {
          const before = await ether(wallet.signer)
          const result = await succeeds(`wallet ${args} --account ${account}`, {env: wallet.env})
          expect(result.status).to.equal('confirmed')
          expect(before - (await ether(wallet.signer))).to.equal(BigInt(result.fee.amountRaw))
          return result
        }
        expect(await evm.client.getCode({address: wallet.address})).to.equal(undefined)

        const swap = await write('swap execute --in USDC_DEMO --out OP_DEMO --amount-in 100')
        expect(await tokens(OP_DEMO, holder)).to.equal(BigInt(swap.amountOutRaw))
        expect(swap.amountOut).to.be.above(400)
        const {market} = await write('lend open --market gauntlet-usdc --amount 1000')
        expect(await tokens(USDC_DEMO, holder)).to.equal(8_900_000_000n)
        expect((await tokens(market.address, holder)) > 0n).to.equal(true)
        const close = await write('lend close --market gauntlet-usdc --max')
        expect(await tokens(USDC_DEMO, holder)).to.equal(8_900_000_000n + BigInt(close.amountRaw))
        expect(close.amount).to.be.within(999.99, 1000.01)
        expect(await tokens(market.address, holder)).to.equal(0n)
      })
    }

    if (rules === 'amsterdam') {
      it('deploys the wallet with its first deposit', async () => {
        const {address, env} = await evm.newWallet()
        await succeeds('wallet lend open --market gauntlet-usdc --amount 1000', {env})
        expect(await tokens(USDC_DEMO, address)).to.equal(9_000_000_000n)
      })

      it('keeps enough back from --max to pay a new account', async () => {
        const {env} = await evm.newWallet()
        const to = stranger()
        const all = `wallet transfer --chain base-sepolia --asset ETH --max --to ${to} --account eoa`
        const {amountRaw} = await succeeds(all, {env})
        expect(await ether(to)).to.equal(BigInt(amountRaw))
      })

      it("names a revert's cause before the wallet is deployed", async () => {
        const {env} = await evm.newWallet()
        const data = `0xa9059cbb${pad(stranger()).slice(2)}${'f'.repeat(64)}`
        await fails(`wallet send --chain base-sepolia --to ${USDC_DEMO} --data ${data}`, 5, 'insufficient_balance', {
          env,
        })
      })
    }

    if (rules === 'op') {
      describe('when the L1 fee dwarfs the gas', () => {
        const setL1BaseFee = (wei) => evm.rpc('hardhat_setStorageAt', L1_BLOCK, '0x1', pad(toHex(wei)))
        before(() => setL1BaseFee(10n ** 16n))

        for (const account of ['smart', 'eoa']) {
          it(`counts it in the fee and the gas money of a ${account} wallet`, async () => {
            const {env, signer} = await evm.newWallet()
            const transfer = `${pay(stranger())} --account ${account}`
            const bound = BigInt((await succeeds(`${transfer} --dry-run`, {env})).fee.amountRaw)
            const {fee, transactions} = await succeeds(transfer, {env})
            const {l1Fee} = await evm.rpc<{l1Fee: string}>('eth_getTransactionReceipt', transactions[0].transactionHash)
            expect(BigInt(l1Fee) * 10n > BigInt(fee.amountRaw) * 9n, 'the L1 fee is most of it').to.equal(true)
            expect(BigInt(fee.amountRaw) <= bound).to.equal(true)

            await evm.rpc('hardhat_setBalance', signer, toHex(BigInt(l1Fee) / 2n))
            const {details} = await fails(`${transfer} --dry-run`, 5, 'insufficient_gas_funds', {env})
            expect(details.address).to.equal(signer)
          })
        }

        it('keeps it back from --max', async () => {
          const {env} = await evm.newWallet()
          const to = stranger()
          const all = `wallet transfer --chain base-sepolia --asset ETH --max --to ${to} --account eoa`
          const {amountRaw} = await succeeds(all, {env})
          expect(await ether(to)).to.equal(BigInt(amountRaw))
        })
      })
    }
  })
}
