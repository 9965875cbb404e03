packages:
  - packages/*
  - plugins/*

# No dependency runs an install script: each native binary arrives in a platform package.
onlyBuiltDependencies: []
updateNotifier: false

catalog:
  viem: ^2.58.13

# The devnet reads only Solidity from these packages, so their JavaScript tooling stays out.
overrides:
  '@morpho-org/morpho-blue>ethers': '-'
  '@morpho-org/morpho-blue>ethers-maths': '-'
  '@morpho-org/morpho-blue>lodash': '-'
  'sphere-mezo-solidity-files>@opengsn/contracts': '-'
  'sphere-mezo-solidity-files>hardhat': '-'
