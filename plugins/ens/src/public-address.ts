import {BlockList, isIP} from 'node:net'

function networks(family: 'ipv4' | 'ipv6', list: string[]): BlockList {
  const blocks = new BlockList()
  for (const [network, bits] of list.map((entry) => entry.split('/'))) blocks.addSubnet(network!, Number(bits), family)
  return blocks
}

// IANA's special-purpose ranges: private, shared, loopback, link-local, for documentation, multicast and reserved.
const SPECIAL_V4 = networks('ipv4', [
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12', '192.0.0.0/24'],
  ...['192.0.2.0/24', '192.88.99.0/24', '192.168.0.0/16', '198.18.0.0/15', '198.51.100.0/24', '203.0.113.0/24'],
  '224.0.0.0/3',
])
// Every form that wraps an IPv4 address is outside the first list or inside the second.
const GLOBAL_V6 = networks('ipv6', ['2000::/3'])
const SPECIAL_V6 = networks('ipv6', ['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20'])

/** Whether an IP address is on the open internet. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !SPECIAL_V4.check(address, 'ipv4')
  return isIP(address) === 6 && GLOBAL_V6.check(address, 'ipv6') && !SPECIAL_V6.check(address, 'ipv6')
}
