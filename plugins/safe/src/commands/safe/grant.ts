import {
  Flags,
  type Intent,
  lazyView,
  resolveChain,
  shape,
  type WalletChoice,
  type WalletContext,
  WriteCommand,
  writeShape,
} from '@actions-cli/core'
import {asSafe, safeFlags} from '../../flags.js'
import {type Granted, grantIntent} from '../../grant/give.js'
import {grantShape} from '../../results.js'

const many = {multiple: true} as const

export default class SafeGrant extends WriteCommand<typeof SafeGrant> {
  static summary = 'Let an agent use a Safe, within limits that the chain enforces.'
  static description =
    "It takes an owner's key, or --propose. A dry run says what the agent could do and lose. A new grant replaces the agent's last one. An asset without a cap cannot be spent."
  static examples = [
    '<%= config.bin %> safe grant --chain base-sepolia --agent 0x70997970C51812dc3A010C7d01b50e0d17dc79C8 --allow lend --cap USDC_DEMO=100/day --expires 7d --dry-run --pretty',
  ]
  static mcp = false
  static flags = {
    agent: Flags.string({helpValue: '<address>', required: true, summary: "The agent's smart wallet."}),
    expires: Flags.string({
      helpValue: '<7d|date>',
      required: true,
      summary: 'How long it lasts, or when it ends, in UTC.',
    }),
    cap: Flags.string({
      ...many,
      helpValue: '<SYMBOL=amount/period>',
      required: true,
      summary: 'The most of an asset to spend each hour, day or week.',
    }),
    allow: Flags.string({
      ...many,
      helpValue: '<lend,swap,transfer,repay>',
      required: true,
      summary: 'What it may do. Wrapping comes with lend and swap, or alone as wrap.',
    }),
    market: Flags.string({
      ...many,
      helpValue: '<name>',
      summary: 'Only this market, of its kind. A pool goes by A/B, its venue, venue:A/B or its id.',
    }),
    recipient: Flags.string({...many, helpValue: '<address|name>', summary: 'Whom it may transfer to.'}),
    'max-hops': Flags.string({
      options: ['1', '2', '3'],
      summary: 'The most pools in a route (default 2, if they fit).',
    }),
    ...safeFlags,
  }
  static result = writeShape({
    grant: grantShape,
    summary: shape.optional(shape.array(shape.text('What the agent can do and lose. Absent from a replay.'))),
  })

  protected walletChoice(): WalletChoice {
    return asSafe(this.flags)
  }

  intent(context: WalletContext): Promise<Intent<Granted>> {
    return grantIntent(context, context.chain(resolveChain(context.config, this.flags)), this.flags)
  }

  view = lazyView(async () => (await import('../../views.js')).grantedView)
}
