import type {ResolveNameHook} from '@actions-cli/core'
import {parseName} from '../name.js'
import {findAddress, noAddress} from '../records.js'

/** ENS also holds DNS names, so every name is tried. One outside .eth that it lacks may be another plugin's. */
const resolveName: ResolveNameHook = async ({actions, name: typed}) => {
  const name = parseName(typed)
  const address = await findAddress(actions, name)
  if (!address && name.endsWith('.eth')) throw noAddress(name)
  return address && {address, name}
}

export default resolveName
