// `npm run mutate` plants small faults in the code that decides about money, and counts those that the quick tests catch.
// MUTATE=policy,health limits it to some areas. The report is coverage/mutation.html.
import process from 'node:process'

const core = 'packages/core/src'
const protocols = 'packages/protocols/src'

/** For each area: its code, and the quick tests that are meant to cover it. */
const AREAS = {
  amounts: {
    code: [`${core}/values/amount.ts`, `${core}/write/plan/{approval,portion}.ts`],
    tests: ['core/test/amount', 'core/test/write/{approval,edges,policy}'],
  },
  policy: {
    code: [`${core}/write/policy/{allowances,exposure,policy}.ts`, `${core}/write/evidence/claims.ts`],
    tests: ['core/test/write/{edges,evidence,policy}'],
  },
  sending: {
    code: [
      `${core}/write/send/{delivery,doubt,gas-price,refusals}.ts`,
      `${core}/accounts/{eoa/nonce-race,smart/bundler-errors}.ts`,
    ],
    tests: ['core/test/write/{delivery,gas,outcome}'],
  },
  loops: {
    code: [
      `${core}/write/send/{queue,transaction}.ts`,
      `${core}/accounts/smart/{bundler,direct,replay,send}.ts`,
      `${core}/accounts/eoa/{account,gas,send}.ts`,
    ],
    tests: ['core/test/write/{queue,send-*}'],
  },
  relayed: {
    code: [`${core}/accounts/{peers,relayed}.ts`],
    tests: ['core/test/write/relayed'],
  },
  health: {
    code: [`${core}/protocol/health.ts`, `${protocols}/aave/mode.ts`, 'plugins/borrow/src/{plan,protect/remedy}.ts'],
    tests: ['core/test/health', 'protocols/test/{aave-mode,lending-terms}', 'borrow/test/*'],
  },
  routes: {
    code: [
      'plugins/swap/src/{choice,plan,ranking,search,slippage}.ts',
      `${protocols}/shared/{paths,prices}.ts`,
      `${protocols}/uniswap/{calls,runs}.ts`,
    ],
    tests: ['swap/test/{plan,routes}', 'protocols/test/swap-*'],
  },
  grants: {
    code: ['plugins/safe/src/grant/{conditions,enforce,record,rules}.ts', `${protocols}/*/grant.ts`],
    tests: ['safe/test/{rules,terms}', 'protocols/test/grant'],
  },
}

const areas = (process.env.MUTATE?.split(',') ?? Object.keys(AREAS)).map((name) => {
  if (!Object.hasOwn(AREAS, name)) throw new Error(`MUTATE takes ${Object.keys(AREAS).join(', ')}.`)
  return AREAS[name]
})

// Each property is tried again for every fault.
process.env.FUZZ_RUNS ??= '200'

export default {
  mutate: areas.flatMap(({code}) => code),
  mochaOptions: {spec: areas.flatMap(({tests}) => tests.map((name) => `*/${name}.quick.test.ts`)), 'no-config': true},
  testRunner: 'mocha',
  testRunnerNodeArgs: ['--import', 'tsx'],
  appendPlugins: ['./scripts/mutation-wording.js'],
  ignorers: ['wording'],
  // A fault in a module's constants needs a process of its own.
  ignoreStatic: true,
  ignorePatterns: ['dist', 'state', 'release', 'coverage', 'docs', '.turbo'],
  disableTypeChecks: false,
  // Stryker would rewrite ours, and needs no help from it.
  tsconfigFile: 'none',
  tempDirName: 'coverage/sandbox',
  // A fault that times out counts as caught, so a busy machine must not cause any.
  timeoutMS: 30_000,
  reporters: ['clear-text', 'html', 'json', 'progress-append-only'],
  clearTextReporter: {reportTests: false, logTests: false},
  htmlReporter: {fileName: 'coverage/mutation.html'},
  jsonReporter: {fileName: 'coverage/mutation.json'},
  thresholds: {break: 90},
}
