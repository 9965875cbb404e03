packages:
  - packages/*
  - plugins/*

# No dependency runs an install script: each native binary arrives in a platform package.
onlyBuiltDependencies: []
updateNotifier: false
# EDR, the tests' second EVM, asks for Node 22 and runs on 20. pnpm would skip its binary.
nodeVersion: 22.13.0

catalog:
  viem: ^2.58.13

# The devnet reads only Solidity and bytecode from these packages, so their JavaScript tooling stays out.
overrides:
  # An optional peer, which pnpm would otherwise install.
  '@actions-cli/plugin-sdk>@eth-optimism/actions-sdk': '-'
  # Uniswap's SDKs are a test oracle, and need no Solidity toolchain.
  '@uniswap/swap-router-contracts>hardhat-watcher': '-'
  '@morpho-org/morpho-blue>ethers': '-'
  '@morpho-org/morpho-blue>ethers-maths': '-'
  '@morpho-org/morpho-blue>lodash': '-'
  'sphere-mezo-solidity-files>@opengsn/contracts': '-'
  'sphere-mezo-solidity-files>hardhat': '-'
  '@safe-global/safe-contracts>ethers': '-'
  '@gnosis.pm/zodiac>@gnosis.pm/mock-contract': '-'
  '@gnosis.pm/zodiac>@gnosis.pm/safe-contracts': '-'
  '@gnosis.pm/zodiac>@openzeppelin/contracts': '-'
  '@gnosis.pm/zodiac>@openzeppelin/contracts-upgradeable': '-'
  '@gnosis.pm/zodiac>ethers': '-'
  'zodiac-roles-sdk>ethers': '-'
  'zodiac-roles-sdk>zodiac-roles-deployments': '-'
  'zodiac-roles-sdk>@gnosis-guild/eth-sdk-client': '-'
  'zodiac-roles-sdk>openapi-backend': '-'
  'zodiac-roles-sdk>openapi-types': '-'
  # `plugins install` runs the user's own npm.
  '@oclif/plugin-plugins>npm': '-'
  '@oclif/plugin-plugins>yarn': '-'

# Tests import these from anywhere. As dependencies of the root they would void turbo's whole cache on each change.
publicHoistPattern: ['@actions-cli/core', '@actions-cli/testkit']
