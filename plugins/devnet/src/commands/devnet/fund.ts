import {BaseCommand, chainFlags, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'

import {fund} from '../../services/fund.js'

export default class DevnetFund extends BaseCommand<typeof DevnetFund> {
  static summary = 'Give an address ETH or tokens on the devnet.'
  static examples = [
    '<%= config.bin %> devnet fund --asset USDC_DEMO --amount 500',
    '<%= config.bin %> devnet fund --to 0x70997970C51812dc3A010C7d01b50e0d17dc79C8 --asset ETH --amount 1 --chain op-sepolia',
  ]
  static flags = {
    to: Flags.string({helpValue: '<address>', summary: "Who receives it (default: the devnet's smart wallet)."}),
    asset: Flags.string({helpValue: '<symbol>', required: true, summary: "A symbol, or a token's address."}),
    amount: Flags.string({helpValue: '<decimal>', required: true, summary: 'How much to add to the balance.'}),
    chain: {...chainFlags.chain, summary: 'Only this chain (default: each one that has the asset).'},
    'chain-id': chainFlags['chain-id'],
  }
  static result = shape.object({
    to: shape.address(),
    chains: shape.array(
      shape.object({
        chainId: shape.integer(),
        symbol: shape.text(),
        amountRaw: shape.raw(),
        amountFormatted: shape.text(),
        balanceRaw: shape.raw('The balance afterwards.'),
        balanceFormatted: shape.text(),
      }),
    ),
  })

  execute(session: Session): Promise<ResultOf<typeof DevnetFund>> {
    return fund(session, this.flags)
  }
}
