import {BaseCommand, type ResultOf, type Session, shape} from '@actions-cli/core'

import {renderDemo, runDemo} from '../../services/demo.js'

export default class DevnetDemo extends BaseCommand<typeof DevnetDemo> {
  static summary = 'Swap, lend and cap an agent on a private devnet, step by step.'
  static description =
    'Runs this same program once for each step, with throwaway keys. Your own key, config and devnet are not used.'
  static examples = ['<%= config.bin %> devnet demo --pretty']
  static timeoutSeconds = 180
  static result = shape.object({
    wallet: shape.address(),
    steps: shape.array(
      shape.object({
        command: shape.text(),
        by: shape.literal('owner', 'agent'),
        summary: shape.text(),
        milliseconds: shape.integer(),
        result: shape.unknown('What the command printed: its result, or the refusal that the step shows.'),
      }),
    ),
  })

  execute(session: Session): Promise<ResultOf<typeof DevnetDemo>> {
    return runDemo(session)
  }

  pretty(demo: ResultOf<typeof DevnetDemo>): string {
    return renderDemo(demo, this.config.bin)
  }
}
