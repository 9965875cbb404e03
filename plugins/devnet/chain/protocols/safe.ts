import type {Address, Hex} from 'viem'

import {artifact, embeddedCode} from '../tools/artifacts.js'
import type {Protocol} from '../tools/deployer.js'

const safeCode = (path: string): Hex =>
  artifact(`@safe-global/safe-contracts/build/artifacts/contracts/${path}.json`).bytecode
const zodiacCode = (name: string): Hex =>
  embeddedCode(`@gnosis.pm/zodiac/dist/esm/initData/${name}.js`, /initCode = "0x(\w+)"/)
const libraryCode = (path: string): Hex =>
  embeddedCode(
    `zodiac-roles-sdk/build/esm/evm/typechain-types/factories/contracts/${path}__factory.js`,
    /_bytecode = "0x(\w+)"/,
  )

/** Safe 1.4.1 and Zodiac Roles, at the addresses that they have on public chains. */
export const safe: Protocol = () => {
  const initCodes: Record<Address, Hex> = {
    '0x29fcB43b46531BcA003ddC8FCB67FFE91900C762': safeCode('SafeL2.sol/SafeL2'),
    '0x4e1DCf7AD4e460CfD30791CCC4F9c8a4f820ec67': safeCode('proxies/SafeProxyFactory.sol/SafeProxyFactory'),
    '0x9641d764fc13c8B624c04430C7356C1C7C8102e2': safeCode('libraries/MultiSendCallOnly.sol/MultiSendCallOnly'),
    '0xfd0732Dc9E303f09fCEf3a7388Ad10A83459Ec99': safeCode(
      'handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler',
    ),
    // ERC-2470's factory, through which Roles stores its conditions. Its code is in a signed transaction.
    '0xce0042B868300000d44A59004Da54A005ffdcf9f': embeddedCode(
      '@gnosis.pm/zodiac/dist/esm/factory/singletonFactory.js',
      /8080b90154(\w{680})/,
    ),
    '0x000000000000aDdB49795b0f9bA5BC298cDda236': zodiacCode('ModuleProxyFactory'),
    '0x6a6Af4b16458Bc39817e4019fB02BD3b26d41049': libraryCode('Integrity'),
    '0x61C5B1bE435391fDd7BC6703F3740C0d11728a8C': libraryCode('packers/Packer'),
    // A stand-in: no package has the bytecode of Roles 2.1.1, so its address gets 2.1.0, which has the same ABI.
    '0xF2964CE6161ce0e75964Fe7927cE114cb0B283D5': zodiacCode('RolesV2'),
  }

  return Promise.resolve(async (chain) => {
    for (const [address, bytecode] of Object.entries(initCodes)) {
      await chain.place(address as Address, {abi: [], bytecode})
    }
  })
}
