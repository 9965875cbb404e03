// What others can do to a wallet on the devnet, straight on the contracts and with none of our code.
import {addresses, BASE_SEPOLIA, OP_SEPOLIA} from '@actions-cli/testkit'
import {setAavePrice} from '@actions-cli/testkit/aave-admin'
import {concat, encodeFunctionData, formatUnits, maxUint256, parseAbi, parseEther, toHex} from 'viem'

export const {baseSepolia: base, opSepolia: op} = addresses
export const AAVE = '0xb50201558B00496A145fE76f7424749556E326D8'
const AAVE_DATA = '0x501B4c19dd9C2e06E94dA7b6D5Ed4ddA013EC741'
const MARKET_TYPE = '(address, address, address, address, uint256)'
const MARKET = [base.OP_DEMO, base.vault, base.borrowOracle, base.irm, parseEther('0.86')]

/** A call by its signature, as `devnet.sendAs` and viem take it. */
export function call(address, signature, ...args) {
  return {abi: parseAbi([`function ${signature}`]), address, args, functionName: signature.split('(')[0]}
}

export const approve = (token, spender, amount = maxUint256) =>
  call(token, 'approve(address, uint256)', spender, amount)
export const balanceOf = (token, owner) => call(token, 'balanceOf(address) view returns (uint256)', owner)
export const morphoPosition = (owner) =>
  call(base.morpho, 'position(bytes32, address) view returns (uint256, uint128, uint128)', base.borrowMarketId, owner)
export const supplyOnMorpho = (owner, amount) =>
  call(base.morpho, `supply(${MARKET_TYPE}, uint256, uint256, address, bytes)`, MARKET, amount, 0n, owner, '0x')
export const aaveAccount = (owner) =>
  call(AAVE, 'getUserAccountData(address) view returns (uint256, uint256, uint256, uint256, uint256, uint256)', owner)

export async function aaveTokens(devnet, reserve) {
  const signature = 'getReserveTokensAddresses(address) view returns (address, address, address)'
  const [deposit, , debt] = await devnet.op.readContract(call(AAVE_DATA, signature, reserve))
  return {debt, deposit}
}

/** With interest up to the newest block. */
export async function morphoDebt(devnet, owner) {
  const calls = [
    call(base.morpho, `accrueInterest(${MARKET_TYPE})`, MARKET),
    call(base.morpho, 'market(bytes32) view returns (uint128, uint128, uint128, uint128)', base.borrowMarketId),
    morphoPosition(owner),
  ]
  const [, [, , assets, allShares], [, shares]] = await devnet.base.multicall({allowFailure: false, contracts: calls})
  return shares === 0n ? 0n : (shares * (assets + 1n) - 1n) / (allShares + 10n ** 6n) + 1n
}

/** A rich account that has approved every protocol. Each of its acts gives the transaction's hash. */
export async function newStranger(devnet) {
  const rich = {ETH: '100000', OP_DEMO: '9000000', USDC: '9000000', USDC_DEMO: '9000000', WETH: '1000'}
  const {account, signer: address} = await devnet.newWallet({signer: rich})
  const send = async (chainId, what) => (await devnet.sendAs(address, what, chainId)).transactionHash
  await send(BASE_SEPOLIA, approve(base.USDC_DEMO, base.vault))
  await send(BASE_SEPOLIA, approve(base.OP_DEMO, base.morpho))
  await send(OP_SEPOLIA, approve(op.USDC, AAVE))

  return {
    address,
    send,

    async payEth(chainId, to, value) {
      const client = devnet.client(chainId)
      const hash = await client.sendTransaction({account, to, value})
      return (await client.waitForTransactionReceipt({hash})).transactionHash
    },

    /** No transaction is to the payee, and nothing is logged. */
    payEthByContract(chainId, to, value) {
      const signature = 'aggregate3Value((address, bool, uint256, bytes)[]) payable'
      return send(chainId, {...call(addresses.multicall3, signature, [[to, false, value, '0x']]), value})
    },

    repayOnMorpho: (owner, amount) =>
      send(
        BASE_SEPOLIA,
        call(base.morpho, `repay(${MARKET_TYPE}, uint256, uint256, address, bytes)`, MARKET, amount, 0n, owner, '0x'),
      ),

    /** The oracle gives next to nothing for one block. Taking all the collateral writes off the rest of the debt. */
    async liquidateOnMorpho(owner, percent) {
      const code = await devnet.base.getCode({address: base.borrowOracle})
      const [, , collateral] = await devnet.base.readContract(morphoPosition(owner))
      const returnsConstant = concat(['0x7f', toHex(10n ** 34n, {size: 32}), '0x5f5260205ff3'])
      await devnet.base.setCode({address: base.borrowOracle, bytecode: returnsConstant})
      const signature = `liquidate(${MARKET_TYPE}, address, uint256, uint256, bytes)`
      const hash = await send(
        BASE_SEPOLIA,
        call(base.morpho, signature, MARKET, owner, (collateral * percent) / 100n, 0n, '0x'),
      )
      await devnet.base.setCode({address: base.borrowOracle, bytecode: code})
      return hash
    },

    /** For one block, USDC costs enough to take a loan of it against ETH to a health of about 0.9. */
    async liquidateOnAave(owner, takesDeposit) {
      const health = (await devnet.op.readContract(aaveAccount(owner)))[5]
      await setAavePrice(devnet, op.USDC, formatUnits((health * 100n) / 90n / 10n ** 10n, 8))
      const signature = 'liquidationCall(address, address, address, uint256, bool)'
      const hash = await send(OP_SEPOLIA, call(AAVE, signature, op.WETH, op.USDC, owner, maxUint256, takesDeposit))
      await setAavePrice(devnet, op.USDC, '1')
      return hash
    },
  }
}

/** Another app that holds the key calls a deployed smart wallet directly, with no EntryPoint. */
export async function byOtherApp(devnet, chainId, {address, signer}, ...calls) {
  const batch = calls.map((each) => [each.address, each.value ?? 0n, encodeFunctionData(each)])
  const execute = call(address, 'executeBatch((address, uint256, bytes)[])', batch)
  return (await devnet.sendAs(signer, execute, chainId)).transactionHash
}
