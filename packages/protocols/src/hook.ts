import type {ProtocolsHook} from '@actions-cli/core'

/** Each plugin that uses the protocols bundles them, so that it works alone. Only the first to be asked loads its copy. */
export const protocolsHook: ProtocolsHook = async ({isFirst}) =>
  isFirst('@actions-cli/protocols') ? (await import('./index.js')).protocols : []
