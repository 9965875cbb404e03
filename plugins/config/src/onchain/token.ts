import {
  type ActionsError,
  allowedAssets,
  type Asset,
  type Chain,
  type Context,
  inertText,
  parseAddress,
  resolveAsset,
  sameAddress,
  type Token,
} from '@actions-cli/core'
import {type Address, erc20Abi, erc20Abi_bytes32, hexToString} from 'viem'
import {refusal} from '@actions-cli/protocols/shared/refusals'

const MAX_LENGTH = {name: 64, symbol: 32}

/** A contract's name or symbol, inert and bounded. Old tokens such as MKR give a bytes32. */
export async function readLabel(chain: Chain, address: Address, functionName: 'name' | 'symbol'): Promise<string> {
  const text = await chain.tryRead({abi: erc20Abi, address, functionName})
  const word = text === undefined ? await chain.tryRead({abi: erc20Abi_bytes32, address, functionName}) : undefined
  return inertText((text ?? hexToString(word ?? '0x').replace(/\0+$/, '')).trim(), MAX_LENGTH[functionName])
}

/** The token as the chain describes it. Its symbol is empty if it has none. */
export async function readToken(chain: Chain, address: Token): Promise<Asset> {
  if (address === 'native') {
    const {decimals, name, symbol} = chain.settings.coin
    return {address: {[chain.id]: address}, metadata: {symbol, name, decimals}, type: 'native'}
  }
  const [decimals, symbol, name] = await Promise.all([
    chain.tryRead({abi: erc20Abi, address, functionName: 'decimals'}),
    readLabel(chain, address, 'symbol'),
    readLabel(chain, address, 'name'),
  ])
  if (decimals === undefined || !(decimals <= 255)) {
    const message = `No ERC-20 token answers at ${address} on ${chain.settings.shortname}.`
    throw refusal('not_a_token', message, 'Check the address and the chain.')
  }
  return {address: {[chain.id]: address}, metadata: {symbol, name: name || symbol, decimals}, type: 'erc20'}
}

export function decimalsMismatch({metadata: known}: Asset, {metadata: actual}: Asset): ActionsError {
  const message = `${known.symbol} has ${actual.decimals} decimals, and the config says ${known.decimals}.`
  return refusal('decimals_mismatch', message, 'Correct the asset in the config first.')
}

/** The config's asset for a token, or else the chain's. The two must agree on the decimals. */
export async function assetAt({config}: Context, chain: Chain, token: Token): Promise<Asset> {
  const actual = await readToken(chain, token)
  const known = allowedAssets(config).find(({address}) => sameAddress(address[chain.id], token))
  if (!known || known.metadata.decimals === actual.metadata.decimals) return known ?? actual
  throw decimalsMismatch(known, actual)
}

/** The asset that a flag names: by a symbol in the config, or by any token's address. */
export function assetNamed(context: Context, chain: Chain, text: string, flag: string): Promise<Asset> {
  const token = /^0x[\da-f]{20}/i.test(text.trim())
    ? parseAddress(text, flag)
    : resolveAsset(context.config, text, chain.id).address[chain.id]!
  return assetAt(context, chain, token)
}
