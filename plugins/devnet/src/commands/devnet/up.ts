import {BaseCommand, Flags, type ResultOf, type Session, shape} from '@actions-cli/core'

import {up} from '../../services/lifecycle.js'
import {chainsShape, environment, report} from '../../services/report.js'

export default class DevnetUp extends BaseCommand<typeof DevnetUp> {
  static summary = 'Start local chains with a funded throwaway key.'
  static description =
    "Starts Base Sepolia and OP Sepolia on loopback, with the protocols' code at their public addresses, and leaves them running. If a devnet is running already, reports that one."
  static examples = ['<%= config.bin %> devnet up', '<%= config.bin %> devnet up --bundler']
  static timeoutSeconds = 120
  static flags = {
    bundler: Flags.boolean({summary: 'Add an ERC-4337 bundler and a paymaster to each chain.'}),
    fork: Flags.string({
      helpValue: '<url>',
      multiple: true,
      summary: 'Fork the chain at this RPC URL instead. Repeat it for more chains.',
    }),
  }
  static result = shape.object({
    env: shape.record(shape.text()),
    wallet: shape.address("The throwaway key's smart wallet."),
    signer: shape.address("The throwaway key's own address."),
    chains: chainsShape,
  })

  async execute(session: Session): Promise<ResultOf<typeof DevnetUp>> {
    const devnet = await up(session, {bundler: this.flags.bundler, forkUrls: this.flags.fork})
    return {env: environment(devnet), ...report(devnet)}
  }
}
