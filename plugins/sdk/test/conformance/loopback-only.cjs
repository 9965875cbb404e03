// Preloaded into each process that runs the SDK, which knows of public hosts. Ends it before any such connection.
const {writeSync} = require('node:fs')
const {Socket} = require('node:net')

const {connect} = Socket.prototype
Socket.prototype.connect = function (...args) {
  const {host} = args.flat()[0]
  if (host === '127.0.0.1') return connect.apply(this, args)
  writeSync(2, `Refused to connect to ${host}`)
  process.exit(99)
}
