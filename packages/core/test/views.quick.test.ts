import {stripVTControlCharacters} from 'node:util'
import {expect} from 'chai'
import fc from 'fast-check'
import {briefResult} from '../src/output/brief.js'
import {keepFields} from '../src/output/fields.js'
import {errorJson} from '../src/output/json.js'
import {renderView} from '../src/output/render.js'
import {Screen} from '../src/output/screen.js'
import {renderError} from '../src/output/views/error.js'
import {formatAmount, MAX_UINT256} from '../src/values/amount.js'
import {ActionsError} from '../src/values/errors.js'

const WALLET = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'
const HASH = `0x${'ab'.repeat(32)}`
const screen = new Screen()
const change = (amountRaw) => ({
  symbol: 'ETH',
  address: 'native',
  amountRaw,
  amountFormatted: formatAmount(amountRaw, 18),
})
const write = {
  action: 'depositCollateral',
  status: 'simulated',
  wallet: WALLET,
  chainId: 8453,
  calls: [{to: WALLET, data: '0x1234', value: 0n, description: 'Supply ETH'}],
  assetChanges: [change(-1_234_000_000_000_000_000_001n)],
  positionChanges: [],
  fee: {amountRaw: 1_234_567_891n, payer: 'signer'},
}
const render = (result, command = {}, colour = false) =>
  renderView(result, {colour, command: {writes: true, ...command}, session: {}})

describe('a view', () => {
  it('shows a dry run as numbered sentences, with every digit that is sent', async () => {
    expect((await render(write)).split('\n')).to.deep.equal([
      'Dry run: deposit collateral on base. Nothing was sent.',
      '',
      '1. Supply ETH.',
      '',
      'Out     1,234.000000000000000001 ETH',
      "Fee     up to ~0.00000000123456 ETH, paid by the key's own address",
      `Wallet  ${WALLET}`,
    ])
  })

  it('shows a receipt with its link, and says when it is a replay', async () => {
    const explorerUrl = `https://basescan.org/tx/${HASH}`
    const transactions = [{explorerUrl, transactionHash: HASH}]
    const sent = {...write, calls: undefined, hash: HASH, status: 'confirmed', transactions}
    expect((await render(sent)).split('\n')).to.include.members([
      'Confirmed: deposit collateral on base.',
      `Transaction  ${HASH}`,
      explorerUrl,
    ])
    expect(await render({...sent, replayed: true})).to.include('Nothing moved this time.')
  })

  it("tells an operation's hash from its transaction's, and links only a chain that is not on this machine", () => {
    const operation = `0x${'cd'.repeat(32)}`
    const transactions = [{explorerUrl: `https://basescan.org/tx/${HASH}`, transactionHash: HASH}]
    const sent = {...write, hash: operation, status: 'confirmed', transactions, userOpHash: operation}
    const through = (...rpcUrls) => new Screen({config: {chains: [{chainId: 8453, rpcUrls}]}}).write(sent)
    const hashes = [`Operation    ${operation}`, `Transaction  ${HASH}`]
    expect(through('http://127.0.0.1:8545', 'http://localhost:1', 'http://[::1]:1').slice(-2)).to.deep.equal(hashes)
    for (const urls of [[], ['https://localhost.example'], ['http://127.0.0.1:8545', 'https://rpc.example']]) {
      expect(through(...urls).slice(-3)).to.deep.equal([...hashes, transactions[0].explorerUrl])
    }
    expect(screen.write({...write, hash: HASH, status: 'submitted'}).at(-1)).to.equal(`Hash  ${HASH}`)
  })

  it('cuts short what has yet to come in, and gives every digit of what came', async () => {
    const gain = {...write, assetChanges: [change(1_234_567_890_123_456_789n)]}
    expect(await render(gain)).to.include('In      ~1.23456 ETH')
    expect(await render({...gain, status: 'confirmed'})).to.include('In      1.234567890123456789 ETH')
  })

  it('says what each confirmed step moved, and who was paid', async () => {
    const [asset, assetOut] = [{symbol: 'USDC'}, {symbol: 'OP'}]
    const revoked = [{spender: WALLET, spenderName: 'Permit2', symbol: 'OP', unlimited: true}]
    const steps = [
      {command: 'transfer', asset, amountFormatted: '1000.000001', recipient: WALLET},
      {command: 'swap execute', assetIn: asset, assetOut, amountInFormatted: '1', amountOutFormatted: '5.5'},
      {command: 'lend open', asset, amountFormatted: '2', market: {name: 'Vault'}},
      {command: 'borrow repay', borrowAmountFormatted: '3', market: {name: 'Loan'}},
      {action: 'stake'},
    ]
    expect(
      (await render({...write, calls: undefined, revoked, status: 'confirmed', steps})).split('\n'),
    ).to.include.members([
      `1. Transfer: 1,000.000001 USDC to ${WALLET}.`,
      '2. Swap execute: 1 USDC for 5.5 OP.',
      '3. Lend open: 2 USDC in Vault.',
      '4. Borrow repay: debt 3 in Loan.',
      '5. Stake.',
      `Revoked  unlimited OP for Permit2 (${WALLET})`,
    ])
  })

  it('never rounds or breaks an amount that moves, and is the same text in colour', async () => {
    const property = fc.asyncProperty(fc.bigInt(1n, MAX_UINT256), async (raw) => {
      const result = {...write, assetChanges: [change(-raw)]}
      const [plain, coloured] = [await render(result), await render(result, {}, true)]
      expect(plain.replaceAll(',', '').split(/\s+/)).to.include(formatAmount(raw, 18))
      expect([coloured === plain, stripVTControlCharacters(coloured)]).to.deep.equal([false, plain])
    })
    await fc.assert(property, {numRuns: 50, seed: 1})
  })

  it('is given inert text, and cannot drop a warning or an outage', async () => {
    const result = [{name: '\u001B[2Ja\nb', warnings: ['Careful.'], unavailable: [{chainId: 10, error: 'Down.'}]}]
    expect(await render(result, {view: ([{name}]) => [name]})).to.equal(
      '\uFFFD[2Ja b\n\nUnavailable: op-mainnet: Down.\nWarning: Careful.',
    )
  })

  it('gives way to the generic tables if it fails', async () => {
    expect(await render({hash: HASH}, {view: () => undefined.lines})).to.include(HASH)
  })

  it('writes figures for a glance, and never a small one as zero', () => {
    expect([0.022_590_657, 0.000_001, 0].map(screen.percent)).to.deep.equal(['2.26%', '<0.01%', '0.00%'])
    expect(['1234567.5', '-0.001', 0].map(screen.usd)).to.deep.equal(['$1,234,567.50', '-<$0.01', '$0.00'])
    const about = ['1234567.899', '0.000000497123456', '12.5'].map((text) => screen.about(text))
    expect(about).to.deep.equal(['~1,234,567.89', '~0.000000497123', '12.5'])
  })

  it('draws health as a bar that empties towards liquidation', () => {
    expect([null, 0.999, 1.05, 2].map((factor) => screen.health(factor))).to.deep.equal([
      'no debt',
      '░░░░░░░░░░░░░░░░░░░░ 0.99 can be liquidated',
      '█░░░░░░░░░░░░░░░░░░░ 1.05 at risk',
      '██████████░░░░░░░░░░ 2.00',
    ])
  })

  it('turns a table that is too wide into pairs', () => {
    expect(screen.table(['A', 'B'], [[WALLET, WALLET]])).to.deep.equal([`A  ${WALLET}`, `B  ${WALLET}`])
  })
})

describe('the view of an error', () => {
  const shown = (...error) => renderError(errorJson(new ActionsError(...error), {}), false).split('\n')

  it('gives the cause, the details and the hint, and never breaks a command across lines', () => {
    const command = `actions wallet status --hash ${HASH} --account safe`
    const details = {hash: HASH, command, held: '1', heldRaw: 10n, nearest: []}
    const hint = `Do not send it anew. Run \`${command}\`, or repeat it.`
    expect(shown('pending', 'outcome_unknown', 'It may have been sent.', {details, hint})).to.deep.equal([
      'Outcome unknown: It may have been sent.',
      '',
      `Hash  ${HASH}`,
      'Held  1',
      '',
      'Do not send it anew. Run',
      `  ${command}`,
      'or repeat it.',
      '',
      'Exit 7, outcome_unknown',
    ])
  })

  it("shows a failed doctor's checks as a passed one's are shown", () => {
    const checks = [{name: 'rpc', status: 'fail', chainId: 10, message: 'Down.', fix: 'Use another.'}]
    expect(shown('config', 'checks_failed', 'One failed.', {details: {checks}})).to.include.members([
      'op-mainnet',
      'fail rpc  Down. Use another.',
    ])
  })

  it('says how long to wait, and shows no credential and no control character', () => {
    const message = 'https://rpc.example/s3cr3t said \u001B[2J.'
    const text = shown('network', 'rate_limited', message, {details: {list: [{message}]}, retryAfterMs: 9500}).join()
    expect(text).to.include('Wait 10 s').and.not.include('s3cr3t').and.not.include('\u001B')
  })
})

describe('--brief', () => {
  const asset = {address: {1: 'native'}, metadata: {decimals: 18, name: 'Ether', symbol: 'ETH'}, type: 'native'}

  it('keeps one exact spelling of each amount, and the symbol of an asset', () => {
    const result = [{asset, amount: 1, amountRaw: 1n, amountFormatted: '1', limitRaw: 2n}]
    expect(briefResult(result, {effect: 'read'})).to.deep.equal([
      {asset: {metadata: {symbol: 'ETH'}}, amountFormatted: '1', limitRaw: 2n},
    ])
  })

  it('keeps the fields that a command names, with warnings and outages', () => {
    const result = {a: {b: 1, c: 2}, d: 3, warnings: ['w'], unavailable: [{chainId: 1}]}
    expect(briefResult(result, {brief: ['a.b'], effect: 'read'})).to.deep.equal({
      a: {b: 1},
      warnings: ['w'],
      unavailable: [{chainId: 1}],
    })
  })

  it("keeps a write's hash and its whole proposal, but no calldata beside it", () => {
    const proposal = {transactions: [{data: '0x1234', to: WALLET, value: '0'}]}
    const brief = briefResult({...write, hash: HASH, proposal, own: 1, other: 2}, {brief: ['own'], effect: 'write'})
    expect(brief).to.deep.include({hash: HASH, own: 1, proposal, calls: [{description: 'Supply ETH'}]})
    expect(brief).not.to.have.property('other')
  })
})

describe('--fields', () => {
  it('keeps a replay and a gap, and says nothing where there is none', () => {
    const odd = {hash: HASH, complete: false, replayed: true}
    expect(keepFields({...odd, other: 1}, [['hash']])).to.deep.equal(odd)
    expect(keepFields({hash: HASH, complete: true, replayed: false}, [['hash']])).to.deep.equal({hash: HASH})
  })
})
