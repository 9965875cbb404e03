import {
  ActionsError,
  allInOrder,
  type Exposure,
  healthBufferOf,
  healthOf,
  type Intent,
  isPastBuffer,
  quoted,
  type WalletContext,
} from '@actions-cli/core'
import {exposureOf, healthText} from './figures.js'
import {findLoan, type MarketFlags} from './markets.js'
import {type BorrowPlan, NO_COLLATERAL} from './plan.js'
import {type BorrowFields, reportWrite} from './report.js'

export type ModeIntent = Intent<BorrowFields & {category: number}, BorrowPlan>

/** The pool rounds its own totals, which the figure before a change comes from. */
const ROUNDING = 1e-6

function parseCategory(text: string): number {
  const word = text.trim().toLowerCase()
  if (word === 'none' || /^\d{1,3}$/.test(word)) return Number(word) || 0
  throw new ActionsError('validation', 'invalid_flag', `--category ${quoted(text)} is not the id of a mode.`, {
    hint: 'Pass a number such as 1, or none to leave the mode.',
  })
}

/** A change that does no harm is allowed, however bad the position is. */
function checkChange(before: Exposure, after: Exposure, buffer: number): void {
  const [was, healthFactor] = [healthOf(before).healthFactor, healthOf(after).healthFactor]
  if (!isPastBuffer(after, buffer) || (was !== null && healthFactor! >= was)) return
  const message = `This mode would take the health factor to ${healthText(healthFactor!)}, past the health buffer.`
  throw new ActionsError('policy', 'health_buffer_exceeded', message, {
    details: {rule: 'healthBufferPct', healthFactor},
    hint: 'First deposit collateral or repay debt.',
  })
}

export async function modeIntent(context: WalletContext, flags: MarketFlags & {category: string}): Promise<ModeIntent> {
  const category = parseCategory(flags.category)
  const loan = await findLoan(context, flags)
  const {market, protocol} = loan
  const {setMode} = protocol
  if (!setMode) {
    const message = `The protocol of ${market.name} has no efficiency mode.`
    throw new ActionsError('validation', 'no_efficiency_mode', message, {
      hint: 'Name a market of a protocol that has one.',
    })
  }
  const owner = context.wallet.address
  const buffer = healthBufferOf(context.config, market)
  return {
    action: 'setMode',
    chainId: market.chainId,
    args: {category, market: market.marketId},
    async plan({asStep} = {}) {
      const chain = context.chain(market.chainId)
      const [, before, {after, calls}] = await allInOrder([
        protocol.check(chain, market),
        protocol.readStanding(chain, market, owner),
        setMode(chain, market, owner, category),
      ])
      if (!asStep) checkChange(exposureOf(before), exposureOf(after), buffer)
      const [was, now] = [before, after].map((standing) => healthOf(exposureOf(standing)).healthFactor)
      if (was && now && now < was * (1 - ROUNDING)) {
        context.warn(`This mode lowers the health factor from ${healthText(was)} to ${healthText(now)}.`)
      }
      if (before.mode === category) context.warn('The account is in this mode already.')
      if (after.refusals?.borrow)
        context.warn(`${market.name} will not lend in this mode. ${after.refusals.borrow.message}`)
      const plan: BorrowPlan = {
        after,
        calls,
        collateral: NO_COLLATERAL,
        debt: 0n,
        spends: [],
        async checkEnd(end) {
          plan.after = await protocol.readStanding(end, market, owner)
          checkChange(exposureOf(before), exposureOf(plan.after), buffer)
        },
      }
      return plan
    },
    report: async (outcome) => ({...(await reportWrite(context, loan, {adds: true}, outcome)), category}),
    explain: (revert) => protocol.explain(revert, {adds: true}),
  }
}
