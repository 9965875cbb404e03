import type {Protocol, ProtocolsHook} from '@actions-cli/core'

const erc4626: Protocol = {
  name: 'erc4626',
  title: 'ERC-4626',
  // A vault needs only what every lend market has: a name, an address, a chain and an asset.
  config: {lend: {}},
  lend: () => import('./lend.js'),
  setup: () => import('./setup.js'),
}

const hook: ProtocolsHook = () => Promise.resolve([erc4626])

export default hook
