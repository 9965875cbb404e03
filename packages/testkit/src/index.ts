export * from './cli.js'
export * from './devnet.js'
export * from './proxy.js'
