import type {Address} from 'viem'

/** The keys are also the names of a chain's `contracts` overrides. A chain has one of the three routers. */
export type VelodromeDeployment = {
  weth: Address
  /** Makes the volatile and stable pools. */
  velodromePoolFactory: Address
  /** Its routes name a factory. */
  velodromeRouter?: Address
  /** Its routes name none. */
  velodromeLeafRouter?: Address
  /** Takes a list of commands. */
  velodromeUniversalRouter?: Address
  /** Slipstream has had several factories. These three are of the one that Velodrome's universal router uses. */
  slipstreamFactory?: Address
  slipstreamQuoter?: Address
  slipstreamRouter?: Address
}

const weth = '0x4200000000000000000000000000000000000006'

/** Velodrome, and Aerodrome on Base, by chain id. Neither is on Ethereum. */
export const velodromeDeployments: Record<number, VelodromeDeployment> = {
  10: {
    weth,
    velodromePoolFactory: '0xF1046053aa5682b4F9a81b5481394DA16BE5FF5a',
    velodromeRouter: '0xa062aE8A9c5e11aaA026fc2670B0D65cCc8B2858',
    slipstreamFactory: '0xCc0bDDB707055e04e497aB22a59c2aF4391cd12F',
    slipstreamQuoter: '0x89D8218ed5fF1e46d8dcd33fb0bbeE3be1621466',
    slipstreamRouter: '0x0792a633F0c19c351081CF4B211F68F79bCc9676',
  },
  130: {
    weth,
    velodromePoolFactory: '0x31832f2a97Fd20664D76Cc421207669b55CE4BC0',
    velodromeLeafRouter: '0x3a63171DD9BebF4D07BC782FECC7eb0b890C2A45',
    slipstreamFactory: '0x04625B046C69577EfC40e6c0Bb83CDBAfab5a55F',
    slipstreamQuoter: '0x3FA596fAC2D6f7d16E01984897Ac04200Cb9cA05',
    slipstreamRouter: '0x63951637d667f23D5251DEdc0f9123D22d8595be',
  },
  8453: {
    weth,
    velodromePoolFactory: '0x420DD381b31aEf6683db6B902084cB0FFECe40Da',
    velodromeRouter: '0xcF77a3Ba9A5CA399B7c97c74d54e5b1Beb874E43',
    slipstreamFactory: '0x5e7BB104d84c7CB9B682AaC2F3d509f5F406809A',
    slipstreamQuoter: '0x254cF9E1E6e233aa1AC962CB9B05b2cfeAaE15b0',
    slipstreamRouter: '0xBE6D8f0d05cC4be24d5167a3eF062215bE6D18a5',
  },
  84532: {
    weth,
    velodromePoolFactory: '0x7b9644D43900da734f5a83DD0489Af1197DF2CF0',
    velodromeUniversalRouter: '0x4b94B729d6183c9efD0071f0790e984bAF46E093',
  },
}
