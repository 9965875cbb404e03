import type {Write} from '../../write/result.js'
import type {Lines, Screen} from '../screen.js'
import {addressView, balanceView, signersView, statusView, transferView} from './wallet.js'

const receipt = (result: Write, screen: Screen): Lines => screen.write(result)

/** The views of core's own commands, by id. Keeping them here spares each command a loader of its own. */
export const CORE_VIEWS: Record<string, (result: never, screen: Screen) => Lines> = {
  'wallet:address': addressView,
  'wallet:balance': balanceView,
  'wallet:revoke': receipt,
  'wallet:signers': signersView,
  'wallet:status': statusView,
  'wallet:transfer': transferView,
  'wallet:unwrap': receipt,
  'wallet:wrap': receipt,
}
