import {addresses, fails, OP_SEPOLIA, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {parseAbi} from 'viem'
import {AAVE_POOL, lendConfig} from './setup.js'

const {admin, baseSepolia: base, opSepolia: op} = addresses
const abi = parseAbi([
  'function ADDRESSES_PROVIDER() view returns (address)',
  'function getPoolConfigurator() view returns (address)',
  'function setReservePause(address, bool)',
  'function setReserveFreeze(address, bool)',
  'function setSupplyCap(address, uint256)',
  'function borrow(address, uint256, uint256, uint16, address)',
  'function setSupplyQueue(bytes32[])',
  'function withdrawQueue(uint256) view returns (bytes32)',
  'struct Params { address loanToken; address collateralToken; address oracle; address irm; uint256 lltv; }',
  'function idToMarketParams(bytes32) view returns (Params)',
  'function borrow(Params, uint256, uint256, address, address)',
])

describe('a market that refuses', () => {
  const devnet = useDevnet()
  let env, configurator
  const lend = (args) => succeeds(`wallet lend ${args}`, {env})
  const refused = (args, reason, code = 5) => fails(`wallet lend ${args}`, code, reason, {env})
  const configure = (functionName, ...args) =>
    devnet.sendAs(admin, {abi, address: configurator, args, functionName}, OP_SEPOLIA)
  const borrow = (from, token, amount) =>
    devnet.sendAs(
      from,
      {abi, address: AAVE_POOL, args: [token, amount, 2n, 0, from], functionName: 'borrow'},
      OP_SEPOLIA,
    )

  before(async () => {
    env = {...devnet.env, ACTIONS_CONFIG: lendConfig()}
    const provider = await devnet.op.readContract({abi, address: AAVE_POOL, functionName: 'ADDRESSES_PROVIDER'})
    configurator = await devnet.op.readContract({abi, address: provider, functionName: 'getPoolConfigurator'})
    await lend('open --market aave-usdc --amount 100')
  })

  it('names a paused reserve, both ways', async () => {
    await configure('setReservePause', op.USDC, true)
    await refused('open --market aave-usdc --amount 1', 'reserve_paused')
    await refused('close --market aave-usdc --max', 'reserve_paused')
    await configure('setReservePause', op.USDC, false)
  })

  it('names a frozen reserve, and still withdraws from it', async () => {
    await configure('setReserveFreeze', op.USDC, true)
    await refused('open --market aave-usdc --amount 1', 'reserve_frozen')
    expect((await lend('close --market aave-usdc --amount 1')).amountRaw).to.equal('1000000')
    await configure('setReserveFreeze', op.USDC, false)
  })

  it("names a reserve's supply cap before an approval is sent", async () => {
    await configure('setSupplyCap', op.USDC, 1n)
    await refused('open --market aave-usdc --amount 1 --account eoa', 'supply_cap_exceeded')
    expect(await devnet.op.getTransactionCount({address: devnet.signer})).to.equal(2)
    await configure('setSupplyCap', op.USDC, 0n)
  })

  it('names a reserve that is lent out', async () => {
    await lend('open --market aave-usdt --amount 100')
    await borrow(admin, op.USDT, 5_000_050_000_000n)
    await refused('close --market aave-usdt --max', 'insufficient_liquidity')
  })

  it("keeps an Aave loan's health buffer when its collateral is withdrawn as a deposit", async () => {
    await lend('open --market aave-eth --amount 1 --account eoa')
    await borrow(devnet.signer, op.USDC, 1_000_000_000n)
    // The loan needs 1000 / (2000 × 0.825 × 0.95) ETH. Aave alone would let 0.39 go.
    const {details} = await refused('close --market aave-eth --amount 0.38 --account eoa', 'health_buffer_exceeded', 6)
    expect(Number(details.maxSafe)).to.be.closeTo(1 - 1000 / 1567.5, 1e-4)
    await lend(`close --market aave-eth --amount ${details.maxSafe} --account eoa`)
  })

  it("names a vault's lack of liquidity, and its caps", async () => {
    await devnet.fund(devnet.wallet, {USDC_DEMO: '9000000'})
    await lend('open --market gauntlet-usdc --amount 9000000')
    const read = (address, functionName, ...args) => devnet.base.readContract({abi, address, args, functionName})
    const params = await read(base.morpho, 'idToMarketParams', await read(base.vault, 'withdrawQueue', 1n))
    await devnet.sendAs(admin, {
      abi,
      address: base.morpho,
      args: [params, 9_000_000_000_000n, 0n, admin, admin],
      functionName: 'borrow',
    })
    await refused('close --market gauntlet-usdc --max', 'insufficient_liquidity')
    await devnet.sendAs(admin, {abi, address: base.vault, args: [[]], functionName: 'setSupplyQueue'})
    await refused('open --market gauntlet-usdc --amount 1', 'supply_cap_exceeded')
  })
})
