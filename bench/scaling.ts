import {addresses, BASE_SEPOLIA, type Devnet, tempFile} from '@actions-cli/testkit'
import {type Address, numberToHex} from 'viem'
import {ours, peakMemory, timeInTurn} from './processes.js'
import {rounded, type Row, type Section} from './report.js'
import type {Stage} from './stage.js'

const [SMALL, LARGE] = [20, 200]
const COMMANDS = ['assets', 'wallet balance', 'wallet lend positions', 'lend markets', 'swap markets']
const {USDC_DEMO, vault} = addresses.baseSepolia

/** Copies a contract's code, without its storage, to many addresses. */
async function copies({base}: Devnet, original: Address, firstAddress: number): Promise<Address[]> {
  const bytecode = (await base.getCode({address: original}))!
  const made = Array.from({length: LARGE}, (_, index) => numberToHex(firstAddress + index, {size: 20}))
  for (const address of made) await base.setCode({address, bytecode})
  return made
}

function configOf(tokens: Address[], vaults: Address[]): string {
  const chainId = BASE_SEPOLIA
  const asset = (address: Address, symbol: string): object => ({
    address: {[chainId]: address},
    metadata: {symbol, name: symbol, decimals: 6},
    type: 'erc20',
  })
  const pools = tokens.map((_, index) => ({assets: ['USD', `T${index}`], chainId, fee: 100, tickSpacing: 1}))
  return tempFile({
    chains: [{chainId}],
    assets: {allow: [asset(USDC_DEMO, 'USD'), ...tokens.map((address, index) => asset(address, `T${index}`))]},
    lend: {
      morpho: {marketAllowlist: vaults.map((address, index) => ({name: `V${index}`, address, chainId, asset: 'USD'}))},
    },
    swap: {uniswap: {marketAllowlist: pools}},
  })
}

/** Time and memory as the config grows tenfold. */
export async function scaling({devnet, env, runs}: Stage): Promise<Section> {
  const [tokens, vaults] = [await copies(devnet, USDC_DEMO, 0xa00000), await copies(devnet, vault, 0xb00000)]
  const configs = [SMALL, LARGE].map((count) => configOf(tokens.slice(0, count), vaults.slice(0, count)))
  const rows: Row[] = []
  for (const command of COMMANDS) {
    const subjects = configs.map((ACTIONS_CONFIG) => ours(command, {...env, ACTIONS_CONFIG}))
    const times = (await timeInTurn(subjects, Math.ceil(runs / 3))) as number[]
    const peaks = [await peakMemory(subjects[0]!), await peakMemory(subjects[1]!)]
    const growth = Math.max(...[times, peaks].map(([small, large]) => large! / small!))
    rows.push({
      cells: [`\`${command}\``, ...times.map((ms, index) => `${rounded(ms)} ms, ${rounded(peaks[index]!)} MiB`)],
      target: {atMost: LARGE / SMALL, unit: '× growth', value: growth},
    })
    if (command === 'lend markets') {
      rows.push({cells: ['`lend markets`, peak memory', '', ''], target: {atMost: 90, unit: ' MiB', value: peaks[1]!}})
    }
  }
  return {columns: ['Command', ...[SMALL, LARGE].map((count) => `${count} tokens, vaults and pools`)], rows}
}
