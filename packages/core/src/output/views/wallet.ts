import type {Wallet} from '../../keys/wallet.js'
import type {Balance} from '../../wallet/balances.js'
import type {Status, Write} from '../../write/result.js'
import type {Lines, Screen} from '../screen.js'
import {partyPairs} from './parties.js'
import {changePairs, feeText, references} from './write.js'

const STATES: Record<Status['status'], [style: 'bad' | 'good' | 'warn', word: string, meaning: string]> = {
  confirmed: ['good', 'Confirmed', ''],
  not_found: ['warn', 'Not found', ' It may still land: only a repeat with its idempotency key is safe.'],
  pending: ['warn', 'Pending', ' The outcome is not known yet. Do not send it anew.'],
  reverted: ['bad', 'Reverted', ''],
}

export function addressView({account, address, signer}: Wallet, screen: Screen): Lines {
  const kind = {eoa: 'Plain account', smart: 'Smart wallet'}[account] ?? `Wallet (${account})`
  return screen.pairs([
    [kind, address],
    ['Signer', signer !== address && BigInt(signer) !== 0n && signer],
  ])
}

export function balanceView(balances: Balance[], screen: Screen): Lines {
  const rows = balances.flatMap(({asset, chains, unavailable = []}) =>
    [
      ...Object.entries(chains).map(([id, {balanceFormatted}]) => [screen.chain(id), screen.about(balanceFormatted)]),
      ...unavailable.map(({chainId}) => [screen.chain(chainId), '?']),
    ].map((cells) => [asset.metadata.symbol, ...cells]),
  )
  return screen.table(['Asset', 'Chain', 'Balance'], rows)
}

interface Signers extends Pick<Write, 'chainId' | 'wallet'> {
  deployed: boolean
  signers: {address?: string; publicKey?: string}[]
}

export function signersView({chainId, deployed, signers, wallet}: Signers, screen: Screen): Lines {
  return screen.blocks(
    screen.title(`Signers of ${wallet} on ${screen.chain(chainId)}`),
    screen.numbered(signers.map(({address, publicKey}) => address ?? `Passkey ${publicKey}`)),
    screen.text(`Each has full control alone.${deployed ? '' : ' The wallet is not deployed here yet.'}`),
  )
}

export function statusView(result: Status, screen: Screen): Lines {
  const {chainId, error, fee, status, wallet} = result
  const [style, word, meaning] = STATES[status]
  const place = chainId === undefined ? '' : ` on ${screen.chain(chainId)}`
  return screen.blocks(
    screen.text(`${screen.paint(style, word)}${place}.${meaning}`),
    screen.pairs([
      ['Cause', error],
      ...changePairs(result, screen),
      ...partyPairs(result, screen),
      ['Fee', fee && chainId !== undefined && feeText(fee, chainId, status !== 'pending', screen)],
      ['Wallet', wallet],
    ]),
    references(result, screen),
  )
}

interface Transfer extends Write {
  recipient?: string
  recipientName?: string
  amountFormatted?: string
  receivedFormatted?: string
  asset?: {symbol: string}
}

export function transferView(result: Transfer, screen: Screen): Lines {
  const {amountFormatted, asset, receivedFormatted: received, recipient, recipientName} = result
  return screen.write(result, [
    ['To', recipient && (recipientName ? `${recipient} (${recipientName})` : recipient)],
    ['Arrives', received && received !== amountFormatted && screen.amount(received, asset?.symbol)],
  ])
}
