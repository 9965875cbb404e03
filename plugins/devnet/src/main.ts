// The entry of the devnet's background processes, which run outside oclif and without core.
import {Supervisor} from './processes/supervisor.js'

async function main([role, packageRoot = '', rpcUrl = '']: string[]): Promise<void> {
  if (role !== 'bundler') return new Supervisor().run()
  const {runBundler} = await import('./processes/bundler.js')
  return runBundler(packageRoot, rpcUrl)
}

main(process.argv.slice(2)).catch((error: Error) => process.stderr.write(error.message, () => process.exit(1)))
