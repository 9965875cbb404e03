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
  // These are Aero's addresses on Base.
  aeroFactory: '0x9cb220581b91b0c83223012fe69688b92ad07a76',
  aeroQuoter: '0x1ddfec5058180c207f55bb77d95acdd0d8227868',
  aeroRouter: '0x9ee35bf1bd69a03c6f0393582030fce8bb93d418',
} as const
