import {concat, zeroHash} from 'viem'

import {addresses} from '../../src/addresses.js'
import {artifact, embeddedCode} from '../tools/artifacts.js'
import type {Protocol} from '../tools/deployer.js'

const DETERMINISTIC_DEPLOYER = '0x4e59b44847b379578588920ca78fbf26c0b4956c'

/** EntryPoint 0.6, Multicall3 and Permit2. */
export const infrastructure: Protocol = () => {
  const entryPoint = artifact('@account-abstraction/contracts/artifacts/EntryPoint.json')
  const multicall3 = embeddedCode('viem/constants/contracts.ts', /multicall3Bytecode =\s*'0x(\w+)'/)
  const permit2 = embeddedCode('@uniswap/v4-periphery/lib/permit2/test/utils/DeployPermit2.sol', /hex"(\w+)"/)

  return Promise.resolve(async (chain) => {
    await chain.send({to: DETERMINISTIC_DEPLOYER, data: concat([zeroHash, entryPoint.bytecode])})
    if (!(await chain.reader.getCode({address: addresses.entryPoint}))) {
      throw new Error('The EntryPoint artifact does not deploy to the canonical address.')
    }
    await chain.place(addresses.multicall3, {abi: [], bytecode: multicall3})
    await chain.node.setCode({address: addresses.permit2, bytecode: permit2})
  })
}
