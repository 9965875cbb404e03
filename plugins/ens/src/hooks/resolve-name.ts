import type {ResolveNameHook} from '@actions-cli/core'
import {findAddress, findPayee} from '../address.js'
import {noAddress} from '../errors.js'
import {parseName} from '../name.js'
import {ETHEREUM} from '../universal-resolver.js'

/** ENS also holds DNS names, so every name is tried. One outside .eth that it lacks may be another plugin's. */
const resolveName: ResolveNameHook = async ({actions, chainId = ETHEREUM, name: typed, watching}) => {
  const name = parseName(typed)
  const found = await (watching ? findAddress : findPayee)(actions, name, chainId)
  if (!found && name.endsWith('.eth')) throw noAddress(name, actions.chain(chainId).settings.shortname)
  return found && {address: found.address, name}
}

export default resolveName
