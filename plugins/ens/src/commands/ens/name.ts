import {Args, type Context, parseAddress, ReadCommand, type ResultOf, shape} from '@actions-cli/core'
import {findName} from '../../records.js'

export default class EnsName extends ReadCommand<typeof EnsName> {
  static summary = 'Show the primary ENS name of an address.'
  static description = 'The name is null unless it resolves back to the address. Reads Ethereum.'
  static examples = ['<%= config.bin %> ens name 0x70997970C51812dc3A010C7d01b50e0d17dc79C8']
  static args = {address: Args.string({description: 'An address.', required: true})}
  static result = shape.object({address: shape.address(), name: shape.nullable(shape.text())})

  async read(context: Context): Promise<ResultOf<typeof EnsName>> {
    const address = parseAddress(this.args.address, 'The argument')
    return {address, name: (await findName(context, address)) ?? null}
  }
}
