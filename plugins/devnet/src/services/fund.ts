import {
  ActionsError,
  allowedAssets,
  ambiguousName,
  type Asset,
  createContext,
  describeChain,
  formatAmount,
  inertText,
  parseAddress,
  parseAmount,
  type Session,
  type Token,
  unknownName,
} from '@actions-cli/core'
import {type Address, createClient, erc20Abi, http, maxUint256} from 'viem'
import {readContract} from 'viem/actions'

import {tokensOn} from '../addresses.js'
import {credit, pay, readBalance} from './faucet.js'
import {requireRunning} from './lifecycle.js'
import type {DevnetChain} from './record.js'
import {connect, type Rpc} from './rpc.js'

/** Leaves room in a uint256 for what the address receives later. */
const MAX_BALANCE = maxUint256 / 2n

export interface FundRequest {
  to?: string
  asset: string
  amount: string
  chain?: string
  'chain-id'?: string
  config?: string
}

export interface Funding {
  chainId: number
  symbol: string
  amountRaw: bigint
  amountFormatted: string
  balanceRaw: bigint
  balanceFormatted: string
}

interface Holding {
  chain: DevnetChain
  token: Token
  metadata: Asset['metadata']
}

export async function fund(session: Session, request: FundRequest): Promise<{to: Address; chains: Funding[]}> {
  const recipient = request.to === undefined ? undefined : parseAddress(request.to, '--to')
  const devnet = await requireRunning(session)
  const to = recipient ?? devnet.wallet
  const holdings = await findAsset(session, await selectChains(devnet.chains, request), request)

  // Every chain's amount is checked before any chain is funded.
  const planned = []
  for (const holding of holdings) {
    const amount = parseAmount(request.amount, holding, {label: '--amount'})
    const rpc = connect(holding.chain.rpcUrl, session.signal)
    if ((await readBalance(rpc, to, holding.token).catch(refuse(session, holding))) + amount > MAX_BALANCE) {
      throw new ActionsError('validation', 'invalid_amount', '--amount would overflow the balance.', {
        hint: 'Pass a smaller amount.',
      })
    }
    planned.push({amount, holding, rpc})
  }

  const chains = []
  for (const {amount, holding, rpc} of planned) {
    const {decimals, symbol} = holding.metadata
    const balance = await deliver(session, rpc, holding, to, amount).catch(refuse(session, holding))
    chains.push({
      chainId: holding.chain.chainId,
      symbol,
      amountRaw: amount,
      amountFormatted: formatAmount(amount, decimals),
      balanceRaw: balance,
      balanceFormatted: formatAmount(balance, decimals),
    })
  }
  return {to, chains}
}

/** Adds the whole amount, even where the token or the recipient refuses a transfer. Returns the new balance. */
async function deliver(session: Session, rpc: Rpc, holding: Holding, owner: Address, amount: bigint): Promise<bigint> {
  const {chain, metadata, token} = holding
  const before = await readBalance(rpc, owner, token)
  await pay(rpc, {amount, owner, token})
  const missing = before + amount - (await readBalance(rpc, owner, token))
  if (missing > 0n) {
    await credit(rpc, [{amount: missing, owner, token}])
    session.warn(
      `A transfer on ${chain.shortname} did not deliver ${formatAmount(missing, metadata.decimals)} ${metadata.symbol}, so that was written into the balance. No history can explain it.`,
    )
  }
  return readBalance(rpc, owner, token)
}

function refuse({signal}: Session, {chain, metadata}: Holding): (error: Error) => never {
  return (error) => {
    signal.throwIfAborted()
    const message = `Cannot set a ${metadata.symbol} balance on ${chain.shortname}.`
    throw new ActionsError('onchain', 'unfundable_token', message, {
      details: {cause: error.message},
      hint: 'The token must exist there and store plain balances. For any other, fund its underlying asset and deposit that.',
    })
  }
}

async function selectChains(chains: DevnetChain[], request: FundRequest): Promise<DevnetChain[]> {
  const typed = request.chain ?? request['chain-id']
  if (typed === undefined) return chains
  const labels = await Promise.all(
    chains.map(async ({chainId}) =>
      request.chain === undefined ? [`${chainId}`] : (await describeChain(chainId)).names,
    ),
  )
  const chain = chains[labels.findIndex((names) => names.includes(typed.trim().toLowerCase()))]
  if (!chain) throw unknownName('chain', typed, labels.flat())
  return [chain]
}

/** The devnet's own assets come first, so that funding works whatever state the user's config is in. */
async function findAsset(session: Session, chains: DevnetChain[], request: FundRequest): Promise<Holding[]> {
  if (/^0x/i.test(request.asset.trim())) return findByAddress(chains, parseAddress(request.asset, '--asset'))
  const named = ({metadata}: Holding): boolean => metadata.symbol.toLowerCase() === request.asset.trim().toLowerCase()
  const own = (await Promise.all(chains.map(ownHoldings))).flat()
  if (own.some(named)) return own.filter(named)

  const {config} = await createContext(session, request.config)
  const configured = allowedAssets(config).flatMap(({address, metadata}) =>
    chains.flatMap((chain) => (address[chain.chainId] ? [{chain, metadata, token: address[chain.chainId]!}] : [])),
  )
  const found = configured.filter(named)
  if (new Set(found.map(({chain}) => chain)).size < found.length) {
    const candidates = found.map(({token}) => token)
    throw ambiguousName('asset', request.asset, candidates, "Pass the token's address in place of its symbol.")
  }
  if (found.length > 0) return found
  throw unknownName('asset', request.asset, [...new Set([...own, ...configured].map(({metadata}) => metadata.symbol))])
}

async function ownHoldings(chain: DevnetChain): Promise<Holding[]> {
  const tokens = tokensOn(chain.chainId).map(({address, decimals, symbol}) => ({
    chain,
    token: address,
    metadata: {decimals, name: symbol, symbol},
  }))
  return [{chain, token: 'native', metadata: (await describeChain(chain.chainId)).coin}, ...tokens]
}

async function findByAddress(chains: DevnetChain[], address: Address): Promise<Holding[]> {
  const reads = await Promise.allSettled(
    chains.map(async (chain) => {
      const client = createClient({transport: http(chain.rpcUrl, {retryCount: 0})})
      const decimals = await readContract(client, {abi: erc20Abi, address, functionName: 'decimals'})
      const symbol = inertText(await readContract(client, {abi: erc20Abi, address, functionName: 'symbol'}), 32)
      return {chain, token: address, metadata: {decimals, name: symbol, symbol}}
    }),
  )
  const found = reads.flatMap((read) => (read.status === 'fulfilled' ? [read.value] : []))
  if (found.length > 0) return found
  const names = chains.map(({shortname}) => shortname).join(' or ')
  throw new ActionsError('validation', 'unknown_asset', `There is no token at ${address} on ${names}.`, {
    hint: 'Check the address, or pass a symbol.',
  })
}
