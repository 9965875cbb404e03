export * from './cli.js'
export * from './proxy.js'
