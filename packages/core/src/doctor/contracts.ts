import {type Address, parseAbi} from 'viem'
import type {Chain} from '../chain/client.js'
import {MULTICALL3} from '../chain/multicall.js'
import {allowedAssets, allowedBorrowMarkets, allowedLendMarkets, allowedSwapMarkets} from '../config/allowed.js'
import type {Context} from '../context.js'
import {askPlugins} from '../session.js'
import {ENTRY_POINT, WALLET_FACTORY} from '../keys/smart-address.js'
import {type Check, type Problem, verdict} from './check.js'
import {examineMarkets} from './markets.js'
import type {PluginFindings} from './hook.js'

const CODE_REQUESTS_AT_ONCE = 8
const decimalsAbi = parseAbi(['function decimals() view returns (uint8)'])

interface Expected {
  label: string
  address: Address
  fix: string
}

async function withoutCode(chain: Chain, expected: Expected[]): Promise<Expected[]> {
  const missing: Expected[] = []
  for (let start = 0; start < expected.length; start += CODE_REQUESTS_AT_ONCE) {
    const batch = expected.slice(start, start + CODE_REQUESTS_AT_ONCE)
    const codes = await Promise.all(
      batch.map(({address}) => chain.request({method: 'eth_getCode', params: [address, 'latest']})),
    )
    missing.push(...batch.filter((_, index) => !/^0x[\da-f]/i.test(String(codes[index]))))
  }
  return missing
}

function overridable([label, address]: [string, Address]): Expected {
  return {label, address, fix: `Give its address with \`actions config add chain --contract ${label}=<address>\`.`}
}

export async function checkContracts(context: Context, chain: Chain, needsWallet: boolean): Promise<Check[]> {
  const multicall = overridable(['multicall3', chain.settings.contracts?.multicall3 ?? MULTICALL3])
  const noSmartWallet = 'This chain cannot run the smart wallet. Use --account eoa, or ACTIONS_ACCOUNT=eoa.'
  const wallet = Object.entries({'EntryPoint 0.6': ENTRY_POINT, 'The wallet factory': WALLET_FACTORY})
  const own: Expected[] = [
    multicall,
    ...(needsWallet ? wallet.map(([label, address]) => ({label, address, fix: noSmartWallet})) : []),
    ...allowedLendMarkets(context.config)
      .filter(({chainId}) => chainId === chain.id)
      .map(({address, name}) => ({
        label: name,
        address,
        fix: "Correct the market's address or chainId, or remove it.",
      })),
  ]
  const missing = await withoutCode(chain, own)
  // Every read goes through Multicall3, so a plugin can find nothing without it.
  const findings = missing.includes(multicall)
    ? []
    : (
        await Promise.all([
          examineMarkets(context, chain),
          askPlugins<PluginFindings>(context.cli, 'actions:doctor', {actions: context, chain}),
        ])
      ).flat()
  const protocols = findings.flatMap(({contracts = {}}) => Object.entries(contracts).map(overridable))
  missing.push(...(await withoutCode(chain, protocols)))

  const problems = [
    ...missing.map(({address, fix, label}) => ({
      reason: 'contract_missing',
      message: `${label} has no code at ${address}.`,
      fix,
    })),
    ...findings.flatMap((finding) => finding.problems ?? []),
  ]
  return verdict('contracts', problems, `All ${own.length + protocols.length} contracts have code.`)
}

/** Wrong decimals would scale every amount by a power of ten. */
export async function checkDecimals({config}: Context, chain: Chain): Promise<Check[]> {
  const assets = [
    ...allowedAssets(config),
    ...allowedLendMarkets(config).map(({asset}) => asset),
    ...allowedSwapMarkets(config).flatMap((market) => market.assets),
    ...allowedBorrowMarkets(config).flatMap((market) => [market.collateralAsset, market.borrowAsset]),
  ]
  const tokens = new Map(
    assets.flatMap(({address, metadata}) => (address[chain.id] ? [[address[chain.id]!, metadata]] : [])),
  )
  const problems = await Promise.all(
    [...tokens].map(async ([address, {decimals, symbol}]): Promise<Problem[]> => {
      const actual =
        address === 'native'
          ? chain.settings.coin.decimals
          : await chain.tryRead({abi: decimalsAbi, address, functionName: 'decimals'})
      if (actual === decimals) return []
      if (actual === undefined) {
        const message = `No token answers at ${address}, the address of ${symbol}.`
        return [{reason: 'contract_missing', message, fix: `Correct the address of ${symbol}, or remove it.`}]
      }
      const message = `${symbol} (${address}) has ${actual} decimals, and the config says ${decimals}.`
      return [{reason: 'decimals_mismatch', message, fix: `Set metadata.decimals of ${symbol} to ${actual}.`}]
    }),
  )
  return verdict('decimals', problems.flat(), `The decimals of all ${tokens.size} assets match the chain.`)
}
