packages:
  - packages/*
  - plugins/*

# No dependency runs an install script: each native binary arrives in a platform package.
onlyBuiltDependencies: []
updateNotifier: false

catalog:
  viem: ^2.58.13
