import {
  ActionsError,
  allowedAssets,
  type BareCall,
  type Chain,
  type ChainFlags,
  installedProtocols,
  type Intent,
  knownContract,
  type Plan,
  readJsonInput,
  resolveChain,
  type WalletContext,
} from '@actions-cli/core'
import {type Address, getAddress} from 'viem'
import {CONTRACTS} from '../contracts.js'
import {readSafe} from '../safe.js'
import {addressesIn, describeCall, type Knowledge} from './describe.js'
import {readProposal} from './read.js'

const MAX_ADDRESSES = 1000

async function knowledgeOf(context: WalletContext, chain: Chain, calls: BareCall[]): Promise<Knowledge> {
  const addresses = [...new Set(calls.flatMap(({data, to}) => [to, ...addressesIn(data)]))]
  if (addresses.length > MAX_ADDRESSES) {
    throw new ActionsError('validation', 'invalid_proposal', `The proposal names over ${MAX_ADDRESSES} addresses.`, {
      hint: 'Split it into proposals that a person can review.',
    })
  }
  const parts = await Promise.all((await installedProtocols(context.cli)).map(({grant}) => grant?.()))
  const found = await Promise.all(addresses.map((address) => listedContract(context, chain, address)))
  const names = new Map<Address, string>(Object.entries(CONTRACTS).map(([name, address]) => [address, name]))
  for (const [index, name] of found.entries()) if (name) names.set(addresses[index]!, name)
  const tokens = allowedAssets(context.config).flatMap((asset) => {
    const token = asset.address[chain.id]
    return token && token !== 'native' ? [[getAddress(token), asset] as const] : []
  })
  return {
    abi: parts.flatMap((part) => part?.granter.abi ?? []),
    coin: {metadata: chain.settings.coin},
    names,
    safe: context.wallet.address,
    tokens: new Map(tokens),
  }
}

/** Any contract can say that a protocol made it, so what the chain would answer is not asked. */
function listedContract(context: WalletContext, chain: Chain, address: Address): Promise<string | undefined> {
  return knownContract(context, {...chain, tryRead: () => Promise.resolve(undefined)}, address)
}

async function plan(context: WalletContext, chain: Chain, calls: BareCall[]): Promise<Plan> {
  const [knowledge, {modules}] = await Promise.all([
    knowledgeOf(context, chain, calls),
    readSafe(chain, context.wallet.address),
  ])
  const described = calls.map((call) => describeCall(knowledge, call))
  const strangers = [...new Set(described.flatMap((call) => call.strangers))]
  const changesSigners = described.some(({controls}) => controls) || calls.some(({to}) => modules.includes(to))
  if (changesSigners) {
    context.warn(
      'This changes who controls the Safe, and can give away all that it holds. Run it only if you made it yourself.',
    )
  }
  if (strangers.length > 0) {
    context.warn(
      `Check each of these, which is neither the Safe nor a contract that you configured: ${strangers.join(', ')}.`,
    )
  }
  return {
    calls: calls.map((call, index) => ({...call, description: described[index]!.description})),
    changesSigners,
    raw: described.some(({opaque}) => opaque),
    recipients: strangers,
    spends: [],
  }
}

function mismatch(message: string): ActionsError {
  return new ActionsError('validation', 'proposal_mismatch', message, {hint: 'Check the file, --safe and --chain.'})
}

/** Runs a proposal, which is untrusted: only its calls are used, and they are described afresh. */
export async function executeIntent(
  context: WalletContext,
  flags: ChainFlags & {file: string},
): Promise<Intent<object>> {
  const {config, wallet} = context
  const {calls, chainId, hasChecksum, safe} = readProposal(await readJsonInput(flags.file, {code: 'validation'}))
  if (!config.chains.some((chain) => chain.chainId === chainId) || resolveChain(config, flags, [chainId]) !== chainId) {
    throw mismatch(`The proposal is for chain ${chainId}, which is not the one in use.`)
  }
  if (safe && safe !== wallet.address)
    throw mismatch(`The proposal is for the Safe ${safe}, and not ${wallet.address}.`)
  if (!hasChecksum) context.warn('The proposal has no checksum, so damage to the file would not show.')
  return {
    action: 'execute',
    chainId,
    args: {calls: calls.map(({data, to, value}) => [to, value, data])},
    plan: () => plan(context, context.chain(chainId), calls),
    report: () => ({}),
  }
}
