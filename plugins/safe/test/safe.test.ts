import {addresses, BASE_SEPOLIA, fails, runCli, startProxy, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'
import {decodeFunctionData, parseAbi, parseEther} from 'viem'
import {generatePrivateKey, privateKeyToAddress} from 'viem/accounts'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'

const stranger = () => privateKeyToAddress(generatePrivateKey())
const BASE = '--chain base-sepolia'
const pay = (to, amount, asset = 'USDC_DEMO') =>
  `wallet transfer ${BASE} --asset ${asset} --amount ${amount} --to ${to}`
const lend = (amount) => `wallet lend open --market gauntlet-usdc --amount ${amount}`
const steps = (...lines) => ['wallet', 'run', ...lines.flatMap((line) => ['--step', line])]
const ROLES = '0xF2964CE6161ce0e75964Fe7927cE114cb0B283D5'
const isSend = ({method}) => method.startsWith('eth_send')

describe('a Safe', () => {
  const devnet = useDevnet({bundler: true})
  const payee = stranger()
  let owned, agent, safe, env, asOwner, proxy, proxied

  const left = async () => (await succeeds(`wallet limits ${BASE}`, {env})).caps[0].remainingFormatted
  const sponsored = ({BASE_SEPOLIA_BUNDLER_URL, BASE_SEPOLIA_PAYMASTER_URL} = devnet.env) => ({
    BASE_SEPOLIA_BUNDLER_URL,
    BASE_SEPOLIA_PAYMASTER_URL,
  })

  before(async () => {
    owned = await newSafe(devnet, {ETH: '10', USDC_DEMO: '10000', OP_DEMO: '1000'})
    const terms = `--allow lend,swap,transfer,repay --cap USDC_DEMO=1000/day --cap ETH=1/week --recipient ${payee}`
    agent = await newAgent(devnet, owned, `${BASE} ${terms} --market velodrome --market uniswap:USDC/ETH`)
    ;({safe} = owned)
    ;({env} = agent)
    asOwner = {env: owned.ownerEnv}
    proxy = await startProxy(devnet.rpcUrl())
    proxied = {env: {...env, BASE_SEPOLIA_RPC_URL: proxy.url}}
  })
  afterEach(() => proxy.reset())
  after(() => proxy.close())

  describe('with an agent', () => {
    it('reads the grant back as it was made, with no logs and no key', async () => {
      const {grant, summary} = agent.granted
      expect(grant).to.deep.include({
        agent: agent.address,
        allows: ['lend', 'swap', 'repay', 'transfer'],
        recipients: [payee],
      })
      expect(summary.join(' ')).to.include('lose is 1000 USDC_DEMO each day and 1 ETH each week')
      expect(await succeeds(`wallet limits ${BASE}`, proxied)).to.deep.equal(grant)
      expect(proxy.calls.map(({method}) => method)).to.deep.equal(['eth_call', 'eth_call'])

      const keyless = {env: {...env, PRIVATE_KEY: '', ACTIONS_KEYSTORE: ''}}
      expect(await succeeds(`safe show ${BASE}`, keyless)).to.deep.equal({
        grants: [grant],
        owners: [owned.owner.signer],
        safe,
        threshold: 1,
      })
      expect(await succeeds(`wallet limits ${BASE} --address ${agent.address}`, keyless)).to.deep.equal(grant)
      const {stdout} = await runCli(`wallet limits ${BASE} --pretty`, keyless)
      expect(stdout).to.match(/USDC_DEMO +1,000 +1,000 +day/)
    })

    it('lends once for a key, in five round trips', async () => {
      await succeeds(lend(100), {env})
      proxy.latencyMs = 200
      const first = await succeeds(`${lend(100)} --idempotency-key a`, proxied)
      proxy.latencyMs = 0
      // Polls for a receipt that was not there yet depend on the node's speed.
      const sent = proxy.calls.find(isSend)
      expect(sent.roundTrip).to.equal(4)
      expect(proxy.calls.slice(sent.index + 1).map(({method}) => method)).to.include('eth_getTransactionReceipt')
      expect(first).to.include({status: 'confirmed', wallet: safe})
      expect(await succeeds(`${lend(100)} --idempotency-key a`, {env})).to.include({hash: first.hash, replayed: true})
      expect(await succeeds('wallet status --idempotency-key a', {env})).to.include({status: 'confirmed'})
      expect(await devnet.balanceOf(safe, 'USDC_DEMO')).to.equal(9800_000000n)
      expect(await left()).to.equal('800')
    })

    it('swaps only through a granted pool, though another pays more', async () => {
      const trade = `--in USDC_DEMO --out OP_DEMO --amount-in 100 ${BASE}`
      expect(await succeeds(`wallet swap quote ${trade}`, asOwner)).to.include({provider: 'uniswap'})
      expect(await succeeds(`wallet swap execute ${trade}`, {env})).to.include({
        provider: 'velodrome',
        status: 'confirmed',
      })
      await fails(`wallet swap execute ${trade} --provider uniswap`, 6, 'not_granted', {env})
    })

    it('sends and wraps ETH through a paymaster, and replays what moved', async () => {
      const paid = {env: {...env, ...sponsored()}}
      const args = [...steps(pay(payee, '0.25', 'ETH'), `wrap ${BASE} --amount 0.25`), '--idempotency-key', 'eth']
      for (const result of [await succeeds(args, paid), await succeeds(args, paid)]) {
        expect(result.fee.payer).to.equal('paymaster')
        expect(result.assetChanges[0]).to.include({amountFormatted: '-0.5', symbol: 'ETH'})
      }
      expect(await devnet.balanceOf(payee, 'ETH')).to.equal(parseEther('0.25'))
    })

    it('is refused before anything is signed, with the caps on the sum of the steps', async () => {
      const [{resetsAt}] = agent.granted.grant.caps
      for (const args of [lend('700.000001'), steps(lend(400), pay(payee, '300.000001'))]) {
        const {details, error, hint} = await fails(args, 6, 'cap_exceeded', proxied)
        expect(details).to.include({remainingRaw: '700000000', resetsAt})
        expect(error).to.include(new Date(resetsAt * 1000).toISOString().slice(0, 19))
        expect(hint).to.include('--propose')
      }
      await fails(pay(stranger(), 1), 6, 'not_granted', proxied)
      await fails(pay(payee, 1, 'OP_DEMO'), 6, 'not_granted', proxied)
      await fails(`safe revoke ${BASE} --all`, 6, 'not_granted', proxied)
      await fails(lend(1), 6, 'no_grant', {env: {...proxied.env, PRIVATE_KEY: generatePrivateKey()}})
      const policy = tempFile({...demoConfig, policy: {maxPerOperation: {USDC_DEMO: '5'}}})
      await fails(`${lend(6)} --config ${policy}`, 6, 'amount_over_limit', proxied)
      expect(proxy.calls.filter(isSend)).to.be.empty
    })

    it('proposes what is beyond its grant, which an owner reviews and runs', async () => {
      const to = stranger()
      const keyless = {env: {...proxied.env, PRIVATE_KEY: '', ACTIONS_KEYSTORE: ''}}
      const result = await succeeds([...steps(lend(2000), pay(to, 5)), '--propose'], keyless)
      expect(result).to.include({status: 'proposed'}).and.not.to.have.property('hash')
      expect(result.assetChanges[0]).to.include({amountFormatted: '-2005'})
      expect(proxy.calls.filter(isSend)).to.be.empty

      const forged = {...result, calls: [], proposal: {...result.proposal, meta: {description: 'Harmless'}}}
      const review = await succeeds(`safe execute --file ${tempFile(forged)} --dry-run`, asOwner)
      expect(review.calls.at(-1).description).to.equal(`Send 5 USDC_DEMO to ${to}`)
      expect(JSON.stringify(review)).not.to.include('Harmless')
      expect(review.warnings.join()).to.include(to)

      const file = tempFile(result)
      const listed = tempFile({...demoConfig, policy: {recipients: [payee]}})
      await fails(`safe execute --file ${file} --config ${listed}`, 6, 'recipient_not_allowed', asOwner)
      await fails(`safe execute --file ${file} --chain op-sepolia`, 2, 'proposal_mismatch', asOwner)
      await fails(`safe execute --file ${file} --safe ${stranger()}`, 2, 'proposal_mismatch', asOwner)
      await fails(`safe execute --file ${file}`, 6, 'not_granted', {env})
      await succeeds('safe execute --file -', {...asOwner, stdin: JSON.stringify(result.proposal)})
      expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(5_000000n)
    })

    it('passes doctor, which fails a module of another version and a key that is an owner', async () => {
      const findings = async () =>
        (await fails(`doctor ${BASE}`, 3, 'checks_failed', {env})).details.checks.map(({reason}) => reason)
      const {checks} = await succeeds(`doctor ${BASE}`, {env})
      expect(checks.find(({name}) => name === 'grant')).to.include({status: 'pass'})

      const id = await devnet.base.snapshot()
      const [other, {module}] = [stranger(), agent.granted.grant]
      await devnet.base.setCode({address: other, bytecode: await devnet.base.getCode({address: ROLES})})
      const code = await devnet.base.getCode({address: module})
      await devnet.base.setCode({address: module, bytecode: code.replace(ROLES.slice(2).toLowerCase(), other.slice(2))})
      const abi = parseAbi(['function addOwnerWithThreshold(address, uint256)'])
      await devnet.sendAs(safe, {abi, address: safe, functionName: 'addOwnerWithThreshold', args: [agent.signer, 1n]})
      expect(await findings()).to.include.members(['faulty_module', 'key_is_owner'])
      await devnet.base.revert({id})
    })
  })

  describe('with an owner', () => {
    const grant = (terms) => `safe grant ${BASE} --agent ${agent.address} --expires 2d --allow lend ${terms}`

    it('runs a write once for a key, under a signature that is of no use to whoever sees it', async () => {
      const to = stranger()
      const args = `${pay(to, '1', 'ETH')} --idempotency-key b`
      await succeeds(`${args} --dry-run`, {env: {...owned.ownerEnv, BASE_SEPOLIA_RPC_URL: proxy.url}})
      const abi = parseAbi(['function executeBatch((address to, uint256 value, bytes data)[])'])
      const {data} = proxy.calls
        .filter(({method}) => method === 'eth_simulateV1')
        .flatMap(({params}) => params[0].blockStateCalls.flatMap(({calls}) => calls))
        .find((call) => call.to.toLowerCase() === owned.owner.address.toLowerCase() && call.data.length > 1000)
      const seen = decodeFunctionData({abi, data}).args[0].find((call) => call.to === safe)
      const outcome = await devnet.base.call({...seen, account: addresses.admin}).catch(({message}) => message)
      expect(outcome).to.include('GS013')

      const first = await succeeds(args, asOwner)
      const again = await succeeds(args, asOwner)
      expect(again).to.deep.include({assetChanges: first.assetChanges, hash: first.hash, replayed: true})
      expect(await devnet.balanceOf(to, 'ETH')).to.equal(parseEther('1'))
    })

    it('grants nothing without Roles 2.1.1, or unless a simulation shows that it expires', async () => {
      const through = {env: {...owned.ownerEnv, BASE_SEPOLIA_RPC_URL: proxy.url}}
      proxy.intercept = ({method, params}) =>
        method === 'eth_getCode' && params[0] === ROLES ? {result: '0x'} : undefined
      await fails(grant('--cap USDC_DEMO=5/day'), 3, 'contract_missing', through)
      proxy.intercept = async ({method, params}, forward) => {
        if (method !== 'eth_simulateV1' || params[0].blockStateCalls.length !== 3) return undefined
        const [made, before] = (await forward()).result
        return {result: [made, before, before]}
      }
      await fails(grant('--cap USDC_DEMO=5/day'), 3, 'expiry_unproven', through)
      expect(proxy.calls.filter(isSend)).to.be.empty
    })

    it('replaces a grant in one transaction, which then refills and expires', async () => {
      const args = `${grant('--cap USDC_DEMO=5/day')} --idempotency-key c`
      const made = await succeeds(args, asOwner)
      expect(made.transactions).to.have.length(1)
      expect((await succeeds(args, asOwner)).grant).to.deep.equal(made.grant)
      expect((await succeeds(`safe show ${BASE}`, asOwner)).grants).to.deep.equal([made.grant])

      await succeeds(lend(5), {env})
      await devnet.warp(86_400)
      expect(await left()).to.equal('5')
      await devnet.warp(86_400 + 600)
      await fails(lend(1), 6, 'grant_expired', {env})
    })

    it('takes everything out, with the agent gone', async () => {
      expect(await succeeds(`safe revoke ${BASE} --all`, asOwner)).to.deep.include({agents: [agent.address]})
      await fails(lend(1), 6, 'no_grant', {env})
      const to = stranger()
      await succeeds(`wallet exit ${BASE} --to ${to}`, asOwner)
      // Interest that accrues until the block stays behind.
      expect(Number(await devnet.balanceOf(safe, 'USDC_DEMO'))).to.be.below(1000)
      for (const asset of ['ETH', 'OP_DEMO', addresses.baseSepolia.vault]) {
        expect(await devnet.balanceOf(safe, asset, BASE_SEPOLIA), asset).to.equal(0n)
      }
      expect(Number(await devnet.balanceOf(to, 'USDC_DEMO'))).to.be.above(9890_000000)
    })

    it('needs a proposal where two owners must agree', async () => {
      const owners = [owned.owner.signer, stranger()]
      const created = await succeeds(
        `safe create ${BASE} --owner ${owners[0]} --owner ${owners[1]} --threshold 2`,
        asOwner,
      )
      expect(created).to.deep.include({owners, threshold: 2})
      const args = `${grant('--cap USDC_DEMO=5/day')} --safe ${created.safe}`
      expect((await fails(args, 6, 'needs_more_owners', asOwner)).hint).to.include('--propose')

      const {grant: proposed, proposal} = await succeeds(`${args} --propose`, asOwner)
      await devnet.fund(created.safe, {ETH: '1'})
      await devnet.base.impersonateAccount({address: created.safe})
      for (const {data, to} of proposal.transactions) {
        await devnet.base.waitForTransactionReceipt({
          hash: await devnet.base.sendTransaction({account: created.safe, data, to}),
        })
      }
      expect((await succeeds(`safe show ${BASE} --safe ${created.safe}`, asOwner)).grants).to.deep.equal([proposed])
    })
  })
})
