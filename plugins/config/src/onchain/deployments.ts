import {type Chain, contractOn} from '@actions-cli/core'
import {type AaveContracts, aaveDeployments} from '@actions-cli/protocols/aave/deployments'
import {type MorphoContracts, morphoDeployments} from '@actions-cli/protocols/morpho/deployments'
import {type UniswapDeployment, uniswapDeployments} from '@actions-cli/protocols/uniswap/deployments'
import {type VelodromeDeployment, velodromeDeployments} from '@actions-cli/protocols/velodrome/deployments'
import type {Address} from 'viem'

export type ContractName = keyof (AaveContracts & MorphoContracts & UniswapDeployment & VelodromeDeployment)
type Contracts = Partial<Record<ContractName, Address>>

const DEPLOYMENTS: Record<string, Partial<Record<number, Contracts>>> = {
  aave: aaveDeployments,
  morpho: morphoDeployments,
  uniswap: uniswapDeployments,
  velodrome: velodromeDeployments,
}

/** Every name under which one protocol has a contract on some chain. */
export function contractNames(provider: string): ContractName[] {
  const names = Object.values(DEPLOYMENTS[provider] ?? {}).flatMap((contracts) => Object.keys(contracts!))
  return [...new Set(names)] as ContractName[]
}

export function findContract({id, settings}: Chain, name: ContractName): Address | undefined {
  return settings.contracts?.[name] ?? Object.values(DEPLOYMENTS).find((byChain) => byChain[id]?.[name])?.[id]?.[name]
}

export function requireContract(chain: Chain, name: ContractName): Address {
  return contractOn(chain, name, {[chain.id]: {[name]: findContract(chain, name)}})
}
