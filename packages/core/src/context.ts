import {type Chain, createChain} from './chain/client.js'
import {describeListedChain} from './chain/catalog.js'
import {chainSettings} from './config/chains.js'
import {loadConfig} from './config/load.js'
import type {ActionsConfig} from './config/types.js'
import {ActionsError} from './values/errors.js'
import type {Wallet} from './keys/wallet.js'
import type {Session} from './session.js'

/** A session with its config and chain clients. */
export interface Context extends Session {
  config: ActionsConfig
  /** Also serves well-known chains that are not configured, as ENS needs Ethereum. */
  chain(chainId: number): Chain
}

/** A context with the wallet that the command acts on. */
export interface WalletContext extends Context {
  wallet: Wallet
}

/** The config that each session loaded, for its view. */
export const loadedConfigs: WeakMap<Session, ActionsConfig> = new WeakMap()

export async function createContext(session: Session, configFlag?: string): Promise<Context> {
  const config = await loadConfig(session, configFlag)
  loadedConfigs.set(session, config)
  const clients = new Map<number, Chain>()

  function connect(chainId: number): Chain {
    const configured = config.chains.find((chain) => chain.chainId === chainId)
    if (configured) return createChain(configured, session.signal)
    const listed = describeListedChain(chainId)
    if (!listed) throw new ActionsError('config', 'unknown_chain', `Chain ${chainId} is not configured.`)
    return createChain(chainSettings({chainId}, listed, session.env), session.signal)
  }

  return {
    ...session,
    config,
    chain(chainId) {
      if (!clients.has(chainId)) clients.set(chainId, connect(chainId))
      return clients.get(chainId)!
    },
  }
}
