import type {ProvidersHook} from '@actions-cli/core'
import {loadSdk} from '../load.js'
import {borrowProvider} from '../providers/borrow.js'
import {lendProvider} from '../providers/lend.js'
import {swapProvider} from '../providers/swap.js'

const NAMESPACES = {
  lend: {create: lendProvider, names: ['morpho', 'aave']},
  swap: {create: swapProvider, names: ['uniswap', 'velodrome']},
  borrow: {create: borrowProvider, names: ['morpho', 'aave']},
}

const providers: ProvidersHook = async ({actions, engine, namespace}) => {
  if (engine !== 'sdk') return undefined
  const {create, names} = NAMESPACES[namespace]
  // Each market names its protocol, so one provider serves them all.
  const provider = create({context: actions, sdk: await loadSdk(actions)})
  return Object.fromEntries(names.map((name) => [name, provider]))
}

export default providers
