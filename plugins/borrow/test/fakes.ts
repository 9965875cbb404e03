export const WAD = 10n ** 18n
export const VAULT = `0x${'a'.repeat(40)}`
const asset = (symbol, token) => ({address: {1: token}, metadata: {decimals: 2, name: symbol, symbol}, type: 'erc20'})
export const GOLD = asset('GOLD', `0x${'1'.repeat(40)}`)
export const USD = asset('USD', `0x${'2'.repeat(40)}`)
export const COIN = asset('COIN', 'native')
export const NOTHING = {borrowLimit: 0n, collateral: 0n, debt: 0n, liquidationLimit: 0n}

/** A unit of collateral is worth 10 of debt. Liquidation starts at 80%, and the protocol lends up to 78%. */
export function standing(collateral, debt, {exposure, ...rest} = {}) {
  const terms = {borrowLtv: (WAD * 78n) / 100n, liquidationLtv: (WAD * 8n) / 10n, others: NOTHING}
  return {
    collateralShares: collateral,
    collateralAmount: collateral,
    borrowAmount: debt,
    exposure:
      exposure === null
        ? undefined
        : {...terms, collateral, collateralPrice: 10n * WAD, debt, debtPrice: WAD, ...exposure},
    ...rest,
  }
}

/** A loan on a chain in memory. With `vault`, the collateral is shares that are worth two units each. */
export function world(before, {balance = 10n ** 12n, borrowAsset = USD, buffer = 0.05, policy = {}, vault} = {}) {
  const answers = {
    decimals: () => 3,
    convertToAssets: (shares) => shares * 2n,
    convertToShares: (assets) => assets / 2n,
  }
  const chain = {
    id: 1,
    settings: {},
    standing: before,
    balanceOf: async () => balance,
    read: async ({args = [], functionName}) => answers[functionName](...args),
  }
  const warnings = []
  const requests = []
  const context = {
    chain: () => chain,
    config: {policy},
    wallet: {account: 'smart', address: `0x${'b'.repeat(40)}`},
    warn: (message) => warnings.push(message),
  }
  const loan = {
    market: {borrowAsset, chainId: 1, collateralAsset: GOLD, healthBufferPct: buffer, name: 'Gold'},
    protocol: {
      check: async () => {},
      collateralVault: () => (vault ? VAULT : undefined),
      readStanding: async (on) => on.standing,
    },
    provider: {getCalls: async (request) => (requests.push(request), ['own'])},
  }
  return {chain, context, loan, requests, warnings}
}

/** The error that a promise ends in. */
export function failure(promise) {
  return promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )
}

/** Makes the plugins answer one hook with this list. */
export function offer(context, list) {
  context.cli = {runHook: async () => ({failures: [], successes: [{result: list}]})}
}
