import {
  ActionsError,
  type AllowedLendMarket,
  type ApprovalMode,
  type ChainFlags,
  type Intent,
  parseStep,
  portionFromFlags,
  sameAddress,
  shellWord,
  type StepsFields,
  stepsIntent,
  tokenOn,
  type WalletContext,
} from '@actions-cli/core'
import {findMarket, marketArguments} from './markets.js'

type MoveFlags = ChainFlags & {from: string; to: string; amount?: string; max?: boolean; 'approval-mode'?: ApprovalMode}

/** A name that several chains share means the market on the source's chain. */
function findTarget(context: WalletContext, name: string, source: AllowedLendMarket): AllowedLendMarket {
  try {
    return findMarket(context, {'chain-id': `${source.chainId}`, market: name})
  } catch {
    return findMarket(context, {market: name})
  }
}

function checkPair(from: AllowedLendMarket, to: AllowedLendMarket): void {
  const refuse = (reason: string, message: string, hint: string): never => {
    throw new ActionsError('validation', reason, message, {hint})
  }
  const {chainId} = from
  if (to.chainId !== chainId) {
    refuse('mixed_chains', `${from.name} and ${to.name} are on different chains.`, 'Name two markets on one chain.')
  }
  if (sameAddress(from.address, to.address)) {
    refuse('same_market', `--from and --to are both ${from.name}.`, 'Name two markets.')
  }
  if (!sameAddress(tokenOn(from.asset, chainId), tokenOn(to.asset, chainId))) {
    const message = `${from.name} holds ${from.asset.metadata.symbol}, and ${to.name} ${to.asset.metadata.symbol}.`
    refuse('asset_mismatch', message, 'To swap in between, use `actions wallet run` with three steps.')
  }
}

export function moveIntent(context: WalletContext, flags: MoveFlags): Promise<Intent<StepsFields>> {
  const from = findMarket(context, {...flags, market: flags.from})
  const to = findTarget(context, flags.to, from)
  checkPair(from, to)
  const amount = portionFromFlags(flags, from.asset) === 'max' ? ['--max'] : ['--amount', flags.amount!.trim()]
  const approval = flags['approval-mode'] ? ['--approval-mode', flags['approval-mode']] : []
  const steps = [
    ['lend', 'close', ...marketArguments(from), ...amount, ...approval],
    ['lend', 'open', ...marketArguments(to), '--amount', 'previous', ...approval],
  ]
  const parsed = steps.map((words) => parseStep(context.cli, words.map(shellWord).join(' ')))
  return stepsIntent(context, 'move', parsed)
}
