import type {Address} from 'viem'

/** The keys are also the names of a chain's `contracts` overrides. A chain has one of the three routers. */
export interface VelodromeDeployment {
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
    velodromePoolFactory: '0xf1046053aa5682b4f9a81b5481394da16be5ff5a',
    velodromeRouter: '0xa062ae8a9c5e11aaa026fc2670b0d65ccc8b2858',
    slipstreamFactory: '0xcc0bddb707055e04e497ab22a59c2af4391cd12f',
    slipstreamQuoter: '0x89d8218ed5ff1e46d8dcd33fb0bbee3be1621466',
    slipstreamRouter: '0x0792a633f0c19c351081cf4b211f68f79bcc9676',
  },
  130: {
    weth,
    velodromePoolFactory: '0x31832f2a97fd20664d76cc421207669b55ce4bc0',
    velodromeLeafRouter: '0x3a63171dd9bebf4d07bc782fecc7eb0b890c2a45',
    slipstreamFactory: '0x04625b046c69577efc40e6c0bb83cdbafab5a55f',
    slipstreamQuoter: '0x3fa596fac2d6f7d16e01984897ac04200cb9ca05',
    slipstreamRouter: '0x63951637d667f23d5251dedc0f9123d22d8595be',
  },
  8453: {
    weth,
    velodromePoolFactory: '0x420dd381b31aef6683db6b902084cb0ffece40da',
    velodromeRouter: '0xcf77a3ba9a5ca399b7c97c74d54e5b1beb874e43',
    slipstreamFactory: '0x5e7bb104d84c7cb9b682aac2f3d509f5f406809a',
    slipstreamQuoter: '0x254cf9e1e6e233aa1ac962cb9b05b2cfeaae15b0',
    slipstreamRouter: '0xbe6d8f0d05cc4be24d5167a3ef062215be6d18a5',
  },
  84532: {
    weth,
    velodromePoolFactory: '0x7b9644d43900da734f5a83dd0489af1197df2cf0',
    velodromeUniversalRouter: '0x4b94b729d6183c9efd0071f0790e984baf46e093',
  },
}
