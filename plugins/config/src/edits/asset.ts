import {
  ambiguousName,
  type Asset,
  type Chain,
  type ConfigDocument,
  parseAddress,
  quoted,
  sameAddress,
  type Session,
  tokenOn,
  unknownName,
} from '@actions-cli/core'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {formatKey} from '../file/key.js'
import {decimalsMismatch, readToken} from '../onchain/token.js'
import {parseWhole} from '../whole.js'
import {assetUses} from './lists.js'

const ALLOW = ['assets', 'allow']

export interface AssetFlags {
  address: string
  symbol?: string
  decimals?: string
  as?: string
}

function hasSymbol({metadata}: Asset, symbol: string): boolean {
  return metadata.symbol.toLowerCase() === symbol.trim().toLowerCase()
}

/** Reads a token, and refuses it if it is not what the flags expect. */
export async function describeAsset(chain: Chain, flags: AssetFlags): Promise<Asset> {
  const expected = parseWhole(flags.decimals, '--decimals', 255)
  const token = flags.address.trim().toLowerCase() === 'native' ? 'native' : parseAddress(flags.address, '--address')
  const asset = await readToken(chain, token)
  const {decimals, name, symbol} = asset.metadata
  if (flags.symbol !== undefined && !hasSymbol(asset, flags.symbol)) {
    const message = `The token at ${token} is ${quoted(symbol)}, not ${quoted(flags.symbol)}.`
    throw refusal('symbol_mismatch', message, 'Check the address. To save it under a symbol of your own, pass --as.')
  }
  if (expected !== undefined && expected !== decimals) {
    throw refusal(
      'decimals_mismatch',
      `The token at ${token} has ${decimals} decimals, not ${expected}.`,
      'Check the address.',
    )
  }
  const saved = flags.as?.trim() ?? symbol
  return {...asset, metadata: {symbol: saved, name: name || saved, decimals}}
}

/** Without an allowlist the markets' assets are allowed, so a new one must start with them. */
function startAllowlist(draft: Draft, document: ConfigDocument): Asset[] {
  const assets = assetUses(document).flatMap((use) => use.assets)
  const distinct = [...new Map(assets.map((asset) => [JSON.stringify(asset), asset])).values()]
  if (distinct.length > 0) draft.set(ALLOW, distinct)
  return distinct
}

/** Puts an asset's token on one chain in the allowlist, unless it is there. Returns the allowlist's entry. */
export async function allowAsset(draft: Draft, asset: Asset, chainId: number): Promise<Asset> {
  const document = await draft.document()
  const token = tokenOn(asset, chainId)
  const {decimals, symbol} = asset.metadata
  const isToken = ({address}: Asset): boolean => sameAddress(address[chainId], token)
  if (document.assets?.block?.some(isToken)) {
    throw refusal(
      'asset_blocked',
      `${token} is in assets.block.`,
      'A blocklist wins. Ask the operator to remove it there.',
    )
  }
  const allow = document.assets?.allow ?? startAllowlist(draft, document)
  const present = allow.find(isToken)
  if (present) return present

  const rename = `Add it under another symbol: \`actions config add asset --address ${token} --chain-id ${chainId} --as <symbol>\`.`
  if (!symbol) throw refusal('missing_symbol', `${token} has no symbol.`, rename)
  const rival = allow.find((other) => hasSymbol(other, symbol) && other.address[chainId])
  if (rival) {
    throw refusal(
      'symbol_taken',
      `${quoted(symbol)} is already ${rival.address[chainId]}, so it cannot be ${token}.`,
      rename,
    )
  }
  const index = allow.findIndex(
    (other) => hasSymbol(other, symbol) && other.metadata.decimals === decimals && other.type === asset.type,
  )
  const elsewhere = allow[index]
  if (!elsewhere) {
    draft.append(ALLOW, asset)
    return asset
  }
  draft.set([...ALLOW, index, 'address', String(chainId)], token)
  return {...elsewhere, address: {...elsewhere.address, [chainId]: token}}
}

/** As `allowAsset`, for a token just read from the chain: what the file already says of it must agree. */
export async function addAsset({warn}: Session, draft: Draft, found: Asset, chainId: number): Promise<Asset> {
  const asset = await allowAsset(draft, found, chainId)
  const {decimals, symbol} = asset.metadata
  if (decimals !== found.metadata.decimals) throw decimalsMismatch(asset, found)
  if (!hasSymbol(found, symbol)) warn(`The token is already in the config, as ${symbol}, and keeps that symbol.`)
  if (/[^ -~]/.test(symbol)) warn(`The symbol ${quoted(symbol)} is not plain ASCII, and may imitate another.`)
  return asset
}

/** Allows the asset, and returns what a market calls it: its symbol, or its address if that is shared. */
export async function referTo(draft: Draft, asset: Asset, chainId: number): Promise<string> {
  const {symbol} = (await allowAsset(draft, asset, chainId)).metadata
  const {allow = [], block = []} = (await draft.document()).assets ?? {}
  const namesakes = [...allow, ...block].filter((other) => hasSymbol(other, symbol) && other.address[chainId])
  return namesakes.length > 1 ? tokenOn(asset, chainId) : symbol
}

export function isNamed(asset: Asset, text: string): boolean {
  return hasSymbol(asset, text) || Object.values(asset.address).some((token) => sameAddress(token, text.trim()))
}

/** Removes an asset from one chain, or from all. */
export async function removeAsset(draft: Draft, text: string, chainId?: number): Promise<Asset> {
  const document = await draft.document()
  const allow = document.assets?.allow ?? []
  const candidates = allow.filter(({address}) => chainId === undefined || address[chainId])
  const [asset, ...others] = candidates.filter((candidate) => isNamed(candidate, text))
  if (!asset)
    throw unknownName(
      'asset',
      text,
      candidates.map(({metadata}) => metadata.symbol),
    )
  if (others.length > 0) {
    const names = [asset, ...others].map(
      ({address, metadata}) => `${metadata.name} (${Object.values(address).join(', ')})`,
    )
    throw ambiguousName('asset', text, names, "Pass the token's address, or --chain.")
  }

  const leaving = Object.keys(asset.address).filter((id) => chainId === undefined || Number(id) === chainId)
  const users = assetUses(document).filter((use) =>
    leaving.some(
      (id) =>
        (use.chainId ?? Number(id)) === Number(id) &&
        use.assets.some(({address}) => sameAddress(address[id], asset.address[id])),
    ),
  )
  if (users.length > 0) {
    const message = `${asset.metadata.symbol} is used by ${users.map(({place}) => formatKey(place)).join(', ')}.`
    throw refusal('asset_in_use', message, 'Remove those markets first.')
  }
  const place = [...ALLOW, allow.indexOf(asset)]
  draft.remove(leaving.length === Object.keys(asset.address).length ? place : [...place, 'address', String(chainId)])
  return asset
}
