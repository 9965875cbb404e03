import {
  ActionsError,
  chainFlags,
  describeAmount,
  type FieldsOf,
  Flags,
  type Intent,
  parseAmount,
  resolveAsset,
  resolveChain,
  shape,
  type WalletContext,
  WriteCommand,
  writeShape,
} from '@actions-cli/core'

// WETH has this address on OP Mainnet, Unichain, Base and their testnets.
const OP_STACK = [10, 130, 8453, 1301, 84532, 11155420]
const WETH = '0x4200000000000000000000000000000000000006'
const DEPOSIT = '0xd0e30db0'

export default class Wrap extends WriteCommand<typeof Wrap> {
  static summary = 'Wrap ETH into WETH.'
  static examples = ['<%= config.bin %> wallet wrap --amount 0.1 --chain base-sepolia']
  static flags = {amount: Flags.string({required: true, summary: 'How much ETH.'}), ...chainFlags}
  static result = writeShape({amountRaw: shape.raw()})

  intent({config}: WalletContext): Intent<FieldsOf<typeof Wrap>> {
    const chainId = resolveChain(config, this.flags, OP_STACK)
    if (!OP_STACK.includes(chainId)) {
      throw new ActionsError('validation', 'unsupported_chain', `WETH is not known on chain ${chainId}.`)
    }
    const asset = resolveAsset(config, 'ETH', chainId)
    const amount = parseAmount(this.flags.amount, asset, {label: '--amount'})
    return {
      action: 'wrap',
      chainId,
      args: {amount},
      plan: () => ({
        calls: [{to: WETH, data: DEPOSIT, value: amount, description: `Wrap ${describeAmount(amount, asset)}`}],
        spends: [{asset, amount}],
      }),
      report: () => ({amountRaw: amount}),
    }
  }
}
