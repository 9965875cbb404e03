import type {Address} from 'viem'
import {type Json, succeeds} from './cli.js'
import type {Devnet, Funds, TestWallet} from './devnet.js'

const DIRECT = {BASE_SEPOLIA_BUNDLER_URL: '', BASE_SEPOLIA_PAYMASTER_URL: ''}

export interface OwnedSafe {
  safe: Address
  owner: TestWallet
  /** The owner's key, acting as the Safe with no bundler. */
  ownerEnv: Record<string, string>
}

export interface Agent extends TestWallet {
  /** The whole result of `safe grant`. */
  granted: Json
}

/** A new owner's Safe with these funds. `env` is added to the owner's and every agent's environment. */
export async function newSafe(
  devnet: Devnet,
  funds: Funds,
  {chain = 'base-sepolia', env = {}}: {chain?: string; env?: Record<string, string>} = {},
): Promise<OwnedSafe> {
  const owner = await devnet.newWallet({signer: {ETH: '10'}, wallet: {}})
  const ownEnv = {...owner.env, ...DIRECT, ...env}
  const {safe} = await succeeds(`safe create --chain ${chain} --account eoa`, {env: ownEnv})
  await devnet.fund(safe, funds)
  return {owner, ownerEnv: {...ownEnv, ACTIONS_ACCOUNT: 'safe', ACTIONS_SAFE: safe}, safe}
}

/** A new key with a grant on these terms, such as `--chain base-sepolia --allow lend --cap …`, for a week. */
export async function newAgent(
  devnet: Devnet,
  {ownerEnv}: OwnedSafe,
  terms: string,
  gas: {wallet?: Funds; signer?: Funds} = {signer: {ETH: '1'}},
): Promise<Agent> {
  const agent = await devnet.newWallet({signer: {}, wallet: {}, ...gas})
  const granted = await succeeds(`safe grant --agent ${agent.address} --expires 7d ${terms}`, {env: ownerEnv})
  return {...agent, env: {...ownerEnv, PRIVATE_KEY: agent.privateKey}, granted}
}
