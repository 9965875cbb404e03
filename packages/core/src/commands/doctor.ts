import {BaseCommand, type Effect, type ResultOf} from '../command/base.js'
import {chainListFlags, globalFlags, walletFlags} from '../command/flags.js'
import {checkShape} from '../doctor/check.js'
import {examine} from '../doctor/examine.js'
import type {Lines, Screen} from '../output/screen.js'
import type {Session} from '../session.js'
import * as shape from '../values/shape.js'

export default class Doctor extends BaseCommand<typeof Doctor> {
  static summary = 'Check the key, config, RPCs, contracts and gas money.'
  static description =
    'If a check fails, so does the command: with exit 3, or 4 when only the network failed. The whole report, with a fix for each failure, is then in `details.checks`.'
  static examples = ['<%= config.bin %> doctor', '<%= config.bin %> doctor --chain base-sepolia --pretty']
  static baseFlags = {...globalFlags, ...walletFlags}
  static flags = chainListFlags
  static effect: Effect = 'read'
  static result = shape.object({ok: shape.literal(true), checks: shape.array(checkShape)})

  async execute(session: Session): Promise<ResultOf<typeof Doctor>> {
    return {ok: true, checks: await examine(session, this.flags)}
  }

  async view({checks}: ResultOf<typeof Doctor>, screen: Screen): Promise<Lines> {
    return (await import('../output/views/doctor.js')).doctorView(checks, screen)
  }
}
