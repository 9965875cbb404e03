import {Args, type Context, ReadCommand, type ResultOf, shape} from '@actions-cli/core'
import {parseName} from '../../name.js'
import {findAddress, noAddress} from '../../records.js'

export default class EnsAddress extends ReadCommand<typeof EnsAddress> {
  static summary = 'Show the address of an ENS name.'
  static description = 'Reads Ethereum, through MAINNET_RPC_URL if it is set. Off-chain names are refused.'
  static examples = ['<%= config.bin %> ens address ens.eth']
  static args = {name: Args.string({description: 'An ENS name, in any case.', required: true})}
  static result = shape.object({name: shape.text('Normalised.'), address: shape.address()})

  async read(context: Context): Promise<ResultOf<typeof EnsAddress>> {
    const name = parseName(this.args.name)
    const address = await findAddress(context, name)
    if (!address) throw noAddress(name)
    return {name, address}
  }
}
