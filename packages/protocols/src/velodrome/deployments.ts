import type {Address} from 'viem'

/**
 * The concentrated pools have had several factories, each with its own quoter and router. These are their names,
 * oldest first: three of Slipstream, and then Aero's, which Velodrome and Aerodrome became.
 */
export const GENERATIONS = [
  {factory: 'slipstreamFactory', quoter: 'slipstreamQuoter', router: 'slipstreamRouter'},
  {factory: 'slipstreamFactory2', quoter: 'slipstreamQuoter2', router: 'slipstreamRouter2'},
  {factory: 'slipstreamFactory3', quoter: 'slipstreamQuoter3', router: 'slipstreamRouter3'},
  {factory: 'aeroFactory', quoter: 'aeroQuoter', router: 'aeroRouter'},
] as const
export type Generation = (typeof GENERATIONS)[number]

/**
 * The keys are also the names of a chain's `contracts` overrides. A chain with volatile and stable pools has one of
 * the three routers for them.
 */
export type VelodromeDeployment = {
  weth: Address
  /** Makes the volatile and stable pools. */
  velodromePoolFactory?: Address
  /** Its routes name a factory. */
  velodromeRouter?: Address
  /** Its routes name none. */
  velodromeLeafRouter?: Address
  /** Takes a list of commands. */
  velodromeUniversalRouter?: Address
} & Partial<Record<Generation[keyof Generation], Address>>

const weth = '0x4200000000000000000000000000000000000006'

/** Aero's quoter and router have one address on every chain, and its factory does not. */
const aeroQuoter = '0x1dDfeC5058180C207F55BB77D95AcDd0d8227868'
const aeroRouter = '0x9Ee35Bf1bd69a03c6F0393582030fCe8Bb93D418'

/** Velodrome, Aerodrome and Aero, by chain id. */
export const velodromeDeployments: Record<number, VelodromeDeployment> = {
  1: {
    weth: '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2',
    aeroFactory: '0xF4Fd2E6c5B60c5b365cd1B96DD6245E6D60414c2',
    aeroQuoter,
    aeroRouter,
  },
  10: {
    weth,
    velodromePoolFactory: '0xF1046053aa5682b4F9a81b5481394DA16BE5FF5a',
    velodromeRouter: '0xa062aE8A9c5e11aaA026fc2670B0D65cCc8B2858',
    slipstreamFactory: '0xCc0bDDB707055e04e497aB22a59c2aF4391cd12F',
    slipstreamQuoter: '0x89D8218ed5fF1e46d8dcd33fb0bbeE3be1621466',
    slipstreamRouter: '0x0792a633F0c19c351081CF4B211F68F79bCc9676',
    slipstreamFactory2: '0xe13Dd1fbA721Aa81a1826D9523AC9BC7d260c879',
    slipstreamQuoter2: '0xAd432b2ca49965266133F2bd4c17dc1Ec12f5DEB',
    slipstreamRouter2: '0xbA3aEe516399388C779463183d00bB579f5041Ca',
    aeroFactory: '0xfeaB42D90055db3a0616249f76B6002D72266778',
    aeroQuoter,
    aeroRouter,
  },
  130: {
    weth,
    velodromePoolFactory: '0x31832f2a97Fd20664D76Cc421207669b55CE4BC0',
    velodromeLeafRouter: '0x3a63171DD9BebF4D07BC782FECC7eb0b890C2A45',
    slipstreamFactory: '0x04625B046C69577EfC40e6c0Bb83CDBAfab5a55F',
    slipstreamQuoter: '0x3FA596fAC2D6f7d16E01984897Ac04200Cb9cA05',
    slipstreamRouter: '0x63951637d667f23D5251DEdc0f9123D22d8595be',
    slipstreamFactory2: '0x718E46d0962A66942E233760a8bd6038Ce54EdCD',
    slipstreamQuoter2: '0x426ef6F781bA0Fbc1A7b0D3399D6FA6548464C85',
    slipstreamRouter2: '0xc58C8aC11b62D9f649Ba6EBA19d6b70FcbBb2E80',
  },
  8453: {
    weth,
    velodromePoolFactory: '0x420DD381b31aEf6683db6B902084cB0FFECe40Da',
    velodromeRouter: '0xcF77a3Ba9A5CA399B7c97c74d54e5b1Beb874E43',
    slipstreamFactory: '0x5e7BB104d84c7CB9B682AaC2F3d509f5F406809A',
    slipstreamQuoter: '0x254cF9E1E6e233aa1AC962CB9B05b2cfeAaE15b0',
    slipstreamRouter: '0xBE6D8f0d05cC4be24d5167a3eF062215bE6D18a5',
    slipstreamFactory2: '0xaDe65c38CD4849aDBA595a4323a8C7DdfE89716a',
    slipstreamQuoter2: '0x3d4C22254F86f64B7eC90ab8F7aeC1FBFD271c6C',
    slipstreamRouter2: '0xcbBb8035cAc7D4B3Ca7aBb74cF7BdF900215Ce0D',
    slipstreamFactory3: '0xf8f2eB4940CFE7d13603DDDD87f123820Fc061Ef',
    slipstreamQuoter3: '0x514c8B5f54112481E28028F1166Bd78501089259',
    slipstreamRouter3: '0x698Cb2b6dd822994581fEa6eA4Fc755d1363A92F',
    aeroFactory: '0x9CB220581b91b0C83223012FE69688b92aD07a76',
    aeroQuoter,
    aeroRouter,
  },
  84532: {
    weth,
    velodromePoolFactory: '0x7b9644D43900da734f5a83DD0489Af1197DF2CF0',
    velodromeUniversalRouter: '0x4b94B729d6183c9efD0071f0790e984bAF46E093',
  },
}
