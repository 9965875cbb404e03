import * as Flags from '@oclif/core/flags'
import {BaseCommand} from '../command/base.js'
import {installSkill, renderSkill} from '../describe/skill.js'
import type {Session} from '../session.js'
import * as shape from '../values/shape.js'

export default class Skill extends BaseCommand<typeof Skill> {
  static summary = 'Print the Agent Skill for the installed plugins.'
  static examples = ['<%= config.bin %> skill', '<%= config.bin %> skill --install .claude/skills']
  static flags = {
    install: Flags.string({helpValue: '<dir>', summary: 'Write it to <dir>/actions/SKILL.md and print that path.'}),
  }
  static output = 'text' as const
  static result = shape.text()

  execute({cli}: Session): Promise<string> {
    return this.flags.install === undefined ? renderSkill(cli) : installSkill(cli, this.flags.install)
  }
}
