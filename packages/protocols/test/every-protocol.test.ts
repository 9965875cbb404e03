import {useDevnet} from '@actions-cli/testkit'
import {protocolSuites} from '@actions-cli/testkit/protocol-suite'
import {demoConfig} from '../../cli/src/demo/config.js'
import {protocols} from '../src/index.js'

// Its collateral is a vault's shares.
const FIRST = {'morpho borrow': 'wallet lend open --market gauntlet-usdc --amount 100'}

describe('every protocol', () => {
  const devnet = useDevnet()
  for (const {config, name} of protocols) {
    for (const namespace of Object.keys(config)) {
      const title = `${name} ${namespace}`
      describe(title, () => {
        const [market] = demoConfig[namespace][name].marketAllowlist
        protocolSuites[namespace](devnet, {first: FIRST[title], market, provider: name})
      })
    }
  }
})
