import {examineAccount} from '../accounts/kind.js'
import type {ActionsConfig} from '../config/types.js'
import {type Context, createContext} from '../context.js'
import {ActionsError} from '../values/errors.js'
import {type ChainFlags, resolveChains} from '../resolve/chain.js'
import {resolveProviders} from '../resolve/engine.js'
import type {Session} from '../session.js'
import {chooseWallet, senderOf, type Wallet, type WalletChoice} from '../keys/wallet.js'
import {attempt, type Check, failure, flag, pass} from './check.js'
import {checkContracts, checkDecimals} from './contracts.js'
import {checkBundler, checkPaymaster} from './bundler.js'
import {checkRpcs} from './endpoints.js'
import {checkNonce} from './nonce.js'
import {checkPolicyGaps} from './policy.js'
import {checkGas, checkSigner} from './wallet.js'

type DoctorFlags = ChainFlags & WalletChoice & {config?: string}

async function checkConfig(context: Context): Promise<Check[]> {
  const {chains, ignoredKeys = [], source} = context.config
  await resolveProviders(context, 'lend', () => ({}))
  if (chains.length === 0) {
    const fix = 'Add one with `actions config add chain`.'
    return [flag('config', 'fail', {reason: 'no_chains', message: `${source.path} has no chain.`, fix})]
  }
  return [
    pass('config', source.path ? `${source.path} is valid.` : 'The demo config is in use.'),
    ...checkPolicyGaps(context),
    ...ignoredKeys.map((key) =>
      flag('config', 'warn', {reason: 'unknown_key', message: `${key} has no effect.`, fix: 'Check its spelling.'}),
    ),
  ]
}

async function checkChain(context: Context, chainId: number, wallet?: Wallet): Promise<Check[]> {
  const {config, signal} = context
  const configured = context.chain(chainId)
  const services = Promise.all([
    attempt('bundler', () => checkBundler(configured, signal)),
    attempt('paymaster', () => checkPaymaster(configured, signal)),
  ])
  const {chain, checks} = await checkRpcs(configured, signal)
  const skip = (name: string, message: string): Check[] => [{name, status: 'skip', message}]
  const onChain = chain
    ? [
        attempt('contracts', () => checkContracts(context, chain, wallet?.account !== 'eoa')),
        attempt('decimals', () => checkDecimals(context, chain)),
        ...(wallet && !config.policy.readOnly
          ? [
              attempt('signer', () => checkSigner(chain, senderOf(wallet))),
              attempt('gas', () => checkGas(chain, senderOf(wallet))),
              attempt('nonce', () => checkNonce(context, chain, senderOf(wallet))),
            ]
          : [skip('gas', wallet ? 'The policy allows no writes.' : 'It needs a key.')]),
        ...(wallet ? [attempt('account', () => examineAccount({...context, wallet}, chain))] : []),
      ]
    : ['contracts', 'decimals', 'gas'].map((name) => skip(name, 'It needs a working RPC.'))
  const rest = await Promise.all(onChain)
  return [checks, ...(await services), ...rest].flat().map((check) => ({...check, chainId}))
}

function checkKey(loaded: PromiseSettledResult<Wallet>, config?: ActionsConfig): Check {
  if (loaded.status === 'fulfilled') {
    return pass('key', `The key's address is ${loaded.value.signer}, and the wallet is ${loaded.value.address}.`)
  }
  const check = failure('key', loaded.reason)
  return check.reason === 'missing_key' && config?.policy.readOnly ? {...check, status: 'warn'} : check
}

/** An agent goes by the exit code, so a failed check fails the command, with the whole report in `details`. */
function failed(checks: Check[], failures: Check[]): ActionsError {
  const lasting = failures.find(({retryable}) => !retryable)
  const first = lasting ?? failures[0]!
  const message = `${failures.length} of ${checks.length} checks failed. ${first.message}`
  return new ActionsError(lasting ? 'config' : 'network', 'checks_failed', message, {
    details: {checks},
    hint: first.fix,
  })
}

/** Runs every check that can run, and throws if any fails. */
export async function examine(session: Session, flags: DoctorFlags): Promise<Check[]> {
  const [key, setup] = await Promise.allSettled([chooseWallet(session, flags), createContext(session, flags.config)])
  for (const result of [key, setup]) {
    // A bad flag is the caller's mistake, not a finding.
    if (result.status === 'rejected' && (result.reason as ActionsError).code === 'validation') throw result.reason
  }
  const checks = [checkKey(key, setup.status === 'fulfilled' ? setup.value.config : undefined)]
  if (setup.status === 'rejected') checks.push(failure('config', setup.reason))
  else {
    const context = setup.value
    const wallet = key.status === 'fulfilled' ? key.value : undefined
    const chains = resolveChains(context.config, flags).map((chainId) => checkChain(context, chainId, wallet))
    checks.push(...(await Promise.all([attempt('config', () => checkConfig(context)), ...chains])).flat())
  }
  const failures = checks.filter(({status}) => status === 'fail')
  if (failures.length > 0) throw failed(checks, failures)
  return checks
}
