import {expect} from 'chai'
import {fullOffer} from '../src/services/offer.js'
import {rewordedResult} from '../src/services/wording.js'

const parameter = (name, kind) => ({declared: {}, kind, name, positional: false})
const offer = fullOffer([
  {command: {}, id: 'wallet lend close', parameters: [parameter('market', 'text'), parameter('max', 'boolean')]},
  {command: {}, id: 'wallet run', parameters: [parameter('steps', 'steps')]},
])

describe('a sentence for an MCP client', () => {
  const sentences = {
    'Pass --max, not "--max".': 'Pass "max", not "--max".',
    'Run `actions wallet lend close --config a.json --max` next.': 'Run `wallet_lend_close {"max":true}` next.',
    'Next: actions wallet lend close --market 0x1 --max': 'Next: `wallet_lend_close {"market":"0x1","max":true}`',
    "Try: actions wallet run --step 'wrap --amount 1.5'.": 'Try: `wallet_run {"steps":["wrap --amount 1.5"]}`.',
    'Add one with `actions config add asset --max`.': 'Add one with `actions config add asset --max`.',
  }
  for (const [written, reworded] of Object.entries(sentences)) {
    it(written, () => expect(rewordedResult({warnings: [written]}, offer).warnings).to.deep.equal([reworded]))
  }
})
