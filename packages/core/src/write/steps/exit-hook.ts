import type {WalletContext} from '../../context.js'

/** A position, and the steps that end it. A step is a write's arguments after `wallet`: `['lend', 'close', …]`. */
export interface WayOut {
  /** Debts are tried first, then collateral, then deposits, and again for as long as that frees something. */
  kind: 'collateral' | 'debt' | 'deposit'
  /** For `left`: `12.5 USDC of debt in aave-eth-usdc`. */
  what: string
  /** The token that records the position, where two markets can hold the same money. `left` then names it once. */
  record?: string
  /** Leaves nothing of the position. */
  all: string[]
  /** Takes out, or repays, as much as can be now. It is tried only once no `all` works. */
  part?: string[]
}

/**
 * The `actions:exit` hook: the wallet's open positions in the plugin's markets on one chain. It is asked
 * several times, and `actions` reads the state that the steps chosen so far leave.
 * @example
 * const hook: ExitHook = async () => [{kind: 'deposit', what: '5 USDC in Savings', all: ['savings', 'close', '--max']}]
 */
export type ExitHook = (options: {actions: WalletContext; chainId: number}) => Promise<WayOut[]>
