import {AaveV3OptimismSepolia as aave} from '@aave-dao/aave-address-book'
import {addresses, OP_SEPOLIA, useDevnet} from '@actions-cli/testkit'
import {configureAave, setAavePrice} from '@actions-cli/testkit/aave-admin'
import {expect} from 'chai'
import {parseAbi, parseEther, parseEventLogs, parseUnits, zeroAddress} from 'viem'

import {failure} from './support.js'

const at = addresses.baseSepolia
const abi = parseAbi([
  'function approve(address, uint256)',
  'function transfer(address, uint256)',
  'function deposit(uint256, address)',
  'function withdraw(uint256)',
  'function convertToAssets(uint256) view returns (uint256)',
  'function blacklist(address)',
  'function fee() view returns (uint96)',
  'function price() view returns (uint256)',
  'function idToMarketParams(bytes32) view returns (address, address, address, address, uint256)',
  'function depositETH(address, address, uint16) payable',
  'function borrow(address, uint256, uint256, uint16, address)',
  'function supply(address, uint256, address, uint16)',
  'function getAssetPrice(address) view returns (uint256)',
  'function POOL_REVISION() view returns (uint256)',
  'function getEModeCategoryLabel(uint8) view returns (string)',
  'function quoteExactInputSingle(((address, address, uint24, int24, address), bool, uint128, bytes)) view returns (uint256, uint256)',
  'error ReservePaused()',
  'event Withdrawal(address indexed src, uint256 wad)',
])

describe("the devnet's protocols", () => {
  const devnet = useDevnet()
  const read = (address, functionName, ...args) => devnet.base.readContract({abi, address, args, functionName})
  const onBase = (address, functionName, ...args) => devnet.sendAs(devnet.signer, {abi, address, args, functionName})
  const onOp = (from, call) => devnet.sendAs(from, {abi, ...call}, OP_SEPOLIA)

  const pools = [
    ['USDC_DEMO/OP_DEMO', [at.USDC_DEMO, at.OP_DEMO, 100, 2], parseUnits('100', 6), parseEther('555.555')],
    ['ETH/USDC', [zeroAddress, at.USDC, 500, 10], parseEther('100'), parseUnits('200000', 6)],
    ['USDT/USDC_DEMO', [at.USDT, at.USDC_DEMO, 100, 1], parseUnits('100', 6), parseUnits('100', 6)],
  ]
  for (const [name, key, amountIn, atSpot] of pools) {
    it(`fills 100 tokens on Uniswap's ${name} pool within 0.2% of its price`, async () => {
      const [amountOut] = await read(at.quoter, 'quoteExactInputSingle', [[...key, zeroAddress], true, amountIn, '0x'])
      expect(Number(amountOut) / Number(atSpot)).to.be.within(0.998, 1)
    })
  }

  it("fills one WETH on Uniswap v3's WETH/USDC_DEMO pool within 0.2% of its price", async () => {
    const abi = parseAbi([
      'function quoteExactInputSingle((address, address, uint256, uint24, uint160)) view returns (uint256)',
    ])
    const args = [[at.WETH, at.USDC_DEMO, parseEther('1'), 500, 0n]]
    expect(Number(await devnet.base.readContract({abi, address: at.v3Quoter, args}))).to.be.within(1996e6, 2000e6)
  })

  it("has Circle's USDC, whose admin can block an address", async () => {
    const {signer} = await devnet.newWallet({signer: {ETH: '1', USDC: '2'}, wallet: {}})
    const pay = {abi, address: at.USDC, args: [devnet.wallet, 1_000_000n], functionName: 'transfer'}
    await devnet.sendAs(signer, pay)
    await devnet.sendAs(addresses.admin, {abi, address: at.USDC, args: [signer], functionName: 'blacklist'})
    expect(await failure(devnet.sendAs(signer, pay))).to.include('Blacklistable: account is blacklisted')
    expect(await devnet.balanceOf(signer, 'USDC')).to.equal(1_000_000n)
  })

  it('unwraps funded WETH, with its event', async () => {
    const {logs} = await onBase(at.WETH, 'withdraw', parseEther('10000'))
    expect(parseEventLogs({abi, logs})[0].args).to.deep.equal({src: devnet.signer, wad: parseEther('10000')})
  })

  it("has a token with Tether's quirks, which its vault accepts", async () => {
    const call = {abi, account: devnet.signer, address: at.USDT, args: [devnet.wallet, 1n], functionName: 'transfer'}
    const {request} = await devnet.base.simulateContract(call)
    const withResult = parseAbi(['function transfer(address, uint256) returns (bool)'])
    expect(await failure(devnet.base.simulateContract({...request, abi: withResult}))).to.include('returned no data')

    await onBase(at.USDT, 'approve', at.usdtVault, 5_000_000n)
    expect(await failure(onBase(at.USDT, 'approve', at.usdtVault, 6_000_000n))).to.include('reverted')
    await onBase(at.usdtVault, 'deposit', 5_000_000n, devnet.signer)
    expect(Number(await devnet.balanceOf(devnet.signer, at.usdtVault)) / 1e18).to.be.within(4, 5)
  })

  it("has the public borrow market, priced at ten OP to each dollar of a share's worth", async () => {
    const params = await read(at.morpho, 'idToMarketParams', at.borrowMarketId)
    const expected = [at.OP_DEMO, at.vault, at.borrowOracle, at.irm, `${parseEther('0.86')}`]
    expect(params.map((value) => `${value}`.toLowerCase())).to.deep.equal(expected)
    const worth = await read(at.vault, 'convertToAssets', parseEther('1'))
    expect(await read(at.borrowOracle, 'price')).to.equal(worth * 10n ** 31n)
  })

  it("lends ETH and borrows USDC on Aave, through the address book's contracts", async () => {
    const {signer} = await devnet.newWallet({signer: {ETH: '2'}})
    const {USDC, WETH} = aave.ASSETS
    const deposit = {args: [aave.POOL, signer, 0], functionName: 'depositETH', value: parseEther('1')}
    await onOp(signer, {address: aave.WETH_GATEWAY, ...deposit})
    await onOp(signer, {
      address: aave.POOL,
      args: [USDC.UNDERLYING, 500_000_000n, 2n, 0, signer],
      functionName: 'borrow',
    })

    expect(await devnet.balanceOf(signer, 'USDC', OP_SEPOLIA)).to.equal(500_000_000n)
    expect(Number(await devnet.balanceOf(signer, WETH.A_TOKEN, OP_SEPOLIA))).to.be.closeTo(1e18, 1e12)
    expect(Number(await devnet.balanceOf(signer, USDC.V_TOKEN, OP_SEPOLIA))).to.be.closeTo(5e8, 100)
  })

  it('lets the admin pause an Aave reserve', async () => {
    const {USDT} = addresses.opSepolia
    const supply = {address: aave.POOL, args: [USDT, 1000n, devnet.signer, 0], functionName: 'supply'}
    await onOp(devnet.signer, {address: USDT, args: [aave.POOL, 2000n], functionName: 'approve'})
    await onOp(devnet.signer, supply)
    await configureAave(devnet, 'setReservePause', [USDT, true])
    expect(await failure(onOp(devnet.signer, supply))).to.include('ReservePaused()')
  })

  it('runs Aave 3.6, with efficiency modes and prices that a test can move', async () => {
    const onAave = (address, functionName, ...args) => devnet.op.readContract({abi, address, args, functionName})
    expect(await onAave(aave.POOL, 'POOL_REVISION')).to.equal(10n)
    expect(await onAave(aave.POOL, 'getEModeCategoryLabel', 1)).to.equal('Stablecoins')
    await setAavePrice(devnet, addresses.opSepolia.USDT, '0.97')
    expect(await onAave(aave.ORACLE, 'getAssetPrice', addresses.opSepolia.USDT)).to.equal(97_000_000n)
  })

  it('has a Vault V2 that pays out of idle funds and its liquidity market, and no further', async () => {
    const abi = parseAbi([
      'function withdraw(uint256, address, address)',
      'function maxWithdraw(address) view returns (uint256)',
    ])
    const {admin} = addresses
    const withdraw = (dollars) =>
      devnet.base.simulateContract({
        abi,
        account: admin,
        address: at.vaultV2,
        args: [parseUnits(dollars, 6), admin, admin],
        functionName: 'withdraw',
      })
    await withdraw('400000')
    expect(await failure(withdraw('400001'))).to.include('insufficient liquidity')
    expect(
      await devnet.base.readContract({abi, address: at.vaultV2, args: [admin], functionName: 'maxWithdraw'}),
    ).to.equal(0n)
  })

  it('pays interest in the vaults, net of a fee, and on Aave', async () => {
    const worth = async () => [
      await read(at.vault, 'convertToAssets', parseEther('1000')),
      await read(at.vaultV2, 'convertToAssets', parseEther('1000')),
      await devnet.balanceOf(addresses.admin, aave.ASSETS.WETH.A_TOKEN, OP_SEPOLIA),
    ]
    const before = await worth()
    await devnet.warp(30 * 86_400)
    for (const [index, after] of (await worth()).entries()) {
      expect(Number(after) / Number(before[index])).to.be.within(1.00001, 1.01)
    }
    expect(await read(at.vault, 'fee')).to.equal(parseEther('0.1'))
  })
})
