import {Args, chainFlags, type Context, Flags, ReadCommand, resolveChain, type ResultOf, shape} from '@actions-cli/core'
import {findPayee} from '../../address.js'
import {noAddress} from '../../errors.js'
import {parseName} from '../../name.js'
import {ETHEREUM} from '../../universal-resolver.js'

export default class EnsAddress extends ReadCommand<typeof EnsAddress> {
  static summary = 'Show the address of an ENS name.'
  static description =
    'Reads Ethereum, through MAINNET_RPC_URL if it is set. A name can have another address on each chain: pass --chain before you pay it there.'
  static examples = [
    '<%= config.bin %> ens address ens.eth',
    '<%= config.bin %> ens address ens.eth --chain base-sepolia',
  ]
  static args = {name: Args.string({description: 'An ENS name, in any case.', required: true})}
  static flags = {
    ...chainFlags,
    chain: Flags.string({
      exclusive: ['chain-id'],
      helpValue: '<name>',
      summary: 'Chain to pay it on (default Ethereum).',
    }),
  }
  static result = shape.object({
    name: shape.text('Normalised.'),
    address: shape.address(),
    chainId: shape.optional(shape.integer()),
    record: shape.optional(shape.literal('chain', 'default', 'ethereum')),
  })

  async read(context: Context): Promise<ResultOf<typeof EnsAddress>> {
    const name = parseName(this.args.name)
    const named = this.flags.chain ?? this.flags['chain-id']
    const chainId = named === undefined ? undefined : resolveChain(context.config, this.flags)
    const found = await findPayee(context, name, chainId ?? ETHEREUM)
    if (!found) throw noAddress(name, chainId ? context.chain(chainId).settings.shortname : undefined)
    return {name, address: found.address, ...(chainId && {chainId, record: found.record})}
  }
}
