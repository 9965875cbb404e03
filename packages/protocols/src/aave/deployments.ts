import type {Address} from 'viem'

/** The keys are also the names that a chain's `contracts` overrides. */
export type AaveContracts = Record<'aaveDataProvider' | 'aaveOracle' | 'aavePool' | 'aaveWethGateway', Address>

/** Aave v3's main market, by chain id. Unichain has none. */
export const aaveDeployments: Partial<Record<number, AaveContracts>> = {
  1: {
    aavePool: '0x87870Bca3F3fD6335C3F4ce8392D69350B4fA4E2',
    aaveDataProvider: '0x0a16f2FCC0D44FaE41cc54e079281D84A363bECD',
    aaveOracle: '0x54586bE62E3c3580375aE3723C145253060Ca0C2',
    aaveWethGateway: '0xd01607c3C5eCABa394D8be377a08590149325722',
  },
  10: {
    aavePool: '0x794a61358D6845594F94dc1DB02A252b5b4814aD',
    aaveDataProvider: '0x243Aa95cAC2a25651eda86e80bEe66114413c43b',
    aaveOracle: '0xD81eb3728a631871a7eBBaD631b5f424909f0c77',
    aaveWethGateway: '0x5f2508cAE9923b02316254026CD43d7902866725',
  },
  8453: {
    aavePool: '0xA238Dd80C259a72e81d7e4664a9801593F98d1c5',
    aaveDataProvider: '0x0F43731EB8d45A581f4a36DD74F5f358bc90C73A',
    aaveOracle: '0x2Cc0Fc26eD4563A5ce5e8bdcfe1A2878676Ae156',
    aaveWethGateway: '0xa0d9C1E9E48Ca30c8d8C3B5D69FF5dc1f6DFfC24',
  },
  84532: {
    aavePool: '0x8bAB6d1b75f19e9eD9fCe8b9BD338844fF79aE27',
    aaveDataProvider: '0xBc9f5b7E248451CdD7cA54e717a2BFe1F32b566b',
    aaveOracle: '0x943b0dE18d4abf4eF02A85912F8fc07684C141dF',
    aaveWethGateway: '0x0568130e794429D2eEBC4dafE18f25Ff1a1ed8b6',
  },
  11155420: {
    aavePool: '0xb50201558B00496A145fE76f7424749556E326D8',
    aaveDataProvider: '0x501B4c19dd9C2e06E94dA7b6D5Ed4ddA013EC741',
    aaveOracle: '0xeb0a051be10228213BAEb449db63719d6742F7c4',
    aaveWethGateway: '0x589750BA8aF186cE5B55391B0b7148cAD43a1619',
  },
}
