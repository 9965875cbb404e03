/** Where Velodrome is on the devnet's Base Sepolia. Each key is also the name of a `contracts` override. */
export const velodromeAddresses = {
  velodromePoolFactory: '0x7b9644d43900da734f5a83dd0489af1197df2cf0',
  velodromeUniversalRouter: '0x4b94b729d6183c9efd0071f0790e984baf46e093',
  // The public testnet has none of the rest.
  velodromeRouter: '0x00000000000000000000000000000000000d7101',
  velodromeLeafRouter: '0x00000000000000000000000000000000000d7102',
  slipstreamFactory: '0x00000000000000000000000000000000000d7103',
  slipstreamQuoter: '0x00000000000000000000000000000000000d7104',
  slipstreamRouter: '0x00000000000000000000000000000000000d7105',
  slipstreamFactory2: '0x00000000000000000000000000000000000d7106',
  slipstreamQuoter2: '0x00000000000000000000000000000000000d7107',
  slipstreamRouter2: '0x00000000000000000000000000000000000d7108',
} as const
