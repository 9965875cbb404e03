import {Devnet, isolatedEnv, type Proxy, startProxy, succeeds, tempFolder, type TestEnv} from '@actions-cli/testkit'

export interface Options {
  /** The entry script of Optimism's CLI. */
  peer?: string
  runs: number
}

export interface Stage extends Options {
  devnet: Devnet
  /** Nothing of the user's, so no NODE_EXTRA_CA_CERTS either. It reaches the nodes directly. */
  env: TestEnv
  /** The same, through `proxies`. */
  proxiedEnv: TestEnv
  proxies: Proxy[]
  stop(): Promise<void>
}

export async function startStage(options: Options): Promise<Stage> {
  const ownData = {ACTIONS_DATA_DIR: tempFolder()}
  const devnet = Object.assign(new Devnet(), await succeeds('devnet up', {env: ownData})) as Devnet
  const proxies = await Promise.all(devnet.chains.map(({rpcUrl}) => startProxy(rpcUrl)))
  const env = isolatedEnv(devnet.env)
  return {
    ...options,
    devnet,
    env,
    proxiedEnv: {...env, BASE_SEPOLIA_RPC_URL: proxies[0]!.url, OP_SEPOLIA_RPC_URL: proxies[1]!.url},
    proxies,
    async stop() {
      await Promise.all(proxies.map((proxy) => proxy.close()))
      await succeeds('devnet down', {env: ownData})
    },
  }
}
