import {expect} from 'chai'
import {resolveChains} from '../src/resolve/chain.js'
import {unknownName} from '../src/resolve/unknown.js'
import {notFound} from '../src/runner/not-found.js'
import {inScope} from '../src/runner/scope.js'
import {meantFlag} from '../src/runner/synonyms.js'

const COMMANDS = [
  ...['assets', 'config set', 'config show', 'ens address', 'lend markets', 'plugins install', 'plugins uninstall'],
  ...['balance', 'send', 'transfer', 'wrap', 'lend open', 'lend close', 'swap execute', 'borrow repay']
    .concat('borrow deposit-collateral', 'borrow withdraw-collateral')
    .map((name) => `wallet ${name}`),
]
const cli = {
  bin: 'actions',
  commands: COMMANDS.map((id) => ({id: id.replaceAll(' ', ':')})),
  plugins: {has: () => true},
}

describe('a suggestion', () => {
  const commands = {
    'wallet lend deposit': ['wallet lend open'],
    'lend withdraw': ['wallet lend close'],
    'wallet repay': ['wallet borrow repay'],
    'wallet withdraw': ['wallet lend close', 'wallet borrow withdraw-collateral'],
    'wallet borrow deposit': ['wallet borrow deposit-collateral'],
    'wallet deposit-collateral': ['wallet borrow deposit-collateral'],
    'walet lnd opne': ['wallet lend open'],
    'ens adress example.eth': ['ens address'],
    'wallet assets': ['assets'],
    send: ['wallet send'],
    'config get': ['config show'],
    'config let': [],
    'wallet unwrap': [],
    'wallet lend repay': [],
    'wallet lend claim': [],
    'plugins reinstall': [],
    'wallet deposit-all': [],
  }
  for (const [typed, meant] of Object.entries(commands)) {
    it(`for \`${typed}\` is ${meant.join(' or ') || 'the choices'}`, () => {
      const {hint} = notFound(cli, typed.split(' '), [])
      const [guess] = hint.split('See ')
      expect([...guess.matchAll(/`actions ([^`]+)`/g)].map(([, name]) => name)).to.deep.equal(meant)
      expect(hint.startsWith('The choices are: ')).to.equal(meant.length === 0)
    })
  }

  it('for a flag is a near spelling or a synonym, and never the other direction', () => {
    const swap = [
      'in',
      'out',
      'amount-in',
      'amount-out',
      'min-out',
      'max-in',
      'recipient',
      'dry-run',
      'chain',
      'account',
    ]
    const meant = {from: 'in', to: 'out', chian: 'chain', dryRun: 'dry-run', amount_in: 'amount-in', network: 'chain'}
    for (const [typed, flag] of Object.entries(meant)) expect(meantFlag(typed, swap), typed).to.equal(flag)
    for (const typed of ['amount', 'max-out', 'min-in', 'amount-on', 'token', 'all', 'constructor']) {
      expect(meantFlag(typed, swap), typed).to.equal(undefined)
    }
    expect(meantFlag('to', swap, 'alice.eth')).to.equal(undefined)
    const transfer = ['asset', 'to', 'amount', 'max']
    expect(['token', 'all', 'from'].map((typed) => meantFlag(typed, transfer))).to.deep.equal([
      'asset',
      'max',
      undefined,
    ])
  })

  it('is never another asset, chain or market', () => {
    const others = [
      [
        'asset',
        ['OP', 'USDT', 'WETH', 'USDbC', 'wstETH', 'syrupUSDT'],
        ['ETH', 'USDC', 'OP_DEMO', 'stETH', 'syrupUSDC'],
      ],
      ['chain', ['base', 'sepolia', '84531', '84523', 'op-mainnet'], ['base-sepolia', 'op-sepolia', '84532']],
      ['market', ['gauntlet-usdt', 'aave-usdc-eth', 'gauntletusdt'], ['Gauntlet USDC', 'Aave ETH / USDC']],
    ]
    for (const [kind, typed, names] of others) {
      for (const text of typed)
        expect(unknownName(kind, text, names).hint).to.equal(`The choices are: ${names.join(', ')}.`)
    }
  })

  it('mends a slip in such a name', () => {
    const slips = [
      ['asset', 'USCD', 'USDC'],
      ['asset', 'usdc-demo', 'USDC_DEMO'],
      ['chain', 'base-sepola', 'base-sepolia'],
      ['market', 'gauntlett-usdc', 'Gauntlet USDC'],
    ]
    for (const [kind, text, name] of slips) {
      expect(unknownName(kind, text, ['other', name]).hint).to.equal(`Did you mean "${name}"?`)
    }
  })

  it('lists the likeliest of many choices, and counts the rest', () => {
    const names = [...Array.from({length: 200}, (_, index) => `Vault ${index}`), 'Steakhouse USDC']
    expect(unknownName('market', 'steakhouse', names).hint).to.match(
      /^The choices are: Steakhouse USDC, .* and 185 more\.$/,
    )
  })

  it('is not needed for a chain id in --chain', () => {
    const chains = [
      {chainId: 84_532, names: ['base-sepolia'], shortname: 'base-sepolia'},
      {chainId: 10, names: ['op-mainnet'], shortname: 'op-mainnet'},
    ]
    expect(resolveChains({chains}, {chain: '84532, OP-Mainnet'})).to.deep.equal([84_532, 10])
    expect(() => resolveChains({chains}, {chain: '8453'}))
      .to.throw('Unknown chain')
      .with.property('hint', 'The choices are: base-sepolia (84532), op-mainnet (10).')
  })
})

describe('a command line in a hint', () => {
  const flags = {account: {}, config: {}, 'wallet-index': {}}
  const installed = {
    findCommand: (id) => ['wallet:run', 'wallet:lend:close', 'wallet:add-signer'].includes(id) && {flags, id},
  }
  const scoped = (text) => inScope(text, installed, {config: 'my config.json', 'wallet-index': '2'})

  it("keeps the caller's wallet and config", () => {
    const own = "--wallet-index 2 --config 'my config.json'"
    expect(scoped('Next: actions wallet lend close --max')).to.equal(`Next: actions wallet lend close ${own} --max`)
    expect(scoped('Use `actions wallet run` with three steps.')).to.equal(
      `Use \`actions wallet run ${own}\` with three steps.`,
    )
  })

  it('is left alone where it names its own, or is not for the caller', () => {
    for (const text of [
      '`actions wallet run --account eoa --config a`',
      '`actions wallet run --help`',
      '`actions wallet add-signer`',
    ]) {
      expect(scoped(text)).to.equal(text)
    }
  })
})
