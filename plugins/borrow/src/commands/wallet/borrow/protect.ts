import {
  approvalFlags,
  Flags,
  type Lines,
  marketFlags,
  type ResultOf,
  type Screen,
  type Session,
  shape,
  type WalletContext,
  WriteCommand,
} from '@actions-cli/core'
import {type ProtectIntent, protectIntent, type Running} from '../../../protect/intent.js'
import {skippedShape, writeOrSkip} from '../../../protect/run.js'
import {borrowWriteShape, briefFields, viewWrite} from '../../../report.js'

type Result = ResultOf<typeof WalletBorrowProtect>

export default class WalletBorrowProtect extends WriteCommand<typeof WalletBorrowProtect> {
  static summary = 'Below a health factor, repay or add just enough collateral to reach a target.'
  static description =
    'Otherwise it sends nothing, and `status` is `skipped`. It needs no idempotency key: of two runs at once, only one acts. Held back by the balance or a limit, it does what it can and warns.'
  static examples = ['<%= config.bin %> wallet borrow protect --market aave-eth-usdc --below 1.3 --target 1.6']
  static flags = {
    ...marketFlags,
    below: Flags.string({helpValue: '<health>', required: true, summary: 'Act only below this health factor.'}),
    target: Flags.string({helpValue: '<health>', required: true, summary: 'The health factor to reach.'}),
    with: Flags.option({options: ['repay', 'collateral'] as const})({
      summary: 'Repay debt (default), or add collateral.',
    }),
    ...approvalFlags,
  }
  static result = shape.union(borrowWriteShape, skippedShape)
  static brief = briefFields

  /** Stays empty for a step, whose operation has its own key. */
  private running: Running = {}

  intent(context: WalletContext): Promise<ProtectIntent> {
    return protectIntent(context, this.flags, this.running)
  }

  execute(session: Session): Promise<Result> {
    const {'dry-run': dryRun, 'idempotency-key': key, propose} = this.flags
    this.running = {claims: !dryRun && !propose && key === undefined}
    return writeOrSkip(() => super.execute(session), session.signal)
  }

  view(result: Result, screen: Screen): Lines | Promise<Lines> {
    if (result.status !== 'skipped') return viewWrite(result, screen)
    return [
      ...screen.title(`Nothing to do in ${result.market.name}`),
      ...screen.pairs([['Health', screen.health(result.healthFactor)]]),
    ]
  }
}
